import { diffArrays } from 'diff';
import type { Edit, Range } from './finding.ts';

export function byPosition(a: Range, b: Range): number {
  return a.start - b.start || a.end - b.end;
}

/** Whether two edits cannot both be made. Two insertions at one place collide, as their order is unknown. */
export function collide(a: Range, b: Range): boolean {
  return (a.start < b.end && b.start < a.end) || (a.start === b.start && a.end === b.end);
}

/** The text with the edits made. They may come in any order, and must not collide. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let from = 0;
  for (const edit of edits.toSorted(byPosition)) {
    if (edit.start < from || edit.end < edit.start || edit.end > text.length) {
      throw new RangeError(`The edit at ${edit.start}..${edit.end} overlaps another or leaves the text.`);
    }
    result += text.slice(from, edit.start) + edit.replacement;
    from = edit.end;
  }
  return result + text.slice(from);
}

/** Line ends, words, runs of spaces and single marks: the units in which a change is shown. */
function splitWords(text: string): string[] {
  return text.match(/\r\n|[\p{L}\p{M}\p{N}_]+(?:['’][\p{L}\p{M}]+)*|[ \t]+|[^]/gu) ?? [];
}

function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

/** Past this many differing units a stretch counts as rewritten, which bounds the time that a diff takes. */
const MAX_DIFFERENCES = 2000;

function diffUnits(before: string, after: string, split: (text: string) => string[], base: number): Edit[] {
  const parts = diffArrays(split(before), split(after), { maxEditLength: MAX_DIFFERENCES });
  if (!parts) return [{ start: base, end: base + before.length, replacement: after }];
  const edits: Edit[] = [];
  let at = base;
  let open: Edit | null = null;
  for (const part of parts) {
    const value = part.value.join('');
    if (!part.added && !part.removed) {
      open = null;
      at += value.length;
      continue;
    }
    if (!open) edits.push((open = { start: at, end: at, replacement: '' }));
    if (part.added) open.replacement += value;
    else open.end = at += value.length;
  }
  return edits;
}

/** The word-level edits that turn `before` into `after`, in order, with offsets into `before`. */
export function editsBetween(before: string, after: string): Edit[] {
  if (before === after) return [];
  return diffUnits(before, after, splitLines, 0).flatMap((lines) =>
    diffUnits(before.slice(lines.start, lines.end), lines.replacement, splitWords, lines.start),
  );
}

/** An edit with the range that its replacement has in the draft. */
export interface Placed<T extends Edit> {
  edit: T;
  draft: Range;
}

/** Maps ranges between a text and the draft that some edits make of it. */
export class DraftMap<T extends Edit = Edit> {
  private readonly placed: Placed<T>[];

  constructor(edits: readonly T[]) {
    let shift = 0;
    this.placed = edits.toSorted(byPosition).map((edit) => {
      const start = edit.start + shift;
      shift += edit.replacement.length - (edit.end - edit.start);
      return { edit, draft: { start, end: start + edit.replacement.length } };
    });
  }

  /** A range of the draft, in the original. It grows to hold every edit that it cuts into. */
  toOriginal(range: Range): Range {
    return this.map(range, 'draft', 'edit');
  }

  /** A range of the original, in the draft. It grows in the same way. */
  toDraft(range: Range): Range {
    return this.map(range, 'edit', 'draft');
  }

  /** The edits that overlap or border on a range of the draft, or of the original. */
  near(range: Range, side: 'draft' | 'edit' = 'draft'): Placed<T>[] {
    return this.placed.slice(
      this.countWhile((pair) => pair[side].end < range.start),
      this.countWhile((pair) => pair[side].start <= range.end),
    );
  }

  /** The edits that stand in the way of changing a range of the draft. */
  touchedBy(range: Range): Placed<T>[] {
    const original = this.toOriginal(range);
    return this.near(range).filter(({ edit, draft }) => collide(draft, range) || collide(edit, original));
  }

  private countWhile(holds: (pair: Placed<T>) => boolean): number {
    let low = 0;
    let high = this.placed.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(this.placed[middle] as Placed<T>)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private map(range: Range, from: 'edit' | 'draft', to: 'edit' | 'draft'): Range {
    const passed = this.countWhile((pair) => pair[from].end <= range.start);
    const [before, around] = [this.placed[passed - 1], this.placed[passed]];
    let start = before ? before[to].end + range.start - before[from].end : range.start;
    if (around && around[from].start < range.start) start = around[to].start;
    const last = this.placed[this.countWhile((pair) => pair[from].start < range.end) - 1];
    const end = last ? last[to].end + Math.max(0, range.end - last[from].end) : range.end;
    return { start, end: Math.max(start, end) };
  }
}

const PAGE = 256;

/** Even slots are the gaps between characters, and odd slots the characters. */
function slotsOf({ start, end }: Range): [first: number, last: number] {
  return start === end ? [2 * start, 2 * end] : [2 * start + 1, 2 * end - 1];
}

/** The places in a text that edits have taken, to find collisions among many in linear time. */
export class Claims<T extends Range> {
  /** Each slot's owner, in pages that are made as they are needed: most of a text is claimed by nothing. */
  private readonly pages = new Map<number, (T | undefined)[]>();

  /** The first claim that the range collides with. */
  holder(range: Range): T | undefined {
    const [first, last] = slotsOf(range);
    for (let base = first - (first % PAGE); base <= last; base += PAGE) {
      const page = this.pages.get(base);
      const owner = page?.slice(Math.max(0, first - base), last - base + 1).find(Boolean);
      if (owner) return owner;
    }
    return undefined;
  }

  claim(range: T): void {
    const [first, last] = slotsOf(range);
    for (let base = first - (first % PAGE); base <= last; base += PAGE) {
      const page = this.pages.get(base) ?? Array<T | undefined>(PAGE);
      this.pages.set(base, page.fill(range, Math.max(0, first - base), last - base + 1));
    }
  }
}
