import type { Snippet } from '../code-block.ts';
import type { Edit, Range } from '../finding.ts';
import { lineEndAt, lineStarts, positionAt } from '../lines.ts';

export interface Line {
  text: string;
  /** Where `text` starts in the post. */
  start: number;
}

export function snippetOf(lines: readonly Line[], margin: string | null): Snippet {
  return { text: lines.map((line) => line.text).join('\n'), starts: lines.map((line) => line.start), margin };
}

export function linesOf(snippet: Snippet): Line[] {
  const texts = snippet.text.split('\n');
  return snippet.starts.map((start, index) => ({ text: texts[index] ?? '', start }));
}

export function dropStart(line: Line, length: number): Line {
  const dropped = Math.min(length, line.text.length);
  return { text: line.text.slice(dropped), start: line.start + dropped };
}

export function isBlank(line: Line): boolean {
  return line.text.trim() === '';
}

export function trimBlankLines(lines: readonly Line[]): Line[] {
  const first = lines.findIndex((line) => !isBlank(line));
  return first < 0 ? [] : lines.slice(first, lines.findLastIndex((line) => !isBlank(line)) + 1);
}

/** The range of a line, from 1, without its indentation. A line past the end gives the last one. */
export function lineRange(text: string, line: number): Range {
  const starts = lineStarts(text.trimEnd());
  const start = starts[Math.max(0, Math.min(line, starts.length) - 1)] ?? 0;
  const next = text.indexOf('\n', start);
  const whole = text.slice(start, next < 0 ? text.length : next);
  const end = start + whole.trimEnd().length;
  return { start: end - whole.trim().length, end };
}

export function lineOf(text: string, offset: number): number {
  return positionAt(lineStarts(text), offset).line;
}

const startsOfSnippet = new WeakMap<Snippet, number[]>();

export function toPostRange(snippet: Snippet, range: Range): Range {
  const starts = startsOfSnippet.get(snippet) ?? lineStarts(snippet.text);
  startsOfSnippet.set(snippet, starts);
  const place = (offset: number): number => {
    const { line, column } = positionAt(starts, offset);
    return (snippet.starts[line - 1] ?? 0) + column - 1;
  };
  return { start: place(range.start), end: place(range.end) };
}

/** The same edit in the post; `null` if it cannot be made there without changing more than it says. */
export function toPostEdit(text: string, snippet: Snippet, edit: Edit): Edit | null {
  const range = toPostRange(snippet, edit);
  const firstLine = snippet.text.slice(edit.start, edit.end).split('\n', 1)[0] ?? '';
  if (!text.startsWith(firstLine, range.start) || /```|~~~|<\/script/i.test(edit.replacement)) return null;
  if (!edit.replacement.includes('\n')) return { ...range, replacement: edit.replacement };
  if (snippet.margin === null) return null;
  return {
    ...range,
    replacement: edit.replacement.split('\n').join(lineEndAt(text, range.start) + snippet.margin),
  };
}

/** An edit of the post as an edit of the snippet; `null` unless it lies within one of its lines. */
export function fromPostEdit(snippet: Snippet, edit: Edit): Edit | null {
  let at = 0;
  for (const line of linesOf(snippet)) {
    if (edit.start >= line.start && edit.end <= line.start + line.text.length) {
      const replacement = edit.replacement
        .split(/\r\n?|\n/)
        .map((part, index) => (index === 0 ? part : part.slice(snippet.margin?.length ?? 0)))
        .join('\n');
      return { start: at + edit.start - line.start, end: at + edit.end - line.start, replacement };
    }
    at += line.text.length + 1;
  }
  return null;
}
