/** Tells the new words of a replacement from a description of them. */
import { distance } from 'fastest-levenshtein';
import type { Range } from '../../document/finding.ts';
import type { Way } from '../action.ts';
import { isIdleWord, stands, wordsNamed } from '../doing/hits.ts';
import { isSmall, squashed, stemsOf } from '../doing/occurrences.ts';
import type { Round } from '../doing/round.ts';
import { valueOf } from './numbers.ts';
import { speaksOfWriting } from './vocabulary.ts';

/** After "X should be", these are opinions, unless they look like another spelling of X. */
const OPINION =
  /(?:ed|er|ent|ant|al|ive|ous|ble|ic|y|ar|ful|se|ing)$|^(?:gone|fine|ok|here|there|left|kept|short|long|brief|first|last|next|fun|good|bad|wrong|right|true|simple|plain|one|out|in|up|shown|written|vague|clean|tight|enough|sure|it|this|that)$/;

/** After the first of some unquoted new words, these more likely open a remark: "change cheap to inexpensive as it sounds better". */
const CHATS_ON =
  /^(?:I|we|you|it|they|as|to|for|like|while|when|where|if|which|that|here|there|maybe)(?:'\w+)?$/;

export function isOpinion(word: string): boolean {
  return OPINION.test(word) || speaksOfWriting(word);
}

/** A substitute is like for like. "Session" for "pool_mode" is its value, and "tomorrow" for "the release date" a fact. */
function formOf(words: string): string {
  return [/[ _.(]|.\p{Lu}/u, /^\p{Lu}/u, /[^s]s$/, /ly$/].map((mark) => mark.test(words)).join();
}

function resembles(a: string, b: string): boolean {
  const [x, y] = [squashed(a), squashed(b)];
  return (
    (x.length > 2 && y.includes(x) && !b.includes(' ')) || distance(x, y) <= Math.max(x.length, y.length) / 3
  );
}

export function saysMuch(words: string, apartFrom = ''): boolean {
  return stemsOf(words.replace(apartFrom, '')).length > 0;
}

/** Where in the draft a check has asked whether the words should be these, or doubts a small word that is easily taken for them. */
export function doubtsFor(round: Round, words: string): Range[] {
  return round.input.findings
    .filter(({ category }) => category === 'grammar')
    .filter(
      ({ original, replacement, alternatives }) =>
        [replacement, ...alternatives].some((each) => each?.toLowerCase() === words.toLowerCase()) ||
        (replacement === null &&
          isSmall(original) &&
          isSmall(words) &&
          original[0] === words[0] &&
          distance(original, words) < 3),
    )
    .map((finding) => round.map.toDraft(finding));
}

/**
 * Whether unquoted words are what is to be written, and no description of it: not "the port to 8080", "this to a
 * table" or "should be explained". The less plainly a phrase asks for a replacement, the more they must be like the old.
 */
export function givesWords(
  asks: 'plainly' | 'in contrast' | 'loosely' | 'barely',
): NonNullable<Way<object>['fits']> {
  return ({ text, to }, { round }) => {
    if (!to) return false;
    // "But not now" asks for no "but".
    const isSlight =
      isIdleWord(text) || (to.marks === 'none' && /^(?:but|so|and|just|only|maybe|yet)$/i.test(to.words));
    if (asks !== 'plainly' && isSlight) return asks !== 'barely' && doubtsFor(round, to.words).length > 0;
    if (to.marks !== 'none' || to.words === '') return true;
    const isBare = text?.type === 'words' && text.marks === 'none';
    const hasArticle = isBare && text.hasArticle;
    const [old, words] = [wordsNamed(round, text), hasArticle ? to.words.replace(/^The /, 'the ') : to.words];
    const isName = (each: string): boolean => /^\p{Lu}/u.test(each);
    const isNumber = (each: string): boolean =>
      /^[$£€]?\d/.test(each) || valueOf(each.split(' ')[0] ?? '') !== null;
    const numbers = isNumber(old) && isNumber(words);
    // "Each pod opens" for "open": the rest of the new words stand around the old.
    const isInContext =
      words.includes(' ') &&
      [/\S+$/, /^\S+/]
        .map((word) => words.replace(word, () => old))
        .some((each) => saysMuch(each, old) && stands(round, each));
    if (asks === 'barely')
      return (
        (numbers && isInContext) ||
        squashed(old) === squashed(words) ||
        (numbers && !words.includes(' ')) ||
        ((numbers || (isName(old) && isName(words))) && resembles(old, words))
      );
    if (resembles(old, words) || isInContext) return true;
    const fresh = words.split(' ').filter((word) => !old.includes(word));
    const isWordForWord =
      asks === 'plainly' &&
      !/\b(?:turn|convert)\b/i.test(round.input.text) &&
      text?.type === 'words' &&
      !hasArticle &&
      !words.includes(' ');
    const describes =
      (isNumber(old) && !/\d/.test(words) && !isNumber(words) && old.split(' ').length < 3) ||
      (/^(?:British|American|UK|US)$/.test(words) && !isName(old)) ||
      (fresh.some((word) => speaksOfWriting(word, isWordForWord)) &&
        !(fresh.length > 1 && stands(round, words))) ||
      (/^an? /i.test(words) && !hasArticle && !/^(?:an?|the|our|this) /i.test(old)) ||
      (isBare && /^\d/.test(words) && !/\d/.test(old) && !numbers) ||
      (hasArticle && !numbers && (asks !== 'plainly' || isName(words) !== isName(old))) ||
      fresh.slice(1).some((word) => CHATS_ON.test(word)) ||
      fresh.length > old.split(' ').length + 3 ||
      (text?.type === 'places' && (old.split(/\s+/).length > 3 || fresh.length > 3));
    if (describes || asks === 'plainly') return !describes;
    return (
      words.split(' ').every((word) => isName(word) || /^[\d$£€]/.test(word)) ||
      numbers ||
      (!words.includes(' ') && !isOpinion(words) && (asks === 'in contrast' || formOf(old) === formOf(words)))
    );
  };
}
