import { describe, expect, it } from 'vitest';
import { type Example, phrasesOf } from '../../src/feedback/action.ts';
import { ACTIONS } from '../../src/feedback/catalogue.ts';
import { type Marked, say } from './post.ts';

const CASES = ACTIONS.flatMap(({ ways }) =>
  ways.flatMap(({ say: phrases, example }) =>
    phrasesOf(phrases).map((phrase) => ({
      example,
      text: phrase.replace(/\{(\w+)\}/g, (_, slot) => example[slot as 'text'] ?? (slot === 'where' ? 'on line 1' : '')).trim(),
    })),
  ),
);

function sceneOf({ post, fix, isRejected }: Example) {
  const marked: Marked[] = fix ? [['fix', 'spelling/misspelling', ...fix]] : [];
  return { post: post.replace(/[«»]/g, ''), marked, rejected: isRejected ? 'fix' : undefined, select: post.includes('«') ? post : undefined };
}

describe('every phrase of the catalogue', () => {
  it.each(CASES)('does as its example says: $text', async ({ text, example }) => {
    const plan = await say(text, sceneOf(example));
    expect(example.gives ?? example.says).toBeDefined();
    expect({ text, ...plan }).toMatchObject({
      unclear: false,
      approve: false,
      draft: example.gives ?? plan.draft,
      reply: expect.stringContaining(example.says ?? ''),
    });
  }, 60_000);
});
