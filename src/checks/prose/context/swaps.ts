import type { Language } from '../english/load.ts';
import type { ContextRule } from '../rule.ts';
import type { NearWord } from '../spelling/near-words.ts';

const MAX_REMEMBERED = 50_000;

/** Proposes other words for an ordinary one. They depend on the word alone, so they are worked out once. */
export function proposeSwaps(
  swapsFor: (language: Language, word: string) => NearWord[],
): ContextRule['propose'] {
  const remembered = new Map<string, NearWord[]>();
  return (reading, index) => {
    const { language } = reading;
    const key = reading.key(index);
    if (!reading.isPlainWord(index) || !isOrdinary(language, key)) return [];
    let swaps = remembered.get(key);
    if (!swaps) {
      if (remembered.size === MAX_REMEMBERED) remembered.clear();
      const american = language.lexicon.american(key);
      swaps = swapsFor(language, key).filter(({ word }) => language.lexicon.american(word) !== american);
      remembered.set(key, swaps);
    }
    return swaps.map(({ word, cost }) => ({ from: index, to: index + 1, words: [word], cost }));
  };
}

/** An ordinary word is judged by its sentence. Any other is first a matter of spelling. */
export function isOrdinary({ lexicon }: Language, key: string): boolean {
  const word = key.replace(/'s$/, '');
  return (
    lexicon.tier(key) === 'standard' || lexicon.tier(word) === 'standard' || lexicon.frequency(word) > -12.5
  );
}
