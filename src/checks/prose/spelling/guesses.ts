/** The words that a doubtful one may be a slip for, each with rough odds from its letters and its frequency. */
import type { Reading } from '../context/reading.ts';
import { irregularFor } from '../english/inflect.ts';
import type { Tier } from '../english/lexicon.ts';
import { shapeOf, type Token } from '../english/tokens.ts';
import { governor } from '../english/word-class.ts';
import { SMALL_WORDS } from '../english/word-sets.ts';
import { coinage } from './coinage.ts';
import { isClassic, slipCost } from './slip-cost.ts';

export interface Written {
  index: number;
  token: Token;
  /** With no possessive ending. */
  key: string;
  tier: Tier | undefined;
  hasCapital: boolean;
  /** It has a capital that its place does not explain. */
  isName: boolean;
  /** The log-probabilities that it is a listed word, one made of known parts, and a new one. */
  listed: number;
  coined: number;
  novel: number;
}

export interface Guess {
  key: string;
  frequency: number;
  cost: number;
  /** How much likelier the place makes it. */
  lift: number;
  isClassic: boolean;
  isWellKnown: boolean;
  rough: number;
}

/** How rarely a word is mistyped, and how rarely a post has a word that no list has, in nats. */
const [MISTYPED, NOVEL] = [6, 5];
const [NO_SPACE, STUTTER] = [3.2, 4];
const HOPELESS = -10;
const MOST = 4;
const AUXILIARY = /^(?:have|has|had|having|is|are|was|were|be|been|being|gets?|got)(?:n't)?$|'(?:ve|s)$/;

export function writtenAt(reading: Reading, index: number, key: string): Written | undefined {
  const { lexicon, nearWords } = reading.language;
  const token = reading.tokens[index];
  if (!token) return undefined;
  const tier = lexicon.tier(key);
  const hasCapital = shapeOf(token.text) === 'capital';
  return {
    index,
    token,
    key,
    tier,
    hasCapital,
    isName: hasCapital && !reading.capitalIsFree(index),
    // Jargon is commoner in a post than in the lists, and the far end of a large dictionary rarer.
    listed: lexicon.frequency(key) + (tier === 'name' && !hasCapital ? -3 : tier === 'rare' ? -1 : 1.5),
    coined: coinage(lexicon, key),
    novel: nearWords.plausibility(key) - NOVEL,
  };
}

/** The network takes any capital within a sentence for a name, and so has no view on which word it is. */
export function liftOf(reading: Reading, index: number, word: string): number {
  return reading.isPlainWord(index) && !word.includes(' ')
    ? Math.max(-6, Math.min(6, reading.lift(index, word)))
    : 0;
}

function wellKnownFor(reading: Reading, { index, key, tier, isName }: Written): string | undefined {
  if (isName && tier === 'name') return undefined;
  // "Arised" is "arisen" after "have", and "arose" with no such verb.
  const verb = tier && tier !== 'rare' ? undefined : irregularFor(key);
  if (verb) return AUXILIARY.test(reading.key(governor(reading, index))) ? verb.participle : verb.past;
  return reading.language.misspellings.get(key);
}

export function guessesFor(reading: Reading, written: Written): Guess[] {
  const { lexicon, nearWords, phrases } = reading.language;
  const { index, key, tier } = written;
  const wellKnown = wellKnownFor(reading, written);
  // The list of names vouches for no word in lower case.
  const isListed = tier !== undefined && (tier !== 'name' || written.hasCapital);
  const guesses = new Map<string, Guess>();
  const consider = (meant: string, frequency: number, cost: number): void => {
    const isWellKnown = meant === wellKnown;
    const classic = isWellKnown || (!tier && isClassic(key, meant));
    const odds =
      frequency -
      MISTYPED -
      cost -
      Math.max(written.listed, written.novel, classic ? -Infinity : written.coined);
    if (guesses.has(meant) || (odds < HOPELESS && !isWellKnown)) return;
    const lift = liftOf(reading, index, meant);
    const rough = odds + 0.7 * lift + (isWellKnown ? 8 : 0);
    guesses.set(meant, { key: meant, frequency, cost, lift, isClassic: classic, isWellKnown, rough });
  };
  if (wellKnown)
    consider(wellKnown, Math.max(-19, lexicon.frequency(wellKnown)), Math.min(4, slipCost(key, wellKnown)));
  for (const { word, cost } of nearWords.corrections(key, isListed ? 1 : 2)) {
    if (
      (!written.hasCapital && lexicon.tier(word) === 'name') ||
      lexicon.american(word) === lexicon.american(key)
    )
      continue;
    consider(word, lexicon.frequency(word) - (lexicon.tier(word) === 'standard' ? 0 : 1.5), cost);
  }
  // A syllable typed twice, as in "dependendencies", is one slip however many letters it has.
  const unstuttered = key.replace(/(.{2,4})\1/, '$1');
  if (!tier && lexicon.tier(unstuttered) === 'standard')
    consider(unstuttered, lexicon.frequency(unstuttered), STUTTER);
  for (let cut = 1; cut < key.length && !tier; cut++) {
    const words = [key.slice(0, cut), key.slice(cut)];
    if (
      !words.some((word) => SMALL_WORDS.has(word)) ||
      words.some((word) => lexicon.tier(word) !== 'standard')
    )
      continue;
    consider(words.join(' '), phrases.score(words, 0), NO_SPACE);
  }
  return [...guesses.values()].sort((a, b) => b.rough - a.rough).slice(0, MOST);
}
