/** Where the changes, queries and comments of a review stand in an editor's text, whose line ends are all `\n`. */
import type { ChangeSet, Text } from '@codemirror/state';
import type { Tied } from '../../src/document/choices.ts';
import { findWords } from '../../src/document/comments.ts';
import { applyEdits, DraftMap } from '../../src/document/edits.ts';
import type { Edit, Flag, Range } from '../../src/document/finding.ts';
import { withLineEnd } from '../../src/document/lines.ts';
import type { NotebookPage } from '../../src/document/notebook/page.ts';
import { HAND_EDIT } from '../../src/document/own-edits.ts';
import { firstIndex } from '../../src/document/syntax/ranges.ts';
import type { BlockResult, ThreadFinding } from '../../src/service/contract.ts';
import { differences, type Grain } from './differences.ts';

export interface Span {
  from: number;
  to: number;
}

/** The text is the draft, but for `before`, where it is the original. Only `both` shows the other's words too. */
export type Side = 'both' | 'before' | 'after';

export interface Change extends Span {
  id: string;
  /** What the other side has in this place. */
  other: string;
  isTyped: boolean;
}

export interface Mark extends Span {
  id: string;
  /** A fix shows through its changes; `stet` is a fix that was rejected, and `settled` what needs no more. */
  look: 'fix' | 'query' | 'stet' | 'settled' | 'comment';
}

export interface Tracking {
  side: Side;
  /** In order, and apart. */
  changes: readonly Change[];
  marks: readonly Mark[];
  results: readonly (Span & { block: BlockResult })[];
  /** Where the original has a CRLF, which is one unit here. */
  crlfs: readonly number[];
  /** For a notebook: its original, and where its cells are in the text. */
  notebook?: { page: NotebookPage; cells: readonly Span[] };
}

export interface Reviewed {
  original: string;
  /** In order, and apart. */
  fixes: readonly (Edit & { id: string } & Partial<Pick<Flag, 'rule' | 'category'>>)[];
  findings?: readonly Tied<ThreadFinding>[];
  comments?: readonly (Range & { id: string; quote: string; resolved?: boolean })[];
  blocks?: readonly BlockResult[];
  page?: NotebookPage;
}

/** The id of a change that the service has not heard of yet. */
const UNSENT = 'unsent';

export function grainOf({ rule, category }: Partial<Pick<Flag, 'rule' | 'category'>>): Grain {
  if (rule === HAND_EDIT) return 'whole';
  return category === 'code' || category === 'render' || category === 'link' ? 'word' : 'phrase';
}

function lookOf({ replacement, status }: ThreadFinding): Mark['look'] {
  if (replacement === null) return status === 'proposed' ? 'query' : 'settled';
  return status === 'rejected' ? 'stet' : 'fix';
}

const plain = (text: string): string => withLineEnd(text, '\n');

/** The words in the reviewer's own edit that a query is about, as offsets into that edit. */
function doubtedWords({ inEdit, alternatives }: Tied<ThreadFinding>): Range[] {
  if (!inEdit) return [];
  const { words, start, end } = inEdit;
  const own = { start: plain(words.slice(0, start)).length, end: plain(words.slice(0, end)).length };
  const others = alternatives.flatMap((each) => differences(plain(words), plain(each), 'word'));
  return [own, ...others.filter((other) => other.end < own.start || other.start > own.end)];
}

export function track(reviewed: Reviewed, side: Side): { text: string; tracking: Tracking } {
  const { findings, comments = [], blocks = [], page } = reviewed;
  const crlfs = Array.from(reviewed.original.matchAll(/\r\n/g), ({ index }) => index);
  const shorten = (offset: number): number => offset - firstIndex(crlfs, (crlf) => crlf >= offset);
  const short = ({ start, end }: Range): Range => ({ start: shorten(start), end: shorten(end) });
  const original = plain(reviewed.original);
  const fixes = reviewed.fixes.map((fix) => ({ ...fix, ...short(fix), replacement: plain(fix.replacement) }));
  const text = side === 'before' ? original : applyEdits(original, fixes);

  const changes: Change[] = [];
  const placed = new Map<string, Span>();
  const parts: Edit[] = [];
  let shift = 0;
  for (const fix of fixes) {
    const from = fix.start + shift;
    for (const part of differences(original.slice(fix.start, fix.end), fix.replacement, grainOf(fix))) {
      const [start, end, { replacement }] = [fix.start + part.start, fix.start + part.end, part];
      const [own, other] =
        side === 'before' ? [end - start, replacement] : [replacement.length, original.slice(start, end)];
      changes.push({
        from: start + shift,
        to: start + shift + own,
        id: fix.id,
        other,
        isTyped: fix.rule === HAND_EDIT,
      });
      if (side === 'before') continue;
      shift += replacement.length - (end - start);
      parts.push({ start, end, replacement });
    }
    placed.set(fix.id, { from, to: fix.end + shift });
  }

  const map = new DraftMap(parts);
  function spanOf(range: Range): Span {
    const { start, end } = map.toDraft(short(range));
    return { from: start, to: end };
  }
  /** With all that was inserted at its ends. */
  function reachOf(range: Range): Span {
    const { from, to } = spanOf(range);
    const near = map.near(short(range), 'edit').map(({ draft }) => draft);
    return { from: Math.min(from, near[0]?.start ?? from), to: Math.max(to, near.at(-1)?.end ?? to) };
  }
  function within({ from, to }: Span, find: (words: string) => Range | null): Span | null {
    const found = find(text.slice(from, to));
    return found && { from: from + found.start, to: from + found.end };
  }

  const marks = (findings ?? []).flatMap((finding): Mark[] => {
    const { id, inEdit } = finding;
    const look = lookOf(finding);
    const at =
      inEdit && look === 'query'
        ? within(reachOf(finding), (words) => exactly(words, plain(inEdit.words)))
        : null;
    if (!at) return [{ ...(placed.get(id) ?? spanOf(finding)), id, look }];
    return doubtedWords(finding).map(({ start, end }) => ({
      from: at.from + start,
      to: at.from + end,
      id,
      look,
    }));
  });
  if (!findings) for (const [id, span] of placed) marks.push({ ...span, id, look: 'fix' });
  for (const { id, quote, resolved, ...range } of comments) {
    const span = within(reachOf(range), (words) => findWords(words, quote)) ?? spanOf(range);
    marks.push({ ...span, id, look: resolved || span.from === span.to ? 'settled' : 'comment' });
  }
  const results = blocks.map((block) => ({ ...spanOf(block), block }));
  const notebook = page && { page, cells: page.cells.map(reachOf) };
  return { text, tracking: { side, changes, marks, results, crlfs, notebook } };
}

