import { diffArrays } from 'diff';
import { Claims } from './edits.ts';
import type { Range } from './finding.ts';
import { lineStarts } from './lines.ts';

/** Past this many changed lines all count as changed, which bounds the time that a diff takes. */
const MAX_CHANGED_LINES = 4000;

function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

/** The lines of `after` that are new or changed, each with its line end. Line ends alone are no change. */
export function changedLines(before: string, after: string): Range[] {
  const starts = [...lineStarts(after), after.length + 1];
  const parts = diffArrays(linesOf(before), linesOf(after), { maxEditLength: MAX_CHANGED_LINES });
  if (!parts) return [{ start: 0, end: after.length + 1 }];
  let line = 0;
  return parts.flatMap(({ added, removed, count }) => {
    const start = starts[line] ?? 0;
    if (!removed) line += count;
    return added ? [{ start, end: starts[line] ?? 0 }] : [];
  });
}

/** Tells whether a range of `after` touches a line that is new or changed. */
export function touchesChange(before: string, after: string): (range: Range) => boolean {
  const lines = new Claims<Range>();
  for (const range of changedLines(before, after)) lines.claim(range);
  return ({ start, end }) => lines.holder({ start, end: Math.max(end, start + 1) }) !== undefined;
}
