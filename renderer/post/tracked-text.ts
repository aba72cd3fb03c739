/** Lays a post and its changes out as one text, in which deleted and inserted words stand side by side. */
import { byPosition, editsBetween } from '../../src/document/edits.ts';
import type { Edit, Range } from '../../src/document/finding.ts';
import { withLineEnd } from '../../src/document/lines.ts';

/** `before` leaves the insertions out, and `after` the deletions. */
export type Side = 'both' | 'before' | 'after';

export interface Change extends Edit {
  id: string;
}

/** A stretch of the original, and where it stands in the tracked text. */
export interface Piece extends Range {
  kind: 'same' | 'del' | 'ins';
  from: number;
  to: number;
  id: string | null;
}

/** Line ends are all `\n`, as the editor holds them. The pieces are in order, and cover the text. */
export interface TrackedText {
  text: string;
  pieces: Piece[];
}

/** Two spaces that become three are one space more. */
function withoutSharedBlanks({ start, end, replacement }: Edit, before: string): Edit {
  let shared = 0;
  while (start + shared < end && replacement[shared] === ' ' && before[start + shared] === ' ') shared++;
  return { start: start + shared, end, replacement: replacement.slice(shared) };
}

const narrowed = new WeakMap<Edit, Edit[]>();

/**
 * The words of an edit that really differ, with offsets from its start. Changes with only a space between
 * them are shown as one, since a phrase reads more easily than its words by turns.
 */
export function differingWords(edit: Edit, before: string): Edit[] {
  let words = narrowed.get(edit);
  if (words) return words;
  words = [];
  for (const next of editsBetween(before, edit.replacement)) {
    const last = words.at(-1);
    if (last && before.slice(last.end, next.start) === ' ') {
      last.end = next.end;
      last.replacement += ` ${next.replacement}`;
    } else words.push(withoutSharedBlanks(next, before));
  }
  narrowed.set(edit, words);
  return words;
}

/** The changes must be in order, and must not collide. */
export function track(original: string, changes: readonly Change[], side: Side): TrackedText {
  const pieces: Piece[] = [];
  let text = '';
  let at = 0;
  function add(kind: Piece['kind'], end: number, id: string | null, source = original.slice(at, end)): void {
    const hidden = (kind === 'del' && side === 'after') || (kind === 'ins' && side === 'before');
    const shown = hidden ? '' : withLineEnd(source, '\n');
    if (shown) pieces.push({ kind, start: at, end, from: text.length, to: text.length + shown.length, id });
    text += shown;
    at = end;
  }
  for (const change of changes) {
    for (const word of differingWords(change, original.slice(change.start, change.end))) {
      add('same', change.start + word.start, null);
      add('del', change.start + word.end, change.id);
      add('ins', at, change.id, word.replacement);
    }
  }
  add('same', original.length, null);
  return { text, pieces };
}

export function changesBetween(before: string, after: string): Change[] {
  return editsBetween(before, after)
    .sort(byPosition)
    .map((edit, index) => ({ ...edit, id: String(index) }));
}
