import type { Flavour } from './flavour.ts';

/** A small post and what the rule does to it. With neither `fixed` nor `queried`, it is left alone. */
export interface Example {
  post: string;
  fixed?: string;
  /** The text that a query points at. */
  queried?: string;
  flavour?: Flavour;
}

/** What every rule says of itself. The examples are its tests and its entry in the manual. */
export interface RuleInfo {
  id: string;
  summary: string;
  examples: Example[];
}
