import type { FeedbackModel } from '../document/feedback-model.ts';
import type { Flag, Range, Status, ThreadFinding } from '../document/finding.ts';
import type { Flavour } from '../document/flavour.ts';
import type { Conventions, Dialect, StyleChange } from '../document/house-style.ts';
import type { Exchange } from '../document/thread.ts';

/** What the checks know of English. Flags are of the draft. */
export interface StyleTools {
  checkConventions(conventions: Conventions): Promise<Flag[]>;
  checkDialect(dialect: Dialect): Promise<Flag[]>;
  splitCompound(word: string): Promise<[string, string] | null>;
}

export interface FeedbackInput {
  text: string;
  original: string;
  draft: string;
  flavour: Flavour;
  findings: ThreadFinding[];
  /** A range of `original`. */
  selection?: Range;
  conversation: Exchange[];
  tools: StyleTools;
  model?: FeedbackModel;
  /** The message is still being typed: the reply says what would be done, and the model is not asked. */
  isPreview?: boolean;
}

export type Command = 'run-code' | 'check-again' | 'undo' | 'redo';

/** Something that the reviewer may have meant. Sent as feedback, `say` does it. */
export type Offer = NonNullable<Exchange['offers']>[number];

export interface Plan {
  /** Never comes with edits, a command, or a status that changes the draft. */
  approve: boolean;
  /** Only those that change, linked fixes included. */
  statuses: Record<string, Status>;
  /** Fixes with offsets into the draft as it was given, before `statuses`. No two collide. */
  edits: Flag[];
  /** For the author, on ranges of the original. An empty range at 0 is the whole post. */
  comments: (Range & { text: string })[];
  /** An offer was taken, and stands in for the comments that the last message left. */
  withdraws: boolean;
  /** What to write into the blog's house style. */
  keep: StyleChange | null;
  offers: Offer[];
  /** `undo` and `redo` come with no statuses and no edits. */
  command: Command | null;
  /** Some of the message was not carried out, and the reply says which. */
  unclear: boolean;
  reply: string;
  /** Why the model could not be asked, and which of its edits were dropped. The reply holds these too. */
  notes: string[];
}
