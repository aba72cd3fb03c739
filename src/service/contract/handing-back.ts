/** A review as a page or a file, and the way to its author and back. */
import type { ReplyRequest, ReviewRequest } from '../../document/pull-request.ts';
import type { ReviewOptions, ThreadView } from '../../document/thread.ts';
import type { Tally } from '../../export/word/proposals.ts';
import type { Preview } from '../../preview/index.ts';
import type { Opened } from './threads.ts';

export type { Preview };

export type ExportKind = 'markdown' | 'html' | 'patch' | 'report' | 'record' | 'docx' | 'github';

export interface ExportedFile {
  fileName: string;
  mediaType: string;
  base64: string;
}

export interface TakenAnswer {
  view: ThreadView;
  tally: Tally;
  /** The tally in a sentence. */
  summary: string;
}

/** All that sending would post, which is what the pull request does not have yet. */
export interface OutgoingReview {
  address: string;
  title: string;
  /** `null` where there is nothing new to review. */
  review: ReviewRequest | null;
  replies: (ReplyRequest & { path: string; answers: string })[];
  /** Points for which the review's text has no room. The next review takes them. */
  leftOut: number;
  hasToken: boolean;
  /** Names exactly this content. */
  seal: string;
}

export interface WordMethods {
  /**
   * Takes a Word file that `exportThread` made and the author has answered in. Without `thread` it goes to the
   * thread that it was made from, or else to `shown`.
   */
  importAnswer(input: {
    thread?: string;
    shown?: string;
    name: string;
    base64: string;
  }): Promise<TakenAnswer>;
}

export interface PullRequestMethods {
  /** Opens each changed post with its review comments. A post that is already open as it now is keeps its thread. */
  openPullRequest(input: { address: string; options?: ReviewOptions }): Promise<Opened>;
  /** The address of the pull request that a thread is of, if any. It asks nothing of GitHub. */
  pullRequestOf(input: { thread: string }): Promise<string | null>;
  /** For all of that pull request's posts. */
  outgoingReview(input: { thread: string }): Promise<OutgoingReview>;
  /** Posts only what `seal` names. Resolves to `false` if all of it was there already. */
  sendReview(input: { thread: string; seal: string }): Promise<boolean>;
  /** For the host of that address. `null` forgets it. */
  setGitHubToken(input: { address: string; token: string | null }): Promise<void>;
}

export interface HandingBackMethods extends WordMethods, PullRequestMethods {
  preview(input: { thread: string; allowRemote?: boolean }): Promise<Preview>;
  exportThread(input: { thread: string; as: ExportKind }): Promise<ExportedFile>;
  /** Rejects the undecided findings on lines that have not changed since a Git revision. */
  keepChanged(input: { thread: string; since: string }): Promise<ThreadView>;
}
