import type { Code, Html } from 'mdast';
import type { Snippet } from '../code-block.ts';
import type { Range } from '../finding.ts';
import { lineStarts } from '../lines.ts';
import { rangeOf } from '../post.ts';
import { isBlank, snippetOf, type Line } from './snippet.ts';

function sourceLines(text: string, { start, end }: Range): Line[] {
  const source = text.slice(start, end);
  const texts = source.split(/\r\n?|\n/);
  return lineStarts(source).map((offset, index) => ({ text: texts[index] ?? '', start: start + offset }));
}

/** The parser takes only from the start of a line, so a value lines up with its source at the end. */
function align(value: string, source: Line): Line {
  const length = Math.min(value.trimStart().length, source.text.length);
  const indent = value.slice(0, value.length - value.trimStart().length);
  return {
    text: indent + source.text.slice(source.text.length - length),
    start: source.start + source.text.length - length - indent.length,
  };
}

/** A block of its own gives each line of code a line of the post, after the one that opens it. */
export function bodyOf(text: string, node: Code): Snippet {
  const range = rangeOf(node);
  const source = sourceLines(text, range);
  const values = node.value === '' ? [] : node.value.split(/\r\n?|\n/);
  const opened = /^\s*(?:```|~~~|\{[{%])/.test(source[0]?.text ?? '') && source.length > values.length;
  const below = source.slice(opened ? 1 : 0);
  const rows = isBlank({ text: values[0] ?? '', start: 0 })
    ? below
    : below.slice(
        Math.max(
          0,
          below.findIndex((line) => !isBlank(line)),
        ),
      );
  const fits = values.every((value, index) => rows[index]?.text.endsWith(value.trimStart()));
  const inline = fits ? -1 : text.slice(range.start, range.end).indexOf(node.value);
  if (inline >= 0) {
    const start = range.start + inline;
    return snippetOf(sourceLines(text, { start, end: start + node.value.length }), null);
  }
  const lines = values.flatMap((value, index) => (rows[index] ? [align(value, rows[index])] : []));
  const first = lines.findIndex((line) => !isBlank(line));
  const [row, line] = [rows[first], lines[first]];
  return snippetOf(lines, row && line && line.start >= row.start ? text.slice(row.start, line.start) : null);
}

export interface Script extends Range {
  type: string;
  body: Snippet;
}

/** The `<script>` elements that open in a piece of HTML. `limit` is the end of the node that holds it. */
export function scriptsIn(text: string, node: Html, limit: number, quoted: boolean): Script[] {
  const { start, end } = rangeOf(node);
  const scripts: Script[] = [];
  const source = text.slice(start, Math.max(end, limit));
  const opening = /<!--|<script(?=[\s>])([^<>]{0,2000})>/gi;
  const own = source.slice(0, end - start);
  for (let match = opening.exec(own); match; match = opening.exec(own)) {
    const closing = match[0] === '<!--' ? /-->/g : /<\/script\s{0,9}>/gi;
    const from = opening.lastIndex;
    closing.lastIndex = from;
    const close = closing.exec(source);
    if (!close) break;
    opening.lastIndex = closing.lastIndex;
    if (match[1] === undefined || source.slice(from, close.index).trim() === '') continue;
    const lines = sourceLines(text, { start: start + from, end: start + close.index }).map((line, index) => {
      const marks = quoted && index > 0 ? (/^(?: {0,8}>)+/.exec(line.text)?.[0].length ?? 0) : 0;
      return { text: line.text.slice(marks), start: line.start + marks };
    });
    scripts.push({
      start: start + match.index,
      end: start + closing.lastIndex,
      type: /\btype\s*=\s*["']?([^\s"']*)/i.exec(match[1])?.[1]?.toLowerCase() ?? '',
      body: snippetOf(lines, null),
    });
  }
  return scripts;
}
