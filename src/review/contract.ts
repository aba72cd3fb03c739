/** The one contract between the service and every front end. It holds types alone, so the window can import it. */
import type { BlockResult, RunPlan } from '../document/code-block.ts';
import type { Category, Finding, Range, Status, ThreadFinding } from '../document/finding.ts';
import type { Flavour } from '../document/flavour.ts';
import type { Dialect } from '../document/house-style.ts';

export type { BlockResult, Category, Dialect, Finding, Flavour, Range, RunPlan, Status, ThreadFinding };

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
  breakpoints?: Breakpoint[];
}

/** `stopped` is a run that the reviewer, a quit or a crash cut short; `proceed` takes it up again. */
export type ThreadStatus = 'running' | 'paused' | 'stopped' | 'failed' | 'saved';

export interface ThreadSummary {
  thread: string;
  /** `null` for a post that came as content alone. */
  path: string | null;
  name: string;
  status: ThreadStatus;
  updatedAt: string;
  counts: Record<Category, number>;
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

/** The answer to a click: small, however many findings there are. */
export interface Decided {
  revision: number;
  /** Every status that changed, those of linked fixes included. */
  statuses: Record<string, Status>;
  /** The whole view, where more than statuses changed. */
  view: ThreadView | null;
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
  exchange: Exchange | null;
  /** How many fixes the draft held; `null` before there was a draft. */
  changes: number | null;
  current: boolean;
}

export interface Opened {
  /** One for each post, in order. Their reviews are queued, and report through `threadChanged`. */
  threads: ThreadSummary[];
  errors: { path: string; message: string }[];
}

export interface FileReport {
  path: string;
  error?: string;
  findings: Finding[];
  notes: string[];
  /** Checks that were asked for and broke; they are among the notes too. */
  failures?: string[];
}

export type ExportKind = 'markdown' | 'html' | 'patch' | 'report' | 'record';

export interface ExportedFile {
  fileName: string;
  mediaType: string;
  base64: string;
}

/** Sanitised HTML of the post before and after, with the changes marked, and the CSS that both need. */
export interface Preview {
  before: string;
  after: string;
  css: string;
  /** How many remote images and the like were left out. */
  blockedRemote: number;
}

export interface Settings {
  dialect: Dialect | null;
  python: string | null;
  checkLinks: boolean;
  allowPrivateLinks: boolean;
  breakpoints: Breakpoint[];
  /** Folders whose posts' code runs without asking. */
  trustedFolders: string[];
  model: {
    /** Set only after the reviewer has seen what goes where. A change of `baseUrl` alone turns it off. */
    enabled: boolean;
    preset: 'openai' | 'ollama' | 'lmstudio' | 'other';
    baseUrl: string;
    name: string;
  };
}

export interface SettingsView extends Settings {
  /** Where the key is. The key itself never leaves the service. */
  key: 'none' | 'environment' | 'memory' | 'keychain';
  /** The reviewer's own dictionary, and the suggestions that they silenced. */
  words: string[];
  never: { rule: string; original: string }[];
}

/**
 * Every method takes one object. A fault that the user can mend rejects with one plain sentence.
 * Methods that run the graph resolve at the next pause, and report progress through the events meanwhile.
 */
export interface ReviewService {
  /** Files and folders. In an app, a post with an open thread gives that thread. Resolves at once. */
  open(input: { paths: string[]; options?: ReviewOptions }): Promise<Opened>;
  /** A post with no path, as a browser gives it. */
  openContent(input: { name: string; base64: string; options?: ReviewOptions }): Promise<ThreadSummary>;
  openSample(): Promise<ThreadSummary>;
  /** Newest first. The search looks at names, paths and the posts' text. */
  threads(input?: { search?: string }): Promise<ThreadSummary[]>;
  thread(input: { thread: string }): Promise<ThreadView>;
  rename(input: { thread: string; name: string }): Promise<void>;
  remove(input: { thread: string }): Promise<void>;

