/** What a thread knows of the pull request that it is of. */
import { WHOLE_POST } from '../../document/comments.ts';
import { gitLineStarts, type Lines, type PostedComment } from '../../document/pull-request.ts';
import type { ThreadView } from '../../document/thread.ts';
import type { ReviewedPost } from '../../export/github/review.ts';
import { addComment, addReply } from '../../review/threads/comments.ts';
import type { ReviewStore } from '../../review/threads/records.ts';
import { Handovers } from '../../store/handovers.ts';

export interface PullPost {
  address: string;
  /** The commit that the pull request was at when it was last opened, and the post's blob there. */
  head: string;
  blob: string;
  path: string;
  hunks?: Lines[];
  /** For each of GitHub's comments that was taken in, the thread's comment that it began or is a reply in. A reply is also under its first comment's id and its own time, which tell it from the reviewer's. */
  taken: Record<string, string>;
  /** What Stet has sent, which is not taken in again. */
  sent: string[];
}

export function pullPosts({ db }: ReviewStore): Handovers<PullPost> {
  return new Handovers<PullPost>(db, 'pull-request');
}

/** GitHub may change the line ends of what it is given, and trims it. */
export function asPosted(body: string): string {
  return body.replaceAll('\r\n', '\n').trim();
}

/** Adds the comments that the thread does not have yet, and gives `taken` as it then is. */
export function takeComments(
  store: ReviewStore,
  thread: string,
  post: PullPost,
  all: readonly PostedComment[],
): PullPost['taken'] {
  const original = store.texts.get(thread, store.threads.get(thread).post.text);
  const starts = gitLineStarts(original);
  const taken = { ...post.taken };
  const posted = all.filter(({ path }) => path === post.path);
  const answered = new Set(posted.map(({ parent }) => parent));
  for (const { id, parent, lines, author, body, at } of posted) {
    const [remark, root] = [{ author, text: asPosted(body), at }, taken[parent ?? '']];
    // A comment of the reviewer's own is in the thread already. It is needed again only to hold its replies.
    if (id in taken || (post.sent.includes(remark.text) && !answered.has(id))) continue;
    if (root !== undefined) {
      if (store.comments.all(thread).some((each) => each.id === root)) addReply(store, thread, root, remark);
      taken[id] = taken[`${parent} ${at}`] = root;
    } else {
      const start = lines ? starts[lines.first - 1] : undefined;
      const words = original.slice(start, starts[lines?.last ?? 0]).trimEnd();
      const place = start === undefined ? WHOLE_POST : { start, end: start + words.length };
      taken[id] = addComment(store, thread, { ...place, ...remark });
    }
  }
  return taken;
}

/** The thread without the comments that came from GitHub, which has them already. */
export function reviewedPost(view: ThreadView, { path, hunks, taken }: PullPost): ReviewedPost {
  const theirs = new Set(Object.values(taken));
  return { view: { ...view, comments: view.comments.filter(({ id }) => !theirs.has(id)) }, path, hunks };
}
