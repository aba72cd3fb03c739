import type { Range } from './finding.ts';

export type PassageKind =
  'paragraph' | 'heading' | 'item' | 'cell' | 'alt' | 'html' | 'front-matter' | 'comment';

/** A run of words as a reader sees it, with markup gone. Plain data, so that it can cross threads. */
export interface Passage extends Range {
  kind: PassageKind;
  text: string;
  /** For each UTF-16 unit of `text`, where its source starts and ends in the post. */
  starts: number[];
  ends: number[];
  /** Ranges of `text` where one word stands in for code, math, a URL or template syntax. */
  standIns: Range[];
  /** Someone else's words: these get queries, not fixes. */
  quoted: boolean;
  /** Characters that a fix may not bring in, as they would end the string or comment that holds the words. */
  reserved?: string;
}
