import type { Suspect } from '../analysis.ts';
import type { Reading } from '../context/reading.ts';
import { isOrdinary } from '../context/swaps.ts';
import { shapeOf, type Token } from '../english/tokens.ts';
import { writtenLike } from '../english/word-sets.ts';
import { verdict } from '../judge.ts';
import { ODDS } from '../odds.ts';
import { evidenceOn } from './evidence.ts';
import { guessesFor, type Written, writtenAt } from './guesses.ts';
import { MAX_WORD } from './slip-cost.ts';

/** The least odds of a misspelling that is on the list of well-known ones. */
const WELL_KNOWN = 7.5;
/** Some of the words that the judge learnt as right were slips, which made it too modest. */
const calibrated = (odds: number): number => 1.4 * odds + 0.9;
/** The judge learnt from running text. A comment or a label of a word or two is likelier to hold a term. */
const TERSE = 1;
const IN_A_LIST = 2.5;

/** The word, if it is one that could be misspelt. */
export function doubtfulAt(reading: Reading, index: number): Written | undefined {
  const { language } = reading;
  const token = reading.tokens[index];
  if (token?.kind !== 'word' || isOrdinary(language, token.key)) return undefined;
  const key = token.key.replace(/'s$/, '');
  const dropsItsG = key.endsWith('in') && /['’]/.test(reading.passage.text.charAt(token.end));
  const shape = shapeOf(token.text);
  if (dropsItsG || shape === 'upper' || shape === 'mixed') return undefined;
  if (key.length < 2 || key.length > MAX_WORD || !/^[a-z']+$/.test(key)) return undefined;
  // The lists of terms are American, and "vectorised" is as good as "vectorized".
  const american = key.replace(/(?<=...)is(?=(?:e[drs]?|ers|ing|ations?|able)$)/, 'iz');
  return american !== key && language.lexicon.tier(american) ? undefined : writtenAt(reading, index, key);
}

/** In "le mariage", the small word before it is no English either. */
function followsForeignWord({ tokens, language: { lexicon } }: Reading, index: number): boolean {
  const before = tokens[index - 1];
  return (
    before?.kind === 'word' &&
    before.key.length < 4 &&
    shapeOf(before.text) !== 'upper' &&
    lexicon.frequency(before.key) < -10.5
  );
}

/** In "scipy, sympy or pingouin" it is one of a list of names. */
function isAmongNames({ tokens, language: { lexicon } }: Reading, index: number): boolean {
  const isItem = (at: number): boolean =>
    [at - 1, at + 1].some((side) => /^(?:,|and|or|\/)$/.test(tokens[side]?.key ?? ''));
  const isName = ({ kind, text, key }: Token): boolean =>
    kind === 'word' && text === key && !key.includes("'") && (lexicon.tier(key) ?? 'standard') !== 'standard';
  return isItem(index) && tokens.some((token, at) => at !== index && isItem(at) && isName(token));
}

/** Weighs the word as a slip for each near word against its being meant: a rare word, a coinage or a name. */
export function suspectAt(reading: Reading, index: number): Suspect | undefined {
  const written = doubtfulAt(reading, index);
  if (!written) return undefined;
  const { token, key, isName } = written;
  const { kind, text } = reading.passage;
  const isTerse =
    kind === 'comment' || (reading.tokens.length < 3 && !(kind === 'heading' && written.hasCapital));
  const isListed = isAmongNames(reading, index);
  const doubt = (isTerse ? TERSE : 0) + (isListed ? IN_A_LIST : 0);
  const guesses = guessesFor(reading, written)
    .map((guess, _, all) => {
      const odds =
        calibrated(verdict(reading.language.spellingJudge, evidenceOn(reading, written, guess, all))) - doubt;
      return {
        key: guess.key,
        text: writtenLike(guess.key, token.text, text),
        odds: guess.isWellKnown ? Math.max(odds, WELL_KNOWN) : odds,
        classic: guess.isClassic,
      };
    })
    .filter(({ odds }) => odds > ODDS.doubt)
    .sort((a, b) => b.odds - a.odds);
  return {
    start: token.start,
    end: token.end - (token.key.length - key.length),
    key,
    unknown: !written.tier && written.coined === -Infinity,
    mayBeName: isName || (isListed && !guesses[0]?.classic) || followsForeignWord(reading, index),
    guesses,
  };
}
