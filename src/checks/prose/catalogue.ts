import { CLOSE_RULES } from './close/rules.ts';
import { CONTEXT_RULES } from './context/rules.ts';
import type { PostRule, ProseRule, SentenceRule } from './rule.ts';
import { apostrophe } from './rules/apostrophe.ts';
import { article } from './rules/article.ts';
import { bracket } from './rules/bracket.ts';
import { capitals } from './rules/capitals.ts';
import { clashingWords } from './rules/clashing-words.ts';
import { dialect } from './rules/dialect.ts';
import { finalStop } from './rules/final-stop.ts';
import { homophone } from './rules/homophone.ts';
import { longSentence } from './rules/long-sentence.ts';
import { misspelling } from './rules/misspelling.ts';
import { nounAndVerb } from './rules/noun-and-verb.ts';
import { nounNumber } from './rules/noun-number.ts';
import { preferredTerm } from './rules/preferred-term.ts';
import { punctuation } from './rules/punctuation.ts';
import { repeatedWord } from './rules/repeated-word.ts';
import { runTogether } from './rules/run-together.ts';
import { sentenceOpening } from './rules/sentence-opening.ts';
import { setPhrase } from './rules/set-phrase.ts';
import { splitWord } from './rules/split-word.ts';
import { subjectAndVerb } from './rules/subject-and-verb.ts';
import { unknownWord } from './rules/unknown-word.ts';
import { verbForm } from './rules/verb-form.ts';

const GRAMMAR_RULES = [
  setPhrase,
  homophone,
  clashingWords,
  verbForm,
  subjectAndVerb,
  nounAndVerb,
  nounNumber,
];

export const SENTENCE_RULES: SentenceRule[] = [
  apostrophe,
  repeatedWord,
  runTogether,
  splitWord,
  capitals,
  ...GRAMMAR_RULES,
  article,
  punctuation,
  sentenceOpening,
  longSentence,
];
export const POST_RULES: PostRule[] = [preferredTerm, misspelling, dialect, bracket, finalStop, unknownWord];

/** Where two rules object to the same words, the earlier one is heard. */
export const PROSE_RULES: ProseRule[] = [
  preferredTerm,
  apostrophe,
  repeatedWord,
  runTogether,
  splitWord,
  capitals,
  misspelling,
  dialect,
  ...GRAMMAR_RULES,
  ...CONTEXT_RULES,
  article,
  punctuation,
  sentenceOpening,
  bracket,
  finalStop,
  ...CLOSE_RULES,
  unknownWord,
  longSentence,
];
