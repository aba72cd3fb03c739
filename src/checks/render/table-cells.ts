import type { Range } from '../../document/finding.ts';
import type { Line } from '../../document/syntax/line-at.ts';
import { findLiterals } from '../../document/syntax/literals.ts';
import { rangeAt } from '../../document/syntax/ranges.ts';

export interface Row {
  /** How many cells the author meant. */
  cells: number;
  /** Unescaped pipes in code and in math, which some generators take for the end of a cell. */
  inCode: Range[];
  inMath: Range[];
}

/** The row of dashes under a header, also where a word processor has changed them. */
export const RULE_ROW = /^(?=.*[-–—=])(?=.*\|)[-–—=:|+ \t]+$/;

export function readRow({ start, text }: Line): Row {
  const row: Row = { cells: 1, inCode: [], inMath: [] };
  const literals = /[`$]/.test(text) ? findLiterals(text) : [];
  const [first, last] = [text.search(/\S/), text.trimEnd().length - 1];
  for (const { index, 0: mark } of text.matchAll(/\\.|\|/g)) {
    if (mark !== '|' || index === first || index === last) continue;
    const literal = rangeAt(literals, index);
    if (!literal) row.cells++;
    else
      row[literal.kind === 'math' ? 'inMath' : 'inCode'].push({
        start: start + index,
        end: start + index + 1,
      });
  }
  return row;
}
