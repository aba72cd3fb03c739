import type { Flag, Range, Status, ThreadFinding } from '../document/finding.ts';
import type { Flavour } from '../document/flavour.ts';
import type { Passage } from '../document/passage.ts';
import type { Model } from '../model/index.ts';
import type { Exchange } from '../document/thread.ts';

export interface FeedbackInput {
  text: string;
  original: string;
  draft: string;
  flavour: Flavour;
  findings: ThreadFinding[];
  /** A range of `original`. */
  selection?: Range;
  conversation: Exchange[];
  /** Of the draft. Called only when words are to be edited. */
  passages(): Promise<Passage[]>;
  model?: Model;
}

export type Command = 'run-code' | 'check-again' | 'undo' | 'redo';

export interface FeedbackOutcome {
  /** Never comes with edits, a command, or a status that changes the draft. */
  approve: boolean;
  /** Only those that change, linked fixes included. */
  statuses: Record<string, Status>;
  /** Fixes with offsets into the draft as it was given, before `statuses`. No two collide. */
  edits: Flag[];
  /** `undo` and `redo` come with no statuses and no edits. */
  command: Command | null;
  /** Some of the message was not carried out, and the reply says which. */
  unclear: boolean;
  reply: string;
  /** Why the model could not be asked, and which of its edits were dropped. The reply holds these too. */
  notes: string[];
}
