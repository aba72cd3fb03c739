/** Keeps a thread's comments. Each stays tied to the text that it was made on, and is followed from there. */
import { randomBytes } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { type Comment, follower, type Remark } from '../../document/comments.ts';
import { byPosition } from '../../document/edits.ts';
import type { Range } from '../../document/finding.ts';
import { StetError } from '../../document/stet-error.ts';
import type { Ref } from '../../store/texts.ts';
import { settingsIn } from '../settings.ts';
import type { ReviewStore, StoredComment } from './records.ts';

/** With no author, it is the reviewer's. */
export type NewRemark = Pick<Remark, 'text'> & Partial<Remark>;

export interface NewComment extends Range, NewRemark {
  quote?: string;
  replies?: NewRemark[];
  resolved?: boolean;
}

const UNNAMED = 'Editor';
const LONGEST_QUOTE = 2000;

const followers = new LRUCache<string, ReturnType<typeof follower>>({ max: 8 });

function signed(store: ReviewStore, { author, text, at }: NewRemark): Remark {
  return {
    author: author || settingsIn(store).reviewer.trim() || UNNAMED,
    text,
    at: at ?? new Date().toISOString(),
  };
}

/** The range is of the thread's original as it is now. Gives the comment's id. */
export function addComment(store: ReviewStore, thread: string, comment: NewComment): string {
  const { start, end, replies = [], resolved = false } = comment;
  const post = store.threads.get(thread).post.text;
  const original = store.texts.get(thread, post);
  if (start > end || end > original.length) throw new StetError('That passage is not in the post.');
  const id = `c${randomBytes(4).toString('hex')}`;
  store.comments.put(thread, {
    id,
    start,
    end,
    ...signed(store, comment),
    quote: (comment.quote ?? original.slice(start, end)).slice(0, LONGEST_QUOTE).toWellFormed(),
    replies: replies.map((reply) => signed(store, reply)),
    resolved,
    post,
  });
  return id;
}

export function commentNamed(store: ReviewStore, thread: string, id: string): StoredComment {
  const comment = store.comments.all(thread).find((each) => each.id === id);
  if (!comment) throw new StetError(`Thread ${thread} has no comment “${id}”.`);
  return comment;
}

export function addReply(store: ReviewStore, thread: string, id: string, reply: NewRemark): void {
  const comment = commentNamed(store, thread, id);
  store.comments.put(thread, { ...comment, replies: [...comment.replies, signed(store, reply)] });
}

export function changeComment(
  store: ReviewStore,
  thread: string,
  id: string,
  change: Partial<Pick<Comment, 'text' | 'resolved'>>,
): void {
  store.comments.put(thread, { ...commentNamed(store, thread, id), ...change });
}

/** In reading order, with offsets into the given text. */
export function commentsOn(store: ReviewStore, thread: string, text: Ref<string>): Comment[] {
  const placed = store.comments.all(thread).map(({ post, ...comment }): Comment => {
    if (post === text) return comment;
    const follow =
      followers.get(post + text) ?? follower(store.texts.get(thread, post), store.texts.get(thread, text));
    followers.set(post + text, follow);
    return { ...comment, ...follow(comment) };
  });
  return placed.sort(byPosition);
}
