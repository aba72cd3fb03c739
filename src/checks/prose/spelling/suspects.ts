import type { Suspect } from '../analysis.ts';
import type { Reading } from '../context/reading.ts';
import { isOrdinary } from '../context/swaps.ts';
import { shapeOf, type Token } from '../english/tokens.ts';
import { SMALL_WORDS, writtenLike } from '../english/word-sets.ts';
import { coinage } from './coinage.ts';
import { isClassic, isOneSlipApart, MAX_WORD, slipCost } from './slip-cost.ts';

/** How rarely a word is mistyped, and how rarely a post has a word that no list has, in nats. */
const [MISTYPED, NOVEL] = [6, 5];
const NO_SPACE = 3.2;
const HOPELESS = -6;
/** The least odds of a well-known misspelling. */
const WELL_KNOWN = 5;
const NAMED_THING = /^(?:package|library|crate|gem|module|plugin|command|tool)$/;

/** Whether a word with a capital is a listed name, or stands beside a capital on a word that is not a common one. */
function looksLikeName(reading: Reading, index: number): boolean {
  const { lexicon } = reading.language;
  const hasCapital = (at: number): boolean => shapeOf(reading.tokens[at]?.text ?? '') === 'capital';
  const isUncommon = (key: string): boolean =>
    lexicon.tier(key) !== 'standard' || lexicon.frequency(key) < -11.5;
  const isPartner = (at: number): boolean =>
    reading.isRunning && hasCapital(at) && isUncommon(reading.key(at));
  return (
    hasCapital(index) &&
    (lexicon.tier(reading.key(index)) === 'name' || isPartner(index - 1) || isPartner(index + 1))
  );
}

