export type LineEnd = '\n' | '\r\n' | '\r';

export interface Position {
  line: number;
  column: number;
}

/** The offset at which each line starts. */
export function lineStarts(text: string): number[] {
  const starts = [0];
  for (const match of text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
  return starts;
}

/** Line and column, both from 1. */
export function positionAt(starts: readonly number[], offset: number): Position {
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

/** The line end that new lines should use at this place: that of the line itself, or else the text's first. */
export function lineEndAt(text: string, offset = 0): LineEnd {
  const pattern = /\r\n?|\n/g;
  pattern.lastIndex = text[offset] === '\n' && text[offset - 1] === '\r' ? offset - 1 : offset;
  const match = pattern.exec(text) ?? /\r\n?|\n/.exec(text);
  return (match?.[0] ?? '\n') as LineEnd;
}

export function withLineEnd(text: string, lineEnd: LineEnd): string {
  return text.replace(lineEnd === '\n' ? /\r\n?/g : /\r\n?|\n/g, lineEnd);
}
