import type { Edit, Range } from '../finding.ts';
import type { Passage } from '../passage.ts';
import { firstEndingAfter } from '../syntax/ranges.ts';

/** Characters that would turn into markup if a fix brought them in. */
const MARKUP = '\r\n\\`*_[]<>|{}$~';

/** A range of `passage.text`, in the post. An empty range sits right after the unit before it. */
export function toSourceRange(passage: Passage, { start, end }: Range): Range {
  if (start < end)
    return { start: passage.starts[start] ?? passage.end, end: passage.ends[end - 1] ?? passage.end };
  const at = passage.ends[start - 1] ?? passage.start;
  return { start: at, end: at };
}

export function touchesStandIn(passage: Pick<Passage, 'standIns'>, { start, end }: Range): boolean {
  const standIn = passage.standIns[firstEndingAfter(passage.standIns, start)];
  return standIn !== undefined && standIn.start < end;
}

/** The part of an edit that differs from the text. */
function narrow(text: string, edit: Edit): Edit {
  let { start, end, replacement } = edit;
  let same = 0;
  while (start + same < end && text[start + same] === replacement[same]) same++;
  start += same;
  replacement = replacement.slice(same);
  for (same = 0; end > start && text[end - 1] === replacement[replacement.length - 1 - same]; same++) end--;
  return { start, end, replacement: replacement.slice(0, replacement.length - same) };
}

/**
 * An edit of `passage.text`, as an edit of the post; `null` if it would cut markup or a stand-in.
 * What the edit leaves alone keeps its own source, entities and line ends included.
 */
export function toSourceEdit(text: string, passage: Passage, edit: Edit): Edit | null {
  if (edit.start < 0 || edit.end < edit.start || edit.end > passage.text.length) return null;
  const change = narrow(passage.text, edit);
  const placed = place(text, passage, edit, change);
  if (placed || change.replacement !== '') return placed;
  // In "the [the link]" either word can go, and only the first leaves the markup whole.
  let { start, end } = change;
  while (start > edit.start && passage.text[start - 1] === passage.text[end - 1])
    [start, end] = [start - 1, end - 1];
  return place(text, passage, edit, { start, end, replacement: '' });
}

/** `change` is the part of `edit` that differs. The result covers as much of `edit` as lies together with it. */
function place(text: string, passage: Passage, edit: Edit, change: Edit): Edit | null {
  const { starts, ends } = passage;
  const reserved = MARKUP + (passage.reserved ?? '');
  if (Array.from(change.replacement).some((unit) => reserved.includes(unit))) return null;
  if (touchesStandIn(passage, change)) return null;

  /** Whether nothing lies in the source between this unit and the one before. */
  const joined = (at: number): boolean => at > 0 && at < starts.length && ends[at - 1] === starts[at];
  for (let at = change.start; at < change.end; at++) {
    if ((at > change.start && !joined(at)) || starts[at] === ends[at]) return null;
  }
  if (change.start < change.end && !keepsMarkup(passage, change, joined)) return null;

  // Words put before a word go with that word, and anything else with what it follows.
  const leads = change.start === change.end && change.start === edit.start && edit.start < edit.end;
  const at = starts[change.start] ?? passage.end;
  const source = leads ? { start: at, end: at } : toSourceRange(passage, change);
  let first = change.start;
  let last = change.end;
  let { start, end } = source;
  const isPlain = (unit: number): boolean => !touchesStandIn(passage, { start: unit, end: unit + 1 });
  while (first > edit.start && ends[first - 1] === start && isPlain(first - 1))
    start = starts[--first] ?? start;
  while (last < edit.end && starts[last] === end && isPlain(last)) end = ends[last++] ?? end;
  return {
    start,
    end,
    replacement: text.slice(start, source.start) + change.replacement + text.slice(source.end, end),
  };
}

/** Emphasis and links break when they are left empty, or with a space just inside their marks. */
function keepsMarkup(passage: Passage, change: Edit, joined: (at: number) => boolean): boolean {
  const { text } = passage;
  const { start, end, replacement } = change;
  const opens = !joined(start);
  const closes = !joined(end);
  if (opens && closes && replacement === '') return false;
  if (opens && text[start] !== ' ' && (replacement[0] ?? text[end]) === ' ') return false;
  return !(closes && text[end - 1] !== ' ' && (replacement.at(-1) ?? text[start - 1]) === ' ');
}
