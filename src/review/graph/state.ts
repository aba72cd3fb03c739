import type { BlockResult } from '../../document/code-block.ts';
import type { Effect } from '../../document/effect.ts';
import type { FileForm } from '../../document/encoding.ts';
import type { CheckResult, Finding, Flag, Range, ThreadFinding } from '../../document/finding.ts';
import type { Flavour } from '../../document/flavour.ts';
import type { Ref } from '../../store/texts.ts';
import type { Exchange, Obstacle } from '../../document/thread.ts';
import type { Choices, Tied } from '../../document/choices.ts';

/** The post as it was read. `hash` is that of the file's bytes. */
export interface StoredPost {
  text: Ref<string>;
  form: FileForm;
  hash: string;
}

/** A check's result, with offsets into the original. */
export interface Checked<T extends Flag = Flag> extends CheckResult {
  flags: Tied<T>[];
  /** Some of the words still await the close read. */
  isUnread?: boolean;
}

export interface CheckedCode extends Checked {
  runnable: number;
  blocks: BlockResult[];
  /** Names the code that was run, if it was. The results stand for as long as that code does. */
  ran: string | null;
}

/** What the reviewer asks for at the breakpoint. `draft` is the hash of the draft that they saw. */
export type Request =
  | { kind: 'read' }
  | { kind: 'check' }
  | { kind: 'html' }
  | { kind: 'feedback'; text: string; selection?: Range; draft?: string }
  | { kind: 'save'; saveAs?: string; asUtf8?: boolean };

/** `left` has the ids of the comments that it left. */
export type Said = Exchange & { effect?: Effect; left?: string[] };

export type Cause =
  'opened' | 'feedback' | 'edit' | 'check' | 'close' | 'run' | 'changed' | 'save' | 'back' | 'restored';

/** Everything large is a `Ref`, since LangGraph stores the whole state at every step. */
export interface ReviewState {
  input: { post: StoredPost; flavour: Flavour };
  findings: {
    text: Ref<Checked> | null;
    code: Ref<CheckedCode> | null;
    merged: Ref<Tied<Finding>[]> | null;
    page: Ref<Checked<Finding>> | null;
    lost: Ref<ThreadFinding[]> | null;
  };
  control: {
    round: number;
    cause: Cause;
    request: Request;
    /** The choices as they stood at this step. */
    choices: Ref<Choices>;
    /** Changes when a step, and not a click, has made new choices. See `choicesOf`. */
    epoch: string;
    conversation: Ref<Said[]> | null;
  };
  output: {
    changes: number | null;
    obstacle: Obstacle | null;
    saved: { path: string | null; hash: string; form: FileForm } | null;
  };
}

/** Each group has one reducer, which merges in the fields that a step gives. */
export type StateUpdate = { [Group in keyof ReviewState]?: Partial<ReviewState[Group]> };

export const NO_FINDINGS: ReviewState['findings'] = {
  text: null,
  code: null,
  merged: null,
  page: null,
  lost: null,
};
