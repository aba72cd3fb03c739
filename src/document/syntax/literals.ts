import type { Range } from '../finding.ts';
import { BLANK_LINE, lineEnd } from './line-at.ts';
import { mathAt } from './math-span.ts';

export interface Literal extends Range {
  kind: 'fence' | 'span' | 'math';
}

const MAX_SPAN = 2000;

function fenceEnd(text: string, from: number, fence: string): number {
  const closer = new RegExp(`^[ \\t>]*${fence}${fence[0]}*[ \\t]*$`, 'gm');
  closer.lastIndex = lineEnd(text, from);
  return closer.test(text) ? closer.lastIndex : text.length;
}

function spanEnd(text: string, from: number, ticks: string): number | null {
  const rest = text.slice(from, from + MAX_SPAN);
  for (const run of rest.matchAll(/`+/g)) {
    if (run[0] === ticks)
      return BLANK_LINE.test(rest.slice(0, run.index)) ? null : from + run.index + ticks.length;
  }
  return null;
}

/**
 * Fenced code, code spans and math, found by a quick scan for the steps that come before the parser. It knows
 * nothing of containers or indented code, so it is close but not exact.
 */
export function findLiterals(text: string, from = 0): Literal[] {
  const literals: Literal[] = [];
  const marks = /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?![^\r\n]*`)|~{3,}(?![^\r\n]*~))|`+|\$+|\\[^\r\n]/gm;
  marks.lastIndex = from;
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    const [mark, fence] = match;
    const kind = fence ? 'fence' : mark.startsWith('`') ? 'span' : 'math';
    let end: number | null | undefined;
    if (fence) end = fenceEnd(text, marks.lastIndex, fence);
    else end = kind === 'span' ? spanEnd(text, marks.lastIndex, mark) : mathAt(text, match.index)?.end;
    if (!end) continue;
    literals.push({ kind, start: match.index, end });
    marks.lastIndex = end;
  }
  return literals;
}
