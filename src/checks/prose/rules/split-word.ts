import { isOrdinary } from '../context/swaps.ts';
import { SMALL_WORDS, wordSet, writtenLike } from '../english/word-sets.ts';
import type { SentenceRule } from '../rule.ts';

/** How much likelier the trigrams must find the sentence, in nats. Less will do where a part is no word. */
const [CLEAR_GAIN, GAIN_WITH_FRAGMENT] = [8, 6];

/** Each half is a common word, so the statistics need only not object. */
const NEVER_SPLIT =
  wordSet(`without itself myself yourself themselves ourselves throughout whereas furthermore
  nevertheless meanwhile otherwise beforehand therefore although`);

export const splitWord: SentenceRule = {
  id: 'spelling/split-word',
  summary: 'A space has fallen inside a word, or one letter to the side.',
  isWeighed: true,
  examples: [
    { post: 'It runs with out any changes.', fixed: 'It runs without any changes.' },
    { post: 'This is the implemen tation we use.', fixed: 'This is the implementation we use.' },
    { post: 'Most of th etime goes on parsing.', fixed: 'Most of the time goes on parsing.' },
    { post: 'The data set may be large.' },
  ],
  check(reading, index) {
    const { language } = reading;
    const [first, second] = [reading.tokens[index], reading.tokens[index + 1]];
    if (first?.kind !== 'word' || second?.kind !== 'word') return undefined;
    const isCommon = (word: string): boolean =>
      language.lexicon.frequency(word) > -12 && language.lexicon.tier(word) === 'standard';
    const whole = first.key + second.key;
    const hasFragment = [first, second].some(
      ({ key }) => !isOrdinary(language, key) && language.lexicon.frequency(key) < -14,
    );
    // Two nouns may be written either way.
    const isNeverSplit = NEVER_SPLIT.has(whole) && !/^(?:of|in)$/.test(reading.key(index + 2));
    const mayJoin = isNeverSplit || ((hasFragment || SMALL_WORDS.has(first.key)) && isCommon(whole));
    const cuts = hasFragment ? [first.key.length - 1, first.key.length + 1] : [];
    const shifted = cuts
      .map((cut) => [whole.slice(0, cut), whole.slice(cut)])
      .filter((words) => words.every(isCommon));
    const words = mayJoin ? [whole] : shifted.find((pair) => language.phrases.has(pair));
    if (!words || !reading.isPlainWord(index) || !reading.isPlainWord(index + 1)) return undefined;
    if (reading.isHyphenated(index, index + 1)) return undefined;
    const change = { from: index, to: index + 2, words };
    const gain = reading.gain(change);
    if (gain < (isNeverSplit ? 2 : hasFragment ? GAIN_WITH_FRAGMENT : CLEAR_GAIN)) return undefined;
    const choice = writtenLike(words.join(' '), first.text);
    return {
      start: first.start,
      end: second.end,
      message: `The space is out of place: this reads “${choice}”.`,
      choices: [choice],
      // Two real words may be meant, as in "a synchronous call".
      sure: hasFragment || isNeverSplit,
    };
  },
};
