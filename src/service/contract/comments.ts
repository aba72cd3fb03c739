/** Comments on passages. They are stored at once, also on a saved thread, and undo does not touch them. */
import type { Comment, Remark } from '../../document/comments.ts';
import type { Range } from '../../document/finding.ts';
import type { ThreadView } from '../../document/thread.ts';

export type { Comment, Remark };

export interface NewCommentInput {
  thread: string;
  text: string;
  /**
   * A range of the original, words to look for, or a finding. A query that becomes a comment counts as
   * answered. Left out, the comment is on the whole post.
   */
  on?: (Range & { quote?: string }) | string | { finding: string };
  /** By default, the reviewer's name from the settings. */
  author?: string;
}

export interface CommentMethods {
  /** `comment` is the new comment's id. */
  comment(input: NewCommentInput): Promise<ThreadView & { comment: string }>;
  reply(input: { thread: string; id: string; text: string; author?: string }): Promise<ThreadView>;
  /** Rewords, resolves or reopens. */
  changeComment(input: {
    thread: string;
    id: string;
    text?: string;
    resolved?: boolean;
  }): Promise<ThreadView>;
  removeComment(input: { thread: string; id: string }): Promise<ThreadView>;
}
