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
  return diffUnits(before, after, splitLines, 0).flatMap((lines) =>
    diffUnits(before.slice(lines.start, lines.end), lines.replacement, splitWords, lines.start),
  );
}

/** Maps ranges between a text and the draft that some edits make of it. */
export class DraftMap {
  /** Each edit with the range that its replacement has in the draft, in order. */
  private readonly placed: { edit: Edit; draft: Range }[];

  constructor(edits: readonly Edit[]) {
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

  /** The edits that a range of the draft cuts into or spans, with their ranges in the draft. */
  touchedBy(range: Range): { edit: Edit; draft: Range }[] {
    const original = this.toOriginal(range);
    return this.placed.filter(({ edit, draft }) => collide(draft, range) || collide(edit, original));
  }

  private map(range: Range, from: 'edit' | 'draft', to: 'edit' | 'draft'): Range {
    let { start, end } = range;
    for (const pair of this.placed) {
      const source = pair[from];
      const target = pair[to];
      if (source.start > range.end) break;
      if (source.end <= range.start) start = target.end + range.start - source.end;
      else if (source.start < range.start) start = target.start;
      if (source.start >= range.end) continue;
      end = source.end <= range.end ? target.end + range.end - source.end : target.end;
    }
    return { start, end: Math.max(start, end) };
  }
}
