import type { Range } from '../../../document/finding.ts';
import type { Tongue } from './kinds.ts';
import type { CopiedLine } from './lines.ts';

export interface Copied {
  line: CopiedLine;
  previous: CopiedLine | undefined;
  next: CopiedLine | undefined;
  tongue: Tongue;
  /** The whole block. */
  code: string;
}

/** A range of the line, and what may have been meant: one choice is a fix, unless `asks` is set. */
export interface Damage extends Range {
  choices: string[];
  asks?: boolean;
  message?: string;
}

/** Finds what pasting did to a line, in a language that Stet does not parse. */
export interface PasteRule {
  id: string;
  message: string;
  find(copied: Copied): Damage[];
}

export function rangeOfMatch(match: RegExpExecArray): Range {
  return { start: match.index, end: match.index + match[0].length };
}
