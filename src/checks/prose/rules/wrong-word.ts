import { proposeSwaps } from '../context/swaps.ts';
import { CONFUSIONS } from '../english/confusions.ts';
import { formsOf } from '../english/inflect.ts';
import type { ContextRule } from '../rule.ts';

/** How rarely a word is mistyped at all, and nobody notices. */
const MISTYPED = 6.2;

export const wrongWord: ContextRule = {
  id: 'grammar/wrong-word',
  summary: 'A real word stands where one that looks or sounds like it was meant.',
  examples: [
    {
      post: 'The new build is smaller then the old one.',
      fixed: 'The new build is smaller than the old one.',
    },
    { post: "Each worker has it's own queue.", fixed: 'Each worker has its own queue.' },
    { post: 'Copy the key form the settings page.', queried: 'form' },
    { post: 'Open the file in you editor.', queried: 'you' },
    { post: 'Build it first, then run the tests.' },
    { post: "It's the form that matters." },
  ],
  isWeighed: true,
  bias: 1,
  // Words that sound alike are read alike, so to swap them changes no meaning.
  mayFix: (written, meant) => (CONFUSIONS.get(written)?.get(meant) ?? Infinity) < 6,
  propose: proposeSwaps(({ lexicon, nearWords }, written) => {
    const costs = new Map(nearWords.lookAlikes(written).map(({ word, cost }) => [word, MISTYPED + cost]));
    // Other forms of the same word, and the two articles, have rules of their own.
    for (const { word } of formsOf(lexicon, written)) costs.delete(word);
    if (written === 'a' || written === 'an') costs.delete(written === 'a' ? 'an' : 'a');
    for (const [word, cost] of CONFUSIONS.get(written) ?? []) costs.set(word, cost);
    return Array.from(costs, ([word, cost]) => ({ word, cost }));
  }),
  explain: (written, meant) => `“${written}” is a real word, but this sentence seems to want “${meant}”.`,
};
