/** What a Word file was made from. It is kept with the thread, as the review may move on before the answer comes. */
import { createHash } from 'node:crypto';
import { fixesIn } from '../../document/choices.ts';
import { isOnWholePost, type Remark } from '../../document/comments.ts';
import { applyEdits, byPosition, DraftMap, editsBetween } from '../../document/edits.ts';
import type { Edit, Range } from '../../document/finding.ts';
import type { Flavour } from '../../document/flavour.ts';
import { HAND_EDIT } from '../../document/own-edits.ts';
import type { ThreadView } from '../../document/thread.ts';
import { changesIn, openQueriesIn, questionOf, reasonOf } from '../for-author.ts';

export const STET = 'Stet';

/** One tracked change. Its range is that of its new words, in the draft. */
export interface Tracked extends Range {
  removed: string;
  by: string;
  /** The id of the fix that it is part of. */
  fix: string;
}

/** A comment in the file's margin. Its range is in the draft. */
export interface Note extends Range, Omit<Remark, 'at'> {
  at?: string;
  replies: Remark[];
  resolved: boolean;
  /** The id of the thread's comment that it is. A reason or a query has none. */
  comment?: string;
}

export interface Sent {
  /** The original's hash and then that of this value and its thread, in hexadecimal. The file carries it in a bookmark. */
  id: string;
  draft: string;
  flavour: Flavour;
  changes: Tracked[];
  notes: Note[];
}

export const BOOKMARK = '_Stet_';

export function shortHash(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}

export function sentOf(view: ThreadView, reviewer: string): Sent {
  const { original, flavour } = view;
  const fixes = fixesIn(view.findings).sort(byPosition);
  const map = new DraftMap(fixes);
  const changes = map.near({ start: 0, end: Infinity }).flatMap(({ edit: fix, draft }) => {
    const by = fix.author ?? (fix.source === 'you' ? reviewer : STET);
    const parts = new DraftMap<Edit>(editsBetween(fix.original, fix.replacement));
    return parts.near({ start: 0, end: Infinity }).map(({ edit, draft: { start, end } }): Tracked => {
      const removed = fix.original.slice(edit.start, edit.end);
      return { start: draft.start + start, end: draft.start + end, removed, by, fix: fix.id };
    });
  });
  const over = (range: Range): Range => {
    const places = [
      map.toDraft(range),
      ...map
        .near(range, 'edit')
        .filter(({ edit }) => edit.start >= range.start && edit.end <= range.end)
        .map(({ draft }) => draft),
    ];
    return {
      start: Math.min(...places.map(({ start }) => start)),
      end: Math.max(...places.map(({ end }) => end)),
    };
  };
  const said = (range: Range, text: string): Note => ({
    ...over(range),
    author: STET,
    text,
    replies: [],
    resolved: false,
  });
  const notes = [
    ...changesIn(view)
      .filter(({ rule, source }) => rule !== HAND_EDIT && source !== 'author')
      .map((change) => said(change, reasonOf(change))),
    ...openQueriesIn(view).map((query) => said(query, questionOf(query))),
    ...view.comments.map(({ id, author, text, at, replies, resolved, ...place }): Note => {
      return {
        ...(isOnWholePost(place) ? { start: 0, end: 0 } : over(place)),
        author,
        text,
        at,
        replies,
        resolved,
        comment: id,
      };
    }),
  ].sort(byPosition);
  const sent = { draft: applyEdits(original, fixes), flavour, changes, notes };
  return { id: shortHash(original) + shortHash([view.thread, sent]), ...sent };
}
