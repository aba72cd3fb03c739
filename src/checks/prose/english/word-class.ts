import { type Reading, readingOf } from '../context/reading.ts';
import { formsOf } from './inflect.ts';
import type { Language } from './load.ts';
import type { Token } from './tokens.ts';
import { SMALL_WORDS, wordSet } from './word-sets.ts';

export const MODALS = wordSet(
  "can cannot can't could couldn't will won't would wouldn't should shouldn't must might may we'll you'll i'll it'll they'll",
);
export const ADVERBS = wordSet(
  'not also now already just still only always never often then even really actually currently simply easily usually recently first automatically',
);
/** Words after which a new clause, and so a subject, may begin. The empty key is the sentence's start. */
export const CLAUSE_OPENERS = new Set([
  '',
  ...wordSet(', ; : — ( and but so if when because since while as although though unless where how why once'),
]);

/** How much likelier the word is after a modal than after an article, in nats: high for a verb, low for a noun. */
export function verbness(language: Language, word: string): number {
  const fitIn = (text: string): number => readingOf(language, text).fit(2, 3, word);
  return fitIn('We can do the rest.') - fitIn('Use the one here.');
}

export function pluralOf({ lexicon }: Language, word: string): string | undefined {
  const other = formsOf(lexicon, word).find(({ by }) => by === 'number')?.word;
  return other && other.length > word.length && !SMALL_WORDS.has(word) ? other : undefined;
}

export function singularOf({ lexicon }: Language, word: string): string | undefined {
  const other = formsOf(lexicon, word).find(({ by }) => by === 'number')?.word;
  return other && other.length < word.length && !SMALL_WORDS.has(word) ? other : undefined;
}

/** The index of the token before this one, passing over adverbs. */
export function governor(reading: Reading, index: number): number {
  let at = index - 1;
  while (ADVERBS.has(reading.key(at))) at--;
  return at;
}

/** Whether one of some words stands shortly before a token. */
export function follows(reading: Reading, index: number, reach: number, words: ReadonlySet<string>): boolean {
  return reading.tokens
    .slice(Math.max(0, index - reach), Math.max(0, index))
    .some(({ key }) => words.has(key));
}

/** Whether a token is an ordinary word that stands alone, with no hyphen to either side. */
export function standsAlone(reading: Reading, index: number): boolean {
  return (
    !reading.isHyphenated(index) &&
    reading.isPlainWord(index) &&
    reading.language.lexicon.tier(reading.key(index)) === 'standard'
  );
}

const TAKES_BARE_VERB =
  /^(?:requir|demand|request|recommend|suggest|propos|insist|ask|let|mak|made|help|watch|hear|do$|did$|rather$|than$)/;
const TAKES_TWO_OBJECTS =
  /^(?:giv|gave|offer|sen[dt]|show|tell|told|hand|grant|teach|taught|sav|cost|bring|buy|owe|assign)/;

/** Whether a verb shortly before can do without this word: "requires it be done", "gives the user a choice". */
export function needsNoLink(tokens: readonly Token[], index: number, word: string): boolean {
  const before = tokens.slice(Math.max(0, index - 6), index);
  const clause = before.slice(before.findLastIndex(({ kind }) => kind === 'mark') + 1, -1);
  const isNounNext = /^(?:the|an?|some|more|their|your|its)$/.test(tokens[index]?.key ?? '');
  const verbs = isNounNext ? TAKES_TWO_OBJECTS : TAKES_BARE_VERB;
  return (
    (isNounNext ? /^(?:to|with|of|for)$/.test(word) : word === 'to') &&
    clause.some(({ key }) => verbs.test(key))
  );
}
