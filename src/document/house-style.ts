import type { Flavour } from './flavour.ts';

export const DIALECTS = ['en-US', 'en-GB', 'en-CA', 'en-AU'] as const;
export type Dialect = (typeof DIALECTS)[number];

/** A blog's own conventions. Nothing here can turn on running code, the network or a model. */
export interface HouseStyle {
  dialect?: Dialect;
  flavour?: Flavour;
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