function exactly(text: string, words: string): Range | null {
  const start = text.indexOf(words);
  return start < 0 ? null : { start, end: start + words.length };
}

/** A place in the text as an offset into the original. One inside a change stands for all that it replaces. */
export function toOriginal(
  { side, changes, crlfs }: Tracking,
  position: number,
  edge: 'start' | 'end',
): number {
  let short = position;
  for (const { from, to, other } of side === 'before' ? [] : changes) {
    if (from > position || (from === position && (edge === 'end' || from < to))) break;
    if (to <= position) short += other.length - (to - from);
    else short += from - position + (edge === 'end' ? other.length : 0);
  }
  return short + firstIndex(crlfs, (crlf, earlier) => crlf - earlier >= short);
}

const WORD_BEFORE = /[\p{L}\p{M}\p{N}_]*$/u;
const WORD_AFTER = /^[\p{L}\p{M}\p{N}_]*/u;
const LONGEST_WORD = 60;

/** The stretches that some typing disturbs: whole words, with every change that they cut into or go on from. */
function stretchesOf(
  changes: readonly Change[],
  typing: ChangeSet,
  doc: Text,
): (Span & { held: Change[] })[] {
  const stretches: (Span & { held: Change[] })[] = [];
  typing.iterChangedRanges((start, end) => {
    let from =
      start - (WORD_BEFORE.exec(doc.sliceString(Math.max(0, start - LONGEST_WORD), start))?.[0].length ?? 0);
    let to = end + (WORD_AFTER.exec(doc.sliceString(end, end + LONGEST_WORD))?.[0].length ?? 0);
    for (;;) {
      const held = changes.filter((change) =>
        change.isTyped || change.from === change.to
          ? change.from <= to && change.to >= from
          : change.from < to && change.to > from,
      );
      const last = (stretches.at(-1)?.to ?? -1) >= from ? stretches.pop() : undefined;
      const all = [{ from, to }, ...held, ...(last ? [last] : [])];
      const grown = {
        from: Math.min(...all.map((each) => each.from)),
        to: Math.max(...all.map((each) => each.to)),
      };
      if (grown.from === from && grown.to === to) return void stretches.push({ from, to, held });
      ({ from, to } = grown);
    }
  });
  return stretches;
}

/** Tracks typing on the spot. The service's own account of it follows within a moment, and takes its place. */
export function withTyping(tracking: Tracking, typing: ChangeSet, before: Text, after: Text): Tracking {
  if (typing.empty) return tracking;
  const changes: Change[] = [];
  let next = 0;
  let shift = 0;
  function passUpTo(limit: number, held: Change[]): void {
    for (
      let change;
      (change = tracking.changes[next]) && (change.to <= limit || held.includes(change));
      next++
    ) {
      if (held.includes(change)) continue;
      changes.push(shift === 0 ? change : { ...change, from: change.from + shift, to: change.to + shift });
    }
  }
  for (const { from, to, held } of stretchesOf(tracking.changes, typing, before)) {
    passUpTo(from, held);
    const undone = held.map((each) => ({
      start: each.from - from,
      end: each.to - from,
      replacement: each.other,
    }));
    const old = applyEdits(before.sliceString(from, to), undone);
    const [start, end] = [from + shift, typing.mapPos(to, 1)];
    const id = held.find(({ isTyped }) => isTyped)?.id ?? UNSENT;
    for (const part of differences(old, after.sliceString(start, end), 'whole')) {
      const at = start + part.start;
      changes.push({
        from: at,
        to: at + part.replacement.length,
        id,
        other: old.slice(part.start, part.end),
        isTyped: true,
      });
    }
    shift = end - to;
  }
  passUpTo(Infinity, []);

  function moved<T extends Span>(span: T): T {
    const from = typing.mapPos(span.from, 1);
    const to = Math.max(from, typing.mapPos(span.to, -1));
    return from === span.from && to === span.to ? span : { ...span, from, to };
  }
  const grown = ({ from, to }: Span): Span => ({ from: typing.mapPos(from, -1), to: typing.mapPos(to, 1) });
  const { marks, results, notebook } = tracking;
  return {
    ...tracking,
    changes,
    marks: marks.map(moved),
    results: results.map(moved),
    notebook: notebook && { ...notebook, cells: notebook.cells.map(grown) },
  };
}
