/** Opening posts, deciding on findings, running the graph and saving. */
import type { BlockResult, RunPlan } from '../../document/code-block.ts';
import type { Category, Edit, Finding, Range, Status, ThreadFinding } from '../../document/finding.ts';
import type { Flavour } from '../../document/flavour.ts';
import type { Dialect } from '../../document/house-style.ts';
import type {
  GraphShape,
  ReviewOptions,
  ThreadSummary,
  ThreadView,
  TimelineEntry,
} from '../../document/thread.ts';
import type { CommentMethods } from './comments.ts';

export type * from './comments.ts';
export type * from '../../document/thread.ts';
export type { BlockResult, Category, Dialect, Finding, Flavour, Range, RunPlan, Status, ThreadFinding };

/** The answer to a click: small, however many findings there are. */
export interface Decided {
  revision: number;
  /** Every status that changed, those of linked fixes included. */
  statuses: Record<string, Status>;
  /** The whole view, where more than statuses changed. */
  view: ThreadView | null;
}

export interface Typed {
  taken: boolean;
  view: Omit<ThreadView, 'original' | 'draft'> & { original?: string };
}

export interface Opened {
  /** One for each post, in order. Their reviews are queued, and report through `threadChanged`. */
  threads: ThreadSummary[];
  errors: { path: string; message: string }[];
  /** Files in a folder that are pages, or are built from another file. Named by themselves, they open. */
  leftOut?: string[];
}

/** An image as a `data:` address, or why it is not shown. */
export type Picture = { src: string } | { why: string };

export interface FileReport {
  path: string;
  error?: string;
  findings: Finding[];
  notes: string[];
  /** Checks that were asked for and broke; they are among the notes too. */
  failures?: string[];
}

export interface ThreadMethods extends CommentMethods {
  /** Files and folders. In an app, a post with an open thread gives that thread. Resolves at once. */
  open(input: { paths: string[]; options?: ReviewOptions }): Promise<Opened>;
  /** A post with no path, as a browser gives it. */
  openContent(input: { name: string; base64: string; options?: ReviewOptions }): Promise<ThreadSummary>;
  openSample(): Promise<ThreadSummary>;
  /** Newest first. The search looks at names, paths and the posts' text. */
  threads(input?: { search?: string }): Promise<ThreadSummary[]>;
  thread(input: { thread: string }): Promise<ThreadView>;
  /** Those whose files differ from where their git branch left the main one; `null` if none is in a repository. */
  changedOnBranch(input: { threads: string[] }): Promise<string[] | null>;
  /** An image that the post names, if it is a file within the blog. */
  picture(input: { thread: string; address: string }): Promise<Picture>;
  rename(input: { thread: string; name: string }): Promise<void>;
  remove(input: { thread: string }): Promise<void>;

  /** Stored at once, also while the graph runs. Accepting a query marks it as seen. */
  decide(input: { thread: string; ids: string[]; status: Status }): Promise<Decided>;
  /** Gives a finding the reviewer's own replacement, or one of its alternatives, and accepts it. */
  choose(input: { thread: string; id: string; replacement: string }): Promise<ThreadView>;
  /** `choose` for several findings, as one step to undo. */
  chooseEach(input: { thread: string; picks: { id: string; replacement: string }[] }): Promise<ThreadView>;
  /**
   * A hand edit: `from` is the draft that was edited. Line ends may be `\n` throughout; the post keeps its own.
   * With `author`, the edits bear that name and are only proposed. With `inCells`, here and in `type`, the draft
   * is a notebook's `NotebookPage` and not its JSON.
   */
  editDraft(input: {
    thread: string;
    from: string;
    to: string;
    author?: string;
    inCells?: boolean;
  }): Promise<ThreadView>;
  /**
   * A hand edit that is stored at once and checked later, by `proceed`. It is `taken` only if the draft, with `\n`
   * for every line end, still has the `fingerprint` named in `from`; `edit` is of that text. Calls of one `run`
   * are one step to undo, and the last is safe to repeat. `original` is the fingerprint of the original that the
   * caller holds, which is then not sent back.
   */
  type(input: {
    thread: string;
    original: string;
    from: string;
    edit: Edit;
    run: string;
    inCells?: boolean;
  }): Promise<Typed>;
  undo(input: { thread: string }): Promise<ThreadView>;
  redo(input: { thread: string }): Promise<ThreadView>;
  /** "Add to dictionary" and "Never suggest this". Both reject the finding and its like. */
  silence(input: { thread: string; id: string; how: 'dictionary' | 'never' }): Promise<ThreadView>;

  /**
   * `draft` is what the reviewer sees: if the thread holds another, nothing is written.
   * A thread with no path is only marked as saved: the front end writes its `markdown` export first.
   */
  save(input: { thread: string; draft?: string; saveAs?: string; asUtf8?: boolean }): Promise<ThreadView>;
  restoreOriginal(input: { thread: string }): Promise<ThreadView>;

  /** Runs to the next breakpoint; at the review breakpoint it checks new typing, or looks whether the file changed. */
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
