import { costs } from '../english/word-sets.ts';
import type { ContextRule } from '../rule.ts';

/** The words that rewriting a sentence leaves behind, each with how rarely it is left in any one gap. */
export const LEFT_BEHIND = costs([
  [9.2, 'the'],
  [9.6, 'a to'],
  [10, 'is'],
  [10.2, 'of be in'],
  [10.8, 'an and that it are for'],
  [11, 'on with as have'],
  [11.2, 'we'],
  [11.4, 'has you can will this'],
  [11.6, 'do by at'],
  [11.8, 'from was been'],
  [12, 'our your i us also more about or if what which'],
]);

export const extraWord: ContextRule = {
  id: 'grammar/extra-word',
  summary: 'A small word has been left behind, often from an earlier form of the sentence.',
  examples: [
    { post: 'The file must be is opened first.', queried: 'is ' },
    { post: 'The problem is that it is slow.' },
  ],
  isWeighed: true,
  bias: 0.6,
  propose(reading, index) {
    const cost = LEFT_BEHIND.get(reading.key(index));
    if (cost === undefined || index === 0 || !reading.isPlainWord(index)) return [];
    // JavaScript's "this" is a noun too.
    if (
      reading.key(index + 1) === 'this' &&
      /^(?:keyword|pointer|value|binding)$/.test(reading.key(index + 2))
    )
      return [];
    // The manuals ask few questions, so a subject after its verb looks to the statistics like a word too many.
    if (/^(?:this|it|that|we|you|i)$/.test(reading.key(index)) && reading.tokens.at(-1)?.key === '?')
      return [];
    if (reading.isHyphenated(index)) return [];
    return [{ from: index, to: index + 1, words: [], cost }];
  },
  explain: (written) => `“${written}” seems to be one word too many here.`,
};
