import type { Nodes } from 'mdast';
import type { Range } from './finding.ts';
import { rangeOf, type Post } from './post.ts';
import { firstEndingAfter } from './syntax/ranges.ts';

const SWITCH =
  /(?:<!--|\{\s?\/\*)\s{0,20}(?:stet[ :-]\s?(off|on|(?:ignore|disable|off)[ -]next[ -]line|next[ -]line)|vale (off|on))\s{0,20}(?:-->|\*\/\s?\})/gi;

function codeRanges(node: Nodes, found: Range[]): Range[] {
  if (node.type === 'code' || node.type === 'inlineCode') found.push(rangeOf(node));
  else if ('children' in node) for (const child of node.children) codeRanges(child, found);
  return found;
}

/** The next line that holds anything; if it opens a code block, that whole block. */
function nextLine(text: string, from: number, code: Range[]): Range {
  const pattern = /[\s>]*[^\r\n]*/y;
  pattern.lastIndex = from;
  const end = from + (pattern.exec(text)?.[0].length ?? 0);
  const block = code[firstEndingAfter(code, end)];
  return { start: from, end: block && block.start < end ? block.end : end };
}

/** What the author has asked Stet, or Vale, to leave alone, in order. A switch shown in code is no switch. */
export function ignoredRanges(post: Post): Range[] {
  const switches = [...post.text.matchAll(SWITCH)];
  if (switches.length === 0) return [];
  const code = codeRanges(post.tree, []);
  const ranges: Range[] = [];
  const off = new Set<'stet' | 'vale'>();
  let start = 0;
  const add = (range: Range): void => {
    const last = ranges.at(-1);
    if (last && range.start <= last.end) last.end = Math.max(last.end, range.end);
    else ranges.push(range);
  };
  for (const match of switches) {
    if ((code[firstEndingAfter(code, match.index)]?.start ?? Infinity) <= match.index) continue;
    const tool = match[1] ? 'stet' : 'vale';
    const word = (match[1] ?? match[2] ?? '').toLowerCase();
    const end = match.index + match[0].length;
    if (word === 'off') {
      if (off.size === 0) start = end;
      off.add(tool);
    } else if (word === 'on') {
      if (off.delete(tool) && off.size === 0) add({ start, end: match.index });
    } else if (off.size === 0) add(nextLine(post.text, end, code));
  }
  if (off.size > 0) add({ start, end: post.text.length });
  return ranges;
}