  /** Stored at once, also while the graph runs. Accepting a query marks it as seen. */
  decide(input: { thread: string; ids: string[]; status: Status }): Promise<Decided>;
  /** Gives a finding the reviewer's own replacement, or one of its alternatives, and accepts it. */
  choose(input: { thread: string; id: string; replacement: string }): Promise<ThreadView>;
  /** A hand edit: `from` is the draft that was edited. Line ends may be `\n` throughout; the post keeps its own. */
  editDraft(input: { thread: string; from: string; to: string }): Promise<ThreadView>;
  undo(input: { thread: string }): Promise<ThreadView>;
  redo(input: { thread: string }): Promise<ThreadView>;
  /** "Add to dictionary" and "Never suggest this". Both reject the finding and its like. */
  silence(input: { thread: string; id: string; how: 'dictionary' | 'never' }): Promise<ThreadView>;

  /** `selection` is a range of `original`. A plain approval saves; pass `draft` as for `save`. */
  feedback(input: { thread: string; text: string; selection?: Range; draft?: string }): Promise<ThreadView>;
  /**
   * `draft` is what the reviewer sees: if the thread holds another, nothing is written.
   * A thread with no path is only marked as saved: the front end writes its `markdown` export first.
   */
  save(input: { thread: string; draft?: string; saveAs?: string; asUtf8?: boolean }): Promise<ThreadView>;
  restoreOriginal(input: { thread: string }): Promise<ThreadView>;

  /** Runs to the next breakpoint; at the review breakpoint it only looks whether the file changed. */
  proceed(input: { thread: string }): Promise<ThreadView>;
  /** Back to the validators. Given options replace the thread's own. */
  checkAgain(input: { thread: string; options?: ReviewOptions }): Promise<ThreadView>;
  retry(input: { thread: string }): Promise<ThreadView>;
  stop(input: { thread: string }): Promise<ThreadView>;
  planRun(input: { thread: string }): Promise<RunPlan & { folder: string | null }>;
  runCode(input: { thread: string; consent: 'once' | 'folder' }): Promise<ThreadView>;

  graph(): Promise<GraphShape>;
  /** Oldest first. */
  history(input: { thread: string }): Promise<TimelineEntry[]>;
  compare(input: { thread: string; from: string; to: string }): Promise<{ from: string; to: string }>;
  goBack(input: { thread: string; checkpoint: string }): Promise<ThreadView>;
  preview(input: { thread: string; allowRemote?: boolean }): Promise<Preview>;
  exportThread(input: { thread: string; as: ExportKind }): Promise<ExportedFile>;

  settings(): Promise<SettingsView>;
  updateSettings(input: Partial<Settings & Pick<SettingsView, 'words' | 'never'>>): Promise<SettingsView>;
  /** `null` forgets the key. */
  setKey(input: { key: string | null }): Promise<SettingsView>;
  listModels(input: { baseUrl: string }): Promise<string[]>;
  testModel(input: { baseUrl: string; name: string }): Promise<{ ok: boolean; message: string }>;

  /** Threads that the host was asked to show before this window connected. Each is given once. */
  takeLaunched(): Promise<Opened>;
}

/** What the service tells a front end. */
export interface ReviewEvents {
  /** A step began or ended, findings arrived, or the status changed. Ask for the view if the thread is shown. */
  threadChanged(summary: ThreadSummary): void;
  threadRemoved(thread: string): void;
  /** The OS or a second launch handed the host some posts: call `takeLaunched`. */
  launched(): void;
}

/** Each menu item that the window carries out. */
export type MenuCommand =
  | 'open'
  | 'open-folder'
  | 'save'
  | 'save-as'
  | 'export'
  | 'undo'
  | 'redo'
  | 'settings'
  | 'shortcuts'
  | 'sample';

/**
 * What Electron's preload puts on `window.stet`; in a browser there is none.
 * After `connect()`, the window gets the message `'stet:port'` with the service's `MessagePort`, and gets
 * another whenever the service has been restarted.
 */
export interface DesktopBridge {
  connect(): void;
  pathOf(file: File): string;
  chooseToOpen(kind: 'files' | 'folder'): Promise<string[]>;
  chooseToSave(suggestedName: string): Promise<string | null>;
  /** Asks where, and writes the file. Resolves to its path, or `null` if cancelled. */
  saveExport(file: ExportedFile): Promise<string | null>;
  onMenu(listener: (command: MenuCommand) => void): void;
}
