import type { Range } from '../finding.ts';

/** A line without its line end. */
export interface Line extends Range {
  text: string;
}

const LINE_END = /[\r\n]/g;

export function lineEnd(text: string, offset: number): number {
  LINE_END.lastIndex = offset;
  return LINE_END.exec(text)?.index ?? text.length;
}

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

export function lineAt(text: string, offset: number): Line {
  const start = lineStart(text, offset);
  const end = lineEnd(text, offset);
  return { start, end, text: text.slice(start, end) };
}

export function lineBefore(text: string, { start }: Range): Line | null {
  if (start === 0) return null;
  return lineAt(text, start - (start > 1 && text.startsWith('\r\n', start - 2) ? 2 : 1));
}

export function lineAfter(text: string, { end }: Range): Line | null {
  if (end >= text.length) return null;
  return lineAt(text, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

/** The lines of a range; the first and the last are cut to it. */
export function linesOf(text: string, range: Range): Line[] {
  const parts = text.slice(range.start, range.end).split(/(\r\n?|\n)/);
  const lines: Line[] = [];
  let start = range.start;
  for (const [index, part] of parts.entries()) {
    if (index % 2 === 0) lines.push({ start, end: start + part.length, text: part });
    start += part.length;
  }
  return lines;
}

/** A line that is empty, also within a quotation. */
export const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)[ \t>]*[\r\n]/;

export function isBlank(line: Line | null): boolean {
  return line === null || /^[ \t>]*$/.test(line.text);
}
