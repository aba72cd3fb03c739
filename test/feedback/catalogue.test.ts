import { describe, expect, it } from 'vitest';
import type { Example } from '../../src/feedback/action.ts';
import { ACTIONS, ENTRIES } from '../../src/feedback/catalogue.ts';
import { READERS } from '../../src/feedback/reading/arguments.ts';
import { type Marked, say } from './post.ts';

/** An argument keeps its words from one of an action's phrases to the next, and `{this}` selects them. */
const CASES = ACTIONS.flatMap(({ ways }) => {
  const words: Record<string, string> = {};
  return ways.flatMap((way) =>
    way.phrases.map(({ written, say: phrase }) => {
      const text = written.replace(/\{(\w+)(?::([^}]*))?\}/g, (_, slot, given) => {
        const { fills } = READERS.get(slot);
        words[fills] = given ?? words[fills];
        return slot === 'this' ? '' : words[fills];
      });
      return {
        way,
        example: way.example,
        text: text.replace(/=(?=\w)/g, '').trim(),
        select: phrase.includes('{this}')
          ? words.text
          : phrase.includes('{selected}')
            ? way.example.fix[0]
            : undefined,
      };
    }),
  );
});

function sceneOf({ post, fix, isRejected }: Example, select?: string) {
  const marked: Marked[] = fix ? [['fix', 'spelling/misspelling', ...fix]] : [];
  const conversation = [{ feedback: 'accept all', reply: 'Done.', unclear: false }];
  return { post, marked, rejected: isRejected ? 'fix' : undefined, select, conversation };
}

describe('every phrase of the catalogue', () => {
  it.each(CASES)(
    'does as its example says: $text',
    async ({ text, example, select }) => {
      const plan = await say(text, sceneOf(example, select));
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
  const rows = ENTRIES.map(({ title, way }) => {
    const { example, text } = CASES.find((each) => each.way === way);
    const [before, after] = [
      example.fix ? example.post.replace(...example.fix) : example.post,
      example.gives,
    ];

    return `| ${title} | ${text} | ${after ? `${code(before)} → ${code(after)}` : ''} |`;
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
