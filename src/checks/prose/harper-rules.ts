import { wordSet } from './english/word-sets.ts';

/** Stet has rules of its own for these, which know more of a technical post. */
const REPLACED =
  wordSet(`SpellCheck SplitWords MergeWords RepeatedWords AnA CapitalizePersonalPronouns OrthographicConsistency
  TransposedSpace CommaFixes Regionalisms LongSentences PhrasalVerbAsCompoundNoun Months`);

/** Matters of taste, and rules that are wrong about technical writing more often than right. */
const NOISY =
  wordSet(`UseTitleCase SentenceCapitalization UnclosedQuotes DisjointPrefixes CompoundNouns UseEllipsisCharacter
  Spaces OxfordComma Dashes NumericRangeEnDash EllipsisLength NoFrenchSpaces QuoteSpacing FillerWords Hedging AvoidCurses
  BoringWords DiscourseMarkers MoreAdjective AvoidAndAlso CondenseAllThe MassNouns RoadMap WrongNegative TheHowWhy
  QuantifierNumeralConflict HaveTakeALook InvestIn RedundantThat OutOfDate InflectedVerbAfterTo PronounVerbAgreement
  WillNonLemma NounVerbConfusion NeedToNoun ToDoHyphen`);

export function isHarperRuleUsed(rule: string): boolean {
  return !REPLACED.has(rule) && !NOISY.has(rule) && !/^Expand|Names$/.test(rule);
}
