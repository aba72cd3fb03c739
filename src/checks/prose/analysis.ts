import type { Range } from '../../document/finding.ts';

/** What a check proposes within one passage, with offsets into its text. `flags.ts` decides what becomes of it. */
export interface Hit extends Range {
  rule: string;
  message: string;
  /** The likeliest correction comes first. */
  choices: string[];
  /** Without this it is a query at most, however good its odds: something about it calls for a person. */
  sure: boolean;
  /** The log-odds that each choice is right, where statistics proposed it. */
  odds?: number[];
  /** How much longer its odds may be, as a query, because the fault would be a glaring one. */
  worth?: number;
  /** It is a classic misspelling, which nobody means, so the close read cannot take its fix away. */
  isClassic?: boolean;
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
  /** It stands where a name or a foreign word does. */
  mayBeName: boolean;
  /** Best first. `odds` are the log-odds that it was meant rather than the word as written. */
  guesses: { key: string; text: string; odds: number; classic: boolean }[];
}

/** All that can be said of a passage without the rest of its post or the house style. Plain data, to be cached. */
export interface Analysis {
  /** How many words tell its language, and how many of those are English. */
  words: number;
  english: number;
  keys: string[];
  /** From the sentence rules and the context rules. */
  hits: Hit[];
  slips: ContextHit[];
  suspects: Suspect[];
  /** Words that are spelt differently by dialect. `isTerm` if one may be part of an identifier. */
  regional: (Range & { key: string; isTerm: boolean })[];
}
