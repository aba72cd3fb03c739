import { CLOSING } from '../context/phrases.ts';
import type { Reading } from '../context/reading.ts';
import { SMALL_WORDS, wordSet } from '../english/word-sets.ts';
import type { SentenceRule } from '../rule.ts';

/** Doubled for stress, or to join, as in "more and more and more". */
const STRESSED = wordSet('very really many much so no far long big super more blah and or by after');

/**
 * The log-odds that a word written twice is a slip. Where a phrase can end with it, as "switched on" can, the next
 * may well begin with it.
 */
function oddsOfSlip(reading: Reading, last: number): number {
  const key = reading.key(last);
  const ending = reading.language.phrases.score([reading.key(last - 1), key, CLOSING], 2);
  return Math.min(6, 3 * (-ending - 2.6));
}

export const repeatedWord: SentenceRule = {
  id: 'grammar/repeated-word',
  summary: 'A word, or a pair of words, is written twice.',
  isWeighed: true,
  examples: [
    { post: 'It reads the the queue.', fixed: 'It reads the queue.' },
    { post: 'Most of the of the time is spent here.', fixed: 'Most of the time is spent here.' },
    { post: 'We knew that that was slow.' },
    { post: 'What it is is a queue.' },
    { post: 'The lights were turned on on Monday.' },
  ],
  check(reading, index) {
    const { tokens, passage, language } = reading;
    const key = reading.key(index);
    const length = key === reading.key(index + 1) ? 1 : 2;
    if (
      key !== reading.key(index + length) ||
      reading.key(index + length - 1) !== reading.key(index + 2 * length - 1)
    )
      return undefined;
    const run = tokens.slice(index, index + length * 2);
    const [first, kept, last] = [run[0], run[length - 1], run.at(-1)];
    const isEnglish = run.every(
      (token, at) =>
        language.lexicon.tier(token.key) === 'standard' &&
        (reading.isPlainWord(index + at) || token.text === 'I'),
    );
    if (!first || !kept || !last || !isEnglish) return undefined;
    const [before, after] = [reading.key(index - 1), reading.key(index + length * 2)];
    if (before === '-' || before === key || after === key || (after === '-' && !/^(?:the|an?)$/.test(key)))
      return undefined;
    const isStressed =
      run.some((token) => STRESSED.has(token.key)) && !(length === 1 && /^(?:and|or|by)$/.test(key));
    const isSmall = run.some((token) => SMALL_WORDS.has(token.key));
    if (isStressed || key === 'that' || key === 'had' || (!isSmall && (length > 1 || !reading.isRunning)))
      return undefined;
    const choice = passage.text.slice(first.start, kept.end);
    // A pair that opens with a word of substance may be an idiom's, as in "hand in hand in".
    const isCertain = SMALL_WORDS.has(key) || /^(?:the|an?)$/.test(kept.key);
    const odds = [isCertain ? oddsOfSlip(reading, index + length - 1) + 3 * (length - 1) : 0.5];
    return {
      start: first.start,
      end: last.end,
      message: `“${choice}” is written twice.`,
      choices: [choice],
      sure: true,
      odds,
    };
  },
};
