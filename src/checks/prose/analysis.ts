import type { Range } from '../../document/finding.ts';
import type { HarperLint } from './harper.ts';

/** A finding within one passage, with offsets into its text. */
export interface Hit extends Range {
  rule: string;
  message: string;
  /** The likeliest correction comes first. */
  choices: string[];
  /** Only a sure hit becomes a fix. */
  sure: boolean;
}

export interface ContextHit extends Hit {
  /** The word at fault with each of its neighbours. A post that has those pairs again probably means them. */
  pairs: string[];
}

/** A word that is not in the ordinary dictionary. */
export interface Suspect extends Range {
  key: string;
  /** Whether no word list has it, or its parts. */
  unknown: boolean;
  /**
   * Best first. `odds` are the log-odds that it was meant rather than the word as written.
   * A fix needs them higher by `doubt`, where the word may be a name.
   */
  guesses: { key: string; text: string; odds: number; classic: boolean; doubt: number }[];
}

/** All that can be said of a passage without the rest of its post or the house style. Plain data, to be cached. */
export interface Analysis {
  /** How many words tell its language, and how many of those are English. */
  words: number;
  english: number;
  keys: string[];
  /** From the sentence rules, the context rules and Harper. */
  hits: Hit[];
  slips: ContextHit[];
  usage: Hit[];
  /** What Harper said of each excerpt. It still holds when the rest of the passage changes. */
  lints: [excerpt: string, lints: HarperLint[]][];
  suspects: Suspect[];
  /** Words that are spelt differently by dialect. */
  regional: (Range & { key: string })[];
}