/** What speaks for the word being a name or a term, beyond its letters. */
function allowance(reading: Reading, index: number, token: Token): number {
  const { lexicon } = reading.language;
  const isCapital = (at: number): boolean => at > 0 && /^\p{Lu}/u.test(reading.tokens[at]?.text ?? '');
  const isStrange = (at: number): boolean => {
    const other = reading.tokens[at];
    return (
      other?.kind === 'word' &&
      !isOrdinary(reading.language, other.key) &&
      lexicon.tier(other.key) !== 'technical'
    );
  };
  let sum = token.key.length < 5 ? 1 : 0;
  // A long word that is all but a known one is seldom so by chance.
  if (token.key.length > 6 && !looksLikeName(reading, index))
    sum -= shapeOf(token.text) === 'lower' || reading.capitalIsFree(index) ? 2.5 : 1;
  if (shapeOf(token.text) === 'capital') {
    sum += reading.capitalIsFree(index) ? 2 : 5.5;
    // A first name or a surname has another beside it.
    if ((isCapital(index - 1) || isCapital(index + 1)) && reading.isRunning)
      sum += looksLikeName(reading, index) ? 2 : 1;
  }
  if (isStrange(index - 1) || isStrange(index + 1)) sum += 2;
  if (reading.key(index - 1) === '"' && reading.key(index + 1) === '"') sum += 3;
  // A handle follows a name and a slash, or stands in brackets after it.
  if (/^[/(]$/.test(reading.key(index - 1)) && isCapital(index - 2)) sum += 5;
  if (reading.isHyphenated(index)) sum += 1.5;
  if (reading.key(index - 1) === 'the' && NAMED_THING.test(reading.key(index + 1))) sum += 2;
  const { kind } = reading.passage;
  // A short heading with no capital names an option or a function.
  const isTitle = kind === 'heading' && shapeOf(token.text) === 'capital';
  if (kind === 'comment' || (reading.tokens.length < 3 && !isTitle)) sum += 1.5;
  return sum;
}

/** Names of tools are often a word with a letter put before or after it, or a short word changed in two places. */
function toolDoubt(written: string, meant: string): number {
  const isPrefixed = written.slice(1) === meant && written[0] !== meant[0] && meant.length > 4;
  const isSuffixed =
    written.slice(0, -1) === meant && /[ijrxz]$|ey$/.test(written) && written.at(-1) !== meant.at(-1);
  if (isPrefixed || isSuffixed) return 4;
  return written.length < 7 && !meant.includes(' ') && !isOneSlipApart(written, meant) ? 6 : 0;
}

/** Weighs the word as a slip for each near word against its being meant: a rare word, a coinage or a new name. */
export function suspectAt(reading: Reading, index: number): Suspect | undefined {
  const { language } = reading;
  const { lexicon, nearWords, general, technical } = language;
  const token = reading.tokens[index];
  if (token?.kind !== 'word' || isOrdinary(language, token.key)) return undefined;
  const key = token.key.replace(/'s$/, '');
  const dropsItsG = key.endsWith('in') && /['’]/.test(reading.passage.text.charAt(token.end));
  if (key.length > MAX_WORD || dropsItsG) return undefined;
  const shape = shapeOf(token.text);
  if (shape === 'upper' || shape === 'mixed' || key.length < 2 || !/^[a-z']+$/.test(key)) return undefined;

  const tier = lexicon.tier(key);
  // Jargon is commoner in a post than in the lists, and the far end of a large dictionary rarer.
  const listed =
    lexicon.frequency(key) + (tier === 'name' && shape === 'lower' ? -3 : tier === 'rare' ? -1 : 1.5);
  const coined = coinage(lexicon, key);
  // The network takes any capital within a sentence for a name, and so has no view on which word it is.
  const liftOf = (word: string): number =>
    reading.isPlainWord(index) ? Math.max(-5, Math.min(5, reading.lift(index, word))) : 1;
  const benefit = allowance(reading, index, token) + Math.min(0, liftOf(key)) / 2;
  const asWritten = Math.max(listed, nearWords.plausibility(key) - NOVEL);

  const mayBeName = shape === 'capital' && !reading.capitalIsFree(index);
  const wellKnown = mayBeName && tier === 'name' ? undefined : language.misspellings.get(key);
  const guesses: Suspect['guesses'] = [];
  const consider = (meant: string, frequency: number, cost: number): void => {
    const classic = meant === wellKnown || (!tier && isClassic(key, meant));
    const odds = frequency - MISTYPED - cost - benefit - (classic ? asWritten : Math.max(asWritten, coined));
    if (odds < HOPELESS - 3 && meant !== wellKnown) return;
    const words = meant.split(' ');
    const change = { from: index, to: index + 1, words };
    const { pairs, triples } = reading.attested(change, words);
    const lift = words.length > 1 ? 0 : liftOf(meant);
    const text = writtenLike(meant, token.text, reading.passage.text);
    const inContext = odds + 0.7 * lift + 2 * pairs + 2 * triples - 1.5;
    if (meant === wellKnown) {
      guesses.push({ key: meant, text, odds: Math.max(inContext + 2, WELL_KNOWN), classic, doubt: 0 });
      return;
    }
    const nameDoubt = looksLikeName(reading, index) ? 1.5 : mayBeName ? 0.5 : 0;
    const doubt = classic ? 0 : Math.max(toolDoubt(key, meant), nameDoubt);
    guesses.push({ key: meant, text, odds: inContext, classic, doubt });
  };
  if (wellKnown) consider(wellKnown, lexicon.frequency(wellKnown), Math.min(4, slipCost(key, wellKnown)));
  for (const { word, cost } of nearWords.corrections(key, tier ? 1 : 2)) {
    if (word === wellKnown) continue;
    if (shape === 'lower' && lexicon.tier(word) === 'name') continue;
    const isOtherSpelling = lexicon.american(word) === lexicon.american(key);
    if (!isOtherSpelling)
      consider(word, lexicon.frequency(word) - (lexicon.tier(word) === 'standard' ? 0 : 1.5), cost);
  }
  for (let cut = 1; cut < key.length && !tier; cut++) {
    const words = [key.slice(0, cut), key.slice(cut)];
    if (
      !words.some((word) => SMALL_WORDS.has(word)) ||
      words.some((word) => lexicon.tier(word) !== 'standard')
    )
      continue;
    const frequency = Math.max(general.score(words, 0), technical.score(words, 0));
    if (general.has(words) || technical.has(words)) consider(words.join(' '), frequency, NO_SPACE);
  }
  const best = guesses.filter(({ odds }) => odds > HOPELESS).sort((a, b) => b.odds - a.odds);
  const end = token.end - (token.key.length - key.length);
  return { start: token.start, end, key, unknown: !tier && coined === -Infinity, guesses: best.slice(0, 4) };
}
