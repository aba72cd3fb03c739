/** Which real word was meant, where the tagger says only that the written one is wrong. */
import { distance } from 'fastest-levenshtein';
import { CONFUSIONS } from '../english/confusions.ts';
import { formsOf } from '../english/inflect.ts';
import type { Lexicon } from '../english/lexicon.ts';
import type { NearWords } from '../spelling/near-words.ts';

export interface Words {
  lexicon: Lexicon;
  nearWords: NearWords;
}

/** Beside a word that is one slip away, what a known confusion gains and a word further off loses, in nats. */
const [KNOWN, FAR] = [2, -3];
/** A rival that is not this much likelier than the written word would never be reported. */
const LEAD = 2;

export function rivalsOf({ lexicon, nearWords }: Words, key: string): string[] {
  const near = [...nearWords.lookAlikes(key), ...formsOf(lexicon, key)].map(({ word }) => word);
  return [...new Set([...near, ...(CONFUSIONS.get(key)?.keys() ?? [])])];
}

/** A word that merely suits the place is a rewrite. Only one that looks like the written word can have been meant. */
export function bestRival(
  words: Words,
  key: string,
  ranked: ReadonlyMap<string, number>,
): string | undefined {
  const { lexicon } = words;
  const near = new Set(rivalsOf(words, key));
  const isAlike = (word: string): boolean =>
    key.length > 4 &&
    lexicon.tier(word) === 'standard' &&
    (distance(key, word) <= 2 || word.startsWith(key.slice(0, 5)));
  const [best] = [...ranked]
    .filter(([word]) => lexicon.american(word) !== lexicon.american(key) && (near.has(word) || isAlike(word)))
    .map(([word, odds]) => ({
      word,
      odds: odds + (CONFUSIONS.get(key)?.has(word) ? KNOWN : near.has(word) ? 0 : FAR),
    }))
    .sort((a, b) => b.odds - a.odds);
  return best && best.odds > (ranked.get(key) ?? -Infinity) + LEAD ? best.word : undefined;
}
