/** What the spelling's judge sees of a guess, each figure scaled to about one. A change here needs a new fit. */
import type { Reading } from '../context/reading.ts';
import { isOrdinary } from '../context/swaps.ts';
import { TIERS } from '../english/lexicon.ts';
import { shapeOf } from '../english/tokens.ts';
import { within } from '../judge.ts';
import { type Guess, liftOf, type Written } from './guesses.ts';
import { isOneSlipApart } from './slip-cost.ts';

function ofLetters({ key, tier, listed, coined, novel }: Written, guess: Guess): (number | boolean)[] {
  const meant = guess.key;
  return [
    within(guess.rough, -12, 12) / 4,
    guess.frequency / 3 + 3.5,
    guess.cost / 2 - 2,
    within(key.length, 2, 12) / 3 - 2.3,
    key.length < 5,
    ...TIERS.slice(1).map((each) => each === tier),
    within(listed, -22, -10) / 4 + 5.5,
    within(coined, -28, -12) / 4 + 7,
    novel / key.length + 3,
    guess.isClassic,
    guess.isWellKnown,
    meant.includes(' '),
    meant.includes("'"),
    isOneSlipApart(key, meant),
    key[0] !== meant[0],
    key.at(-1) !== meant.at(-1),
    key.startsWith(meant),
    meant.startsWith(key),
    key.endsWith(meant) || meant.endsWith(key),
    key.length === meant.length && key.split('').sort().join() === meant.split('').sort().join(),
    key.replace(/(.)\1/g, '$1') === meant.replace(/(.)\1/g, '$1'),
  ];
}

function ofPlace(
  reading: Reading,
  { index, key, hasCapital, isName }: Written,
  guess: Guess,
): (number | boolean)[] {
  const { language, tokens } = reading;
  const change = { from: index, to: index + 1, words: guess.key.split(' ') };
  const { pairs, triples } = reading.attested(change, change.words);
  const beside = [tokens[index - 1], tokens[index + 1]];
  return [
    guess.lift / 2,
    liftOf(reading, index, key) / 2,
    within(reading.fitOfName(index), -10, 0) / 3 + 1.5,
    within(reading.fit(index, index + 1, change.words[0]), -18, 0) / 4 + 2,
    2 * pairs - 1,
    2 * triples,
    hasCapital,
    isName,
    hasCapital &&
      beside.some((token, side) => token && (side > 0 || index > 1) && shapeOf(token.text) === 'capital'),
    beside.some((token) => token?.kind === 'word' && !isOrdinary(language, token.key)),
    beside.every((token) => token?.kind !== 'word'),
    reading.isHyphenated(index),
    reading.namesAThing(index),
    language.lexicon.tier(guess.key) === 'standard',
  ];
}

export function evidenceOn(
  reading: Reading,
  written: Written,
  guess: Guess,
  all: readonly Guess[],
): number[] {
  const rival = Math.max(...all.filter((other) => other !== guess).map(({ rough }) => rough));
  return [
    within(guess.rough - rival, -8, 6) / 3,
    ...ofLetters(written, guess),
    ...ofPlace(reading, written, guess),
  ].map(Number);
}
