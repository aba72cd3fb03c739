/** A thread as plain values: what the graph, the exports and every front end agree on. */
import type { About } from './about.ts';
import type { BlockResult } from './code-block.ts';
import type { Comment } from './comments.ts';
import type { Category, Range, ThreadFinding } from './finding.ts';
import type { Flavour } from './flavour.ts';
import type { Dialect } from './house-style.ts';

export type StepName =
  | 'read'
  | 'extractText'
  | 'extractCode'
  | 'validateText'
  | 'validateCode'
  | 'mergeFixes'
  | 'checkHtml'
  | 'review'
  | 'applyFeedback'
  | 'save';

export interface StepState {
  name: StepName;
  state: 'waiting' | 'running' | 'done' | 'paused' | 'failed';
  milliseconds: number | null;
  error: string | null;
}

/** The compiled graph, for drawing. */
export interface GraphShape {
  nodes: StepName[];
  edges: { from: StepName; to: StepName; conditional: boolean }[];
}

/** The review breakpoint is always set; these two are optional. */
export type Breakpoint = 'mergeFixes' | 'checkHtml';

/** How one post is checked. A missing dialect or flavour is taken from the house style, or else detected. */
export interface ReviewOptions {
  dialect?: Dialect;
  flavour?: Flavour;
  /** Consent for this one run. It is never stored. */
  runCode?: boolean;
  python?: string;
  checkLinks?: boolean;
  allowPrivateLinks?: boolean;
  /** Naming a model here is the consent to send this post to it. */
  model?: string;
  baseUrl?: string;
  noCache?: boolean;
  /** Leaves out the close read. */
  quick?: boolean;
  breakpoints?: Breakpoint[];
}

/** `stopped` is a run that the reviewer, a quit or a crash cut short; `proceed` takes it up again. */
export type ThreadStatus = 'running' | 'paused' | 'stopped' | 'failed' | 'saved';

export interface ThreadSummary {
  thread: string;
  /** `null` for a post that came as content alone. */
  path: string | null;
  name: string;
  /** The reviewer gave the thread its name. */
  isRenamed: boolean;
  /** Of the original. */
  about: About;
  status: ThreadStatus;
  /** It runs only to take in what the close read has found, which takes a moment. */
  isUnasked?: boolean;
  updatedAt: string;
  counts: Record<Category, number>;
  /** How many cards wait for a decision. */
  undecided: number;
  /** Higher needs the editor sooner: broken code and pages weigh more than words. */
  urgency: number;
  error: string | null;
}

/** Why the last save wrote nothing. */
export interface Obstacle {
  /** After `changed`, the thread holds the new text and the next save writes. `missing` and `unwritable` offer "Save as". */
  kind: 'changed' | 'missing' | 'unwritable' | 'encoding';
  message: string;
}

export interface Exchange {
  feedback: string;
  reply: string;
  /** Some or all of the feedback was not understood, and the reply asks about it. */
  unclear: boolean;
  /** The nearest things that Stet can do, where it was unsure: `say` is the feedback that does each. */
  offers?: { label: string; say: string; selection?: Range }[];
  /** What the feedback did to the draft has since been taken back. */
  undone?: true;
}

export interface TokenUse {
  input: number;
  output: number;
  requests: number;
}

export interface ThreadView extends ThreadSummary {
  /** Grows with every change, so that a late view can be told from a fresh one. */
  revision: number;
  pausedAt: Breakpoint | 'review' | null;
  original: string;
  /** Always `original` with every fix that is not rejected. */
  draft: string;
  /** In the post's order, with offsets into `original`. Only a rejected fix can overlap another fix. */
  findings: ThreadFinding[];
  /** In the post's order, resolved ones included. */
  comments: Comment[];
  /** Some typing is stored but not checked yet. `proceed` checks it. */
  isUnchecked: boolean;
  /** The close read has yet to read some of it, and a note says what. */
  isUnread: boolean;
  notes: string[];
  /** Checks that broke. `retry` runs them again. They are among the notes too. */
  failures: string[];
  obstacle: Obstacle | null;
  /** Decisions and edits that no longer apply since the file changed on disk. Their offsets are of the old text. */
  lost: ThreadFinding[];
  conversation: Exchange[];
  steps: StepState[];
  /** How many blocks are in a language that Stet can run, and what happened if they were run. */
  runnableBlocks: number;
  blocks: BlockResult[];
  flavour: Flavour;
  /** The thread's own options. In an app, the settings fill in the rest. */
  options: ReviewOptions;
  tokens: TokenUse;
  canUndo: boolean;
  canRedo: boolean;
}

export interface TimelineEntry {
  checkpoint: string;
  parent: string | null;
  at: string;
  /** The steps that come next. `['review']` is a pause, which can be compared and gone back to. */
  next: StepName[];
  kind: 'step' | 'pause' | 'saved';
  round: number;
  /** What led here, in the editor's words. */
  label: string;
  /** It follows a hand edit. */
  isEdit: boolean;
  exchange: Exchange | null;
  /** How many fixes the draft held; `null` before there was a draft. */
  changes: number | null;
  current: boolean;
}
