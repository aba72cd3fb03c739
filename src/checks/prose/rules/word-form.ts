import { proposeSwaps } from '../context/swaps.ts';
import { formsOf, type Form } from '../english/inflect.ts';
import { SMALL_WORDS } from '../english/word-sets.ts';
import type { ContextRule } from '../rule.ts';

const COSTS: Record<Form['by'], number> = {
  number: 7.2,
  tense: 8.2,
  participle: 8.6,
  adverb: 8.2,
  degree: 9.2,
  possessive: 6.4,
};

export const wordForm: ContextRule = {
  id: 'grammar/word-form',
  summary:
    'The right word in the wrong form: singular for plural, a verb that does not agree, a lost ending.',
  examples: [
    {
      post: 'The bug has been fix in the latest release.',
      queried: 'fix',
    },
    { post: 'The list of options is short.' },
    { post: 'We ask that it run twice.' },
  ],
  isWeighed: true,
  bias: 0.7,
  propose: proposeSwaps(({ lexicon }, written) =>
    formsOf(lexicon, written)
      .filter(({ by }) => by === 'number' || !SMALL_WORDS.has(written))
      // The manuals are written in the present tense, and would have every post follow them.
      .filter(({ word, by }) => by !== 'tense' || !word.endsWith('s'))
      .filter(({ word, by }) => by !== 'possessive' || word.endsWith('s'))
      // An ending is dropped more often than one is added.
      .map(({ word, by }) => ({
        word,
        cost: COSTS[by] + (word.length > written.length ? -0.8 : by === 'possessive' ? 2 : 0.3),
      })),
  ),
  explain: (written, meant) =>
    `“${written}” does not fit the words around it: the form wanted seems to be “${meant}”.`,
};
