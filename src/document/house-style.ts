import type { Flavour } from './flavour.ts';

export const DIALECTS = ['en-US', 'en-GB', 'en-CA', 'en-AU'] as const;
export type Dialect = (typeof DIALECTS)[number];

/** The matters of taste that a blog can settle, and the choices for each. */
export const CONVENTIONS = {
  headingCase: ['sentence', 'title'],
  serialComma: ['always', 'never'],
  contractions: ['expand', 'contract'],
  sentenceSpacing: ['one'],
  unitSpacing: ['space', 'none'],
  quotes: ['curly', 'straight'],
  dashes: ['em', 'spaced-em', 'spaced-en'],
  abbreviations: ['spell-out'],
} as const;
export type Convention = keyof typeof CONVENTIONS;
export type Conventions = { [Name in Convention]?: (typeof CONVENTIONS)[Name][number] };

/** Settings to add to a house style. `null` takes one away. */
export interface StyleChange {
  dialect?: Dialect | null;
  conventions?: { [Name in Convention]?: Conventions[Name] | null };
  terms?: Record<string, string | null>;
}

/** A blog's own conventions. Nothing here can turn on running code, the network or a model. */
export interface HouseStyle {
  dialect?: Dialect;
  flavour?: Flavour;
  conventions?: Conventions;
  /** Words that are right as they stand. */
  words: string[];
  /** Preferred terms: what to avoid, and what to write in its place. */
  terms: Record<string, string>;
  /** Rules, or whole categories, turned on or off by id. */
  rules: Record<string, boolean>;
  /** Single suggestions that the reviewer never wants again. */
  never: { rule: string; original: string }[];
}

export const NO_HOUSE_STYLE: HouseStyle = { words: [], terms: {}, rules: {}, never: [] };
