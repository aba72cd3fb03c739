import type { Code, InlineCode } from 'mdast';
import type { Range } from '../../document/finding.ts';
import { rangeOf } from '../../document/post.ts';
import { linesOf } from '../../document/syntax/line-at.ts';
import type { Page } from './page.ts';

/** Where a piece of code is written. A template tag at the margin, between indented lines, is no part of it. */
export function codeRanges(page: Page, node: Code | InlineCode): Range[] {
  const range = rangeOf(node);
  if (!/[ \t]/.test(page.text.charAt(range.start))) return [range];
  const ranges: Range[] = [];
  let open: Range | null = null;
  for (const { start, end, text } of linesOf(page.text, range)) {
    if (/^ {0,3}\{/.test(text)) open = null;
    else if (open) open.end = end;
    else ranges.push((open = { start, end }));
  }
  return ranges;
}
