import type { Reading } from '../context/reading.ts';
import { SMALL_WORDS, writtenLike } from '../english/word-sets.ts';
import type { SentenceRule } from '../rule.ts';

const CONSONANT_SOUND = /^(?:eu|ewe|once|one(?![ri])|uni(?![dmn])|unidir|unanim|unary|u[bfkrstv][aeiou]|uk)/;
const VOWEL_SOUND = /^(?:[aeiou]|hour|hono|honest|heir)/;
/** Said both ways. */
const EITHER = /^(?:histor|herb|homage|hotel|ubuntu|url|uber|sql|faq)/;

const soundsLikeVowel = (key: string): boolean => VOWEL_SOUND.test(key) && !CONSONANT_SOUND.test(key);

/** Whether the word opens with a vowel sound; `undefined` where its spelling does not tell. */
function opensWithVowel(reading: Reading, index: number): boolean | undefined {
  const token = reading.tokens[index];
  if (token?.kind === 'number')
    return (
      /^(?:8|1[18](?!\d))/.test(token.text) || (/^[$#]|^1[18]\d\d\b/.test(token.text) ? undefined : false)
    );
  if (token?.kind !== 'word' || (EITHER.test(token.key) && token.text !== 'URL')) return undefined;
  const { key, text } = token;
  if (/^[A-Z]{2}|^[A-Za-z]$/.test(text)) {
    if (/^[aeio]/.test(key)) return true;
    if (/^[bcdgjkpqtvwyz]/.test(key)) return false;
    // The name of the first letter decides only if the letters are spelt out, as they are when no vowel follows.
    if (key.startsWith('u')) return key.length < 4 ? false : undefined;
    return /^[A-Z]+$/.test(text) && !/[aeiouy]/.test(key.slice(0, 3)) ? true : undefined;
  }
  const isPlain = reading.language.lexicon.tier(key) === 'standard' && key.length > 2 && /[aeiouy]/.test(key);
  if (!isPlain && !/^(?:[aei]|o[^n]|[bcdgjkpqtvwz]|[fhlmnrs][aeiou][a-z]{2})/.test(key)) return undefined;
  return soundsLikeVowel(key);
}

/** Whether the word is unknown, and may be a slip for one that opens with the other kind of sound. */
function mayChangeSound({ language }: Reading, key: string, vowel: boolean): boolean {
  if (key.length < 6 || language.lexicon.tier(key)) return false;
  return language.nearWords.corrections(key, 1).some(({ word }) => soundsLikeVowel(word) !== vowel);
}

export const article: SentenceRule = {
  id: 'grammar/a-or-an',
  summary: '“A” stands before a vowel sound, or “an” before a consonant.',
  isWeighed: true,
  examples: [
    { post: 'It needs an buffer and a index.', fixed: 'It needs a buffer and an index.' },
    { post: 'Send a HTTP request.', fixed: 'Send an HTTP request.' },
    { post: 'A user waits an hour for an SVG.' },
    { post: 'If a exceeds b, swap them.' },
    { post: 'If a is zero, use an `int`.' },
  ],
  check(reading, index) {
    const token = reading.tokens[index];
    if ((token?.key !== 'a' && token?.key !== 'an') || !reading.isPlainWord(index)) return undefined;
    const next = reading.tokens[index + 1];
    // Before a small word it is a variable, or a slip of another kind.
    if (!next || next.start === token.end || reading.key(index - 1) === '-') return undefined;
    if (SMALL_WORDS.has(next.key) && reading.key(index + 2) !== '-' && !/^(?:very|more)$/.test(next.key))
      return undefined;
    const vowel = opensWithVowel(reading, index + 1);
    if (vowel === undefined || vowel === (token.key === 'an')) return undefined;
    if (mayChangeSound(reading, next.key, vowel)) return undefined;
    const choice = writtenLike(vowel ? 'an' : 'a', token.text);
    // Where a name would do better than either article, “a” is a variable. So it may be where other letters are.
    const article = Math.max(...['a', 'an', 'the'].map((word) => reading.fit(index, index + 1, word)));
    if (token.key === 'a' && reading.fitOfName(index) > article) return undefined;
    const isAmongLetters = token.key === 'a' && reading.tokens.some(({ text }) => /^[b-z]$/.test(text));
    const sure =
      !isAmongLetters &&
      ['and', 'as', 'at', 'in', 'on'].every((word) => reading.fit(index, index + 1, word) < article + 2);
    const message = `“${next.text}” opens with a ${vowel ? 'vowel' : 'consonant'} sound, so it takes “${choice.toLowerCase()}”.`;
    return { start: token.start, end: token.end, message, choices: [choice], sure };
  },
};
