/** What feedback asks of a hosted model, and what it gets back. */
import type { Flag, Range } from './finding.ts';
import type { Flavour } from './flavour.ts';
import type { Passage } from './passage.ts';

export interface Asking {
  request: string;
  /** The last few exchanges, and what was already done of this message. */
  context: string[];
}

/** All ranges are of the draft. `where` is in the reviewer's terms, such as "line 12, code block 2". */
export interface FeedbackTask extends Asking {
  text: string;
  flavour: Flavour;
  selection?: Range;
  passages: { passage: Passage; where: string }[];
  /** The lines between the fences, and what each must start with to stay inside its list or quote. */
  blocks: (Range & { where: string; prefix: string })[];
  /** Whether the request is about code. If not, an edit of a block is dropped. */
  mayEditCode: boolean;
  /** The titles of the catalogue's actions that it may call. */
  actions?: string[];
  changes: {
    id: string;
    at: number;
    where: string;
    kind: string;
    from: string;
    to: string;
    rejected: boolean;
  }[];
}

export interface FeedbackActions {
  reject: string[];
  restore: string[];
  /** Each list is one edit: the words of it that differ. */
  edits: Flag[][];
  /** Actions by their titles, each with the words that it is for, if any. */
  calls: { action: string; words: string }[];
  questions: string[];
  notes: string[];
}

/** In characters, as for the second reader, but this prompt and its replies are longer. */
export const FEEDBACK_CHUNK = 5000;

export interface LocateTask extends Asking {
  outline: string[];
  lastLine: number;
}

/** Which lines a request is about, or else a question back. */
export interface Located {
  lines: { first: number; last: number }[];
  questions: string[];
}

/** Both methods reject with a `StetError` whose message is a clause, such as "the server refused the key". */
export interface FeedbackModel {
  name: string;
  locateFeedback(task: LocateTask): Promise<Located>;
  followFeedback(task: FeedbackTask): Promise<FeedbackActions>;
}
