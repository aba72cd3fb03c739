import type { ContextRule } from '../rule.ts';

/** The words that rewriting a sentence leaves behind, each with how rarely it is left in any one gap. */
export const LEFT_BEHIND: ReadonlyMap<string, number> = new Map(
  Object.entries({
    ...{ the: 9.2, a: 9.6, to: 9.6, is: 10, of: 10.2, be: 10.2, in: 10.2, an: 10.8, and: 10.8, that: 10.8 },
    ...{ it: 10.8, are: 10.8, for: 10.8, on: 11, with: 11, as: 11, have: 11, has: 11.4, we: 11.2, you: 11.4 },
    ...{ can: 11.4, will: 11.4, do: 11.6, this: 11.4, by: 11.6, at: 11.6, from: 11.8, was: 11.8, been: 11.8 },
    ...{
      our: 12,
      your: 12,
      i: 12,
      us: 12,
      also: 12,
      more: 12,
      about: 12,
      or: 12,
      if: 12,
      what: 12,
      which: 12,
    },
  }),
);

export const extraWord: ContextRule = {
  id: 'grammar/extra-word',
  summary: 'A small word has been left behind, often from an earlier form of the sentence.',
  examples: [
    { post: 'The file must be is opened first.', fixed: 'The file must be opened first.' },
    { post: 'The problem is that it is slow.' },
  ],
  propose(reading, index) {
    const cost = LEFT_BEHIND.get(reading.key(index));
    if (cost === undefined || index === 0 || !reading.isPlainWord(index)) return [];
    if (reading.key(index - 1) === '-' || reading.key(index + 1) === '-') return [];
    return [{ from: index, to: index + 1, words: [], cost }];
  },
  explain: (written) => `“${written}” seems to be one word too many here.`,
};
