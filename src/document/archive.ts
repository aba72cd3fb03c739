/** What the rest of a blog has to say, as plain values. */
import type { Edit, Range } from './finding.ts';

export interface Hit {
  path: string;
  title: string;
  /** The post's passage that fits best, as a reader sees it. */
  passage: string;
  /** From 0 to 1. It orders the hits of one search, and means nothing between searches. */
  score: number;
}

export interface IndexState {
  /** Why the answer may be less than it could be. */
  notes: string[];
  /** How many passages the model has yet to read. It goes on meanwhile, so ask again. */
  unread: number;
}

export interface SearchResult extends IndexState {
  results: Hit[];
}

/** A phrase of the draft, and the same phrase as a link. */
export interface LinkQuery extends Edit {
  phrase: string;
  address: string;
  path: string;
  title: string;
}

/** A passage of the draft that another post has in nearly the same words. */
export interface Repeat extends Range {
  words: string;
  earlier: Hit;
}

export interface Advice extends IndexState {
  related: Hit[];
  links: LinkQuery[];
  repeats: Repeat[];
}
