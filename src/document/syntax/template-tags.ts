import type { Range } from '../finding.ts';
import { lineAt } from './line-at.ts';
import { fill } from './ranges.ts';

/**
 * Liquid, Nunjucks, Tera and Jinja tags, Hugo's shortcodes, and Go's actions, whose raw strings may hold anything.
 * Each stops at the next opener, so a scan is linear.
 */
export const TAG =
  /\{\{[<%](?:(?!\{\{[<%])[^]){1,4000}?[>%]\}\}|\{%(?:(?!\{%)[^]){1,4000}?%\}|\{\{-? ?[\w$](?:[^`{}\r\n]{0,200}`[^`]{0,20000}`){1,5}[^`{}\r\n]{0,200}\}\}|\{\{(?:(?!\{\{|\n\r?\n)[^]){1,1000}?\}\}\}?/;

export const RAW_TAG = /\{%-?\s*(?:end)?raw\s*-?%\}/;

const OPENER = /^(\{%|\{\{[<%])-?\s*([\w-]+)(?:\s+["']?([\w+#.-]+))?/;
const CODE_TAGS = /^(?:highlight|codeblock|prism)$/;
/** Tags whose body is not Markdown. */
const OPAQUE_TAGS =
  /^(?:comment|mermaid|math|katex|latex|raw-?html|chart|goat|plantuml|graphviz|script|style|code)$/;
const MAX_BODY = 100_000;

export interface TagBlock extends Range {
  /** The block as a fence of equal length, where it is code on lines of its own. */
  asFence: string | null;
  closer: Range;
}

/** The block that a tag opens, if its body is code or some other language. */
export function blockOpenedBy(text: string, tag: Range, unclosed: Set<string>): TagBlock | null {
  const opener = text.slice(tag.start, tag.end);
  const [, style, name = '', language = ''] = OPENER.exec(opener) ?? [];
  const isCode = CODE_TAGS.test(name);
  if ((!isCode && !OPAQUE_TAGS.test(name)) || unclosed.has(name)) return null;
  const pattern =
    style === '{%' ? `\\{%-?\\s*end${name}\\s*-?%\\}` : `\\{\\{[<%]\\s*/\\s*${name}\\s*[>%]\\}\\}`;
  const match = new RegExp(pattern).exec(text.slice(tag.end, tag.end + MAX_BODY));
  if (!match) {
    unclosed.add(name);
    return null;
  }
  const closer = { start: tag.end + match.index, end: tag.end + match.index + match[0].length };
  const isAlone = (range: Range): boolean =>
    lineAt(text, range.start)
      .text.replace(/^[ \t>]+/, '')
      .trimEnd() === text.slice(range.start, range.end);
  const fence = '~'.repeat(9);
  const asFence =
    isCode && isAlone(tag) && isAlone(closer)
      ? (fence + language).padEnd(opener.length) +
        text.slice(tag.end, closer.start) +
        fence +
        fill(match[0], ' ').slice(fence.length)
      : null;
  return { start: tag.start, end: closer.end, asFence, closer };
}
