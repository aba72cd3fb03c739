import { CLAUSE_OPENERS } from '../english/word-class.ts';
import { SMALL_WORDS, wordSet, writtenLike } from '../english/word-sets.ts';
import type { SentenceRule } from '../rule.ts';

/** Doubled on purpose more often than not. */
const MEANT = wordSet(
  'had that very really many much so no yes far long blah ha bye etc well now yeah go big super more knock tick log please',
);
/** "More and more and more" is meant, and so is "what is lost is lost". */
const JOINING = wordSet('and or by after is are');
/** A clause can end in one of these, and the next begin with it. */
const MAY_MEET = wordSet('is was do in on her it you out up');

export const repeatedWord: SentenceRule = {
  id: 'grammar/repeated-word',
  summary: 'A word, or a pair of words, is written twice.',
  examples: [
    { post: 'It reads the the queue.', fixed: 'It reads the queue.' },
    { post: 'Most of the of the time is spent here.', fixed: 'Most of the time is spent here.' },
    { post: 'We knew that that was slow.' },
    { post: 'What it is is a queue.' },
  ],
  check(reading, index) {
    const { tokens, passage, language } = reading;
    const key = reading.key(index);
    const length = key === reading.key(index + 1) ? 1 : 2;
    if (
      key !== reading.key(index + length) ||
      (length === 2 && reading.key(index + 1) !== reading.key(index + 3))
    )
      return undefined;
    const run = tokens.slice(index, index + length * 2);
    const [first, kept, last] = [run[0], run[length - 1], run.at(-1)];
    if (
      !first ||
      !kept ||
      !last ||
      run.some(({ kind }) => kind !== 'word') ||
      !reading.isPlainWord(index + length)
    )
      return undefined;
    const [before, after] = [reading.key(index - 1), reading.key(index + length * 2)];
    if (before === '-' || before === key || after === key || (after === '-' && !/^(?:the|an?)$/.test(key)))
      return undefined;
    const isSmall = run.some((token) => SMALL_WORDS.has(token.key));
    if (
      length === 2
        ? !isSmall || run.some((token) => JOINING.has(token.key))
        : MEANT.has(key) || language.lexicon.tier(key) !== 'standard'
    )
      return undefined;
    if (!reading.isPlainWord(index) && !(isSmall && key.length > 1 && reading.capitalIsFree(index)))
      return undefined;
    if (!isSmall && (key.length < 3 || !reading.isRunning)) return undefined;
    const opensClause = tokens
      .slice(Math.max(0, index - 4), index)
      .some((token) => /^(?:wh(?:at|o|ere)|all)$/.test(token.key));
    if (length === 1 && MAY_MEET.has(key) && (opensClause || /^(?:log|sign|opt|buil|turn|plug)/.test(before)))
      return undefined;
    const choice = passage.text.slice(first.start, kept.end);
    if (length === 1 && key === 'is' && (CLAUSE_OPENERS.has(before) || before === 'that')) {
      return {
        start: first.start,
        end: last.end,
        message: '“is” is written twice.',
        choices: [`${writtenLike('it', choice)} is`, choice],
        sure: false,
      };
    }
    const sure = isSmall || !language.technical.has([key, key]);
    return {
      start: first.start,
      end: last.end,
      message: `“${choice}” is written twice.`,
      choices: [choice],
      sure,
    };
  },
};
