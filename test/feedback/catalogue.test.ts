import { describe, expect, it } from 'vitest';
import { type Example, phrasesOf } from '../../src/feedback/action.ts';
import { ACTIONS, ENTRIES } from '../../src/feedback/catalogue.ts';
import { type Marked, say } from './post.ts';

const filled = (phrase: string, example: Example) =>
  phrase
    .replace(/\{(\w+)\}/g, (_, slot) => example[slot as 'text'] ?? (slot === 'where' ? 'on line 1' : ''))
    .trim();

const CASES = ACTIONS.flatMap(({ ways }) =>
  ways.flatMap(({ say: phrases, example }) =>
    phrasesOf(phrases).map((phrase) => ({
      example,
      text: filled(phrase, example),
    })),
  ),
);

function sceneOf({ post, fix, isRejected }: Example) {
  const marked: Marked[] = fix ? [['fix', 'spelling/misspelling', ...fix]] : [];
  return {
    post: post.replace(/[«»]/g, ''),
    marked,
    rejected: isRejected ? 'fix' : undefined,
    select: post.includes('«') ? post : undefined,
  };
}

describe('every phrase of the catalogue', () => {
  it.each(CASES)(
    'does as its example says: $text',
    async ({ text, example }) => {
      const plan = await say(text, sceneOf(example));
      expect(example.gives ?? example.says).toBeDefined();
      expect({ text, ...plan }).toMatchObject({
        unclear: false,
        approve: false,
        draft: example.gives ?? plan.draft,
        reply: expect.stringContaining(example.says ?? ''),
      });
    },
    60_000,
  );
});

it('is the manual’s list of actions', async () => {
  const code = (text: string) =>
    (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``).replace(/\n/g, '⏎');
  const rows = ENTRIES.map(({ title, way: { say: phrases, example } }) => {
    const [before, after] = [
      example.fix ? example.post.replace(...example.fix) : example.post,
      example.gives,
    ];

    return `| ${title} | ${filled(phrasesOf(phrases)[0], example)} | ${after ? `${code(before)} → ${code(after)}` : ''} |`;
  });
  await expect(`# Actions

<!-- Made from the catalogue by \`npx vitest run test/feedback/catalogue.test.ts -u\`. Edit an action, not this page. -->

All that [feedback](feedback.md) does with no model, with one way to ask for each. Like words do too, such as "cut" for "remove". In the examples, ⏎ is a line end.

<!-- prettier-ignore -->
| Action | Say | Example |
| --- | --- | --- |
${rows.join('\n')}
`).toMatchFileSnapshot('../../docs/actions.md');
});
