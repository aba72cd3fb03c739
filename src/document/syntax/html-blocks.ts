import type { Edit, Range } from '../finding.ts';
import { rangeAt } from './ranges.ts';

const BLOCK = /^ {0,3}<(?!(?:img|br|hr|input|source|link|meta)\b)([a-z][a-z\d-]*)(?=[\s>])/gim;
/** The search for a closing tag that is not there reads the whole post. */
const MAX_UNCLOSED = 50;
const VERBATIM = /<!--[^]*?-->|<(pre|script|style|textarea)\b[^]*?<\/\1>/gi;
const BLANK_LINES = /(?<=\S[ \t]*(?:\r\n|\r(?!\n)|\n))(?:[ \t]*(?:\r\n?|\n))+/g;
const INDENT = /^(?: {4}| {0,3}\t)\s*/;
const TAG_OR_SENTENCE =
  /^(?:<[A-Za-z/!]|\p{Lu}[\p{Ll}'’]*(?:,? [\p{L}'’-]+){5}|\p{L}[\p{Ll}'’]*(?:,? \p{L}[\p{L}'’-]*){2,}[.!?](?!\S))/u;
const OPEN_TEXT =
  /<(?:p|li|td|th|dd|figcaption|blockquote|span)(?:\s[^<>]*)?>(?:(?!<\/(?:p|li|td|th|dd|figcaption|blockquote|span)>)[^])*$/i;

/** Where the element whose opening tag starts here ends; `null` if it is not closed before the limit. */
export function elementEnd(text: string, start: number, name: string, limit = text.length): number | null {
  const tags = new RegExp(`<(/?)${name.replaceAll('.', '\\.')}(?=[\\s>])[^<>]*>`, 'gi');
  const source = text.slice(0, limit);
  tags.lastIndex = start;
  let depth = 0;
  for (let tag = tags.exec(source); tag; tag = tags.exec(source)) {
    depth += tag[1] ? -1 : tag[0].endsWith('/>') ? 0 : 1;
    if (depth <= 0) return tags.lastIndex;
  }
  return null;
}

/**
 * CommonMark ends a block of HTML at a blank line, and takes indented lines after it for code. Other parsers read
 * on to the closing tag. These edits take out the blank lines that make the difference: those before indented
 * HTML or sentences, and those within a comment or `<pre>`. Markdown and fences within the block stay what their author meant.
 */
export function joinHtmlBlocks(text: string, literals: readonly Range[]): Edit[] {
  const edits: Edit[] = [];
  const unclosed = new Set<string>();
  let reached = 0;
  for (const { 1: name = '', index: start } of text.matchAll(BLOCK)) {
    if (unclosed.size > MAX_UNCLOSED) break;
    if (start < reached || unclosed.has(name) || rangeAt(literals, start)) continue;
    const end = elementEnd(text, start, name);
    if (end === null) unclosed.add(name);
    const block = text.slice(start, (reached = end ?? start));
    const verbatim = [...block.matchAll(VERBATIM)].map(({ 0: found, index }) => ({
      start: index,
      end: index + found.length,
    }));
    for (const { 0: blank, index } of block.matchAll(BLANK_LINES)) {
      const next = block.slice(index + blank.length, index + blank.length + 200);
      const indent = INDENT.exec(next)?.[0].length;
      const isHtml =
        indent !== undefined &&
        !rangeAt(literals, start + index) &&
        (TAG_OR_SENTENCE.test(next.slice(indent)) ||
          OPEN_TEXT.test(block.slice(Math.max(0, index - 1000), index)));
      if (isHtml || rangeAt(verbatim, index))
        edits.push({
          start: start + index,
          end: start + index + blank.length,
          replacement: ' '.repeat(blank.length),
        });
    }
  }
  return edits;
}
