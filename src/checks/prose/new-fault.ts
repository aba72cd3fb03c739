import { applyEdits } from '../../document/edits.ts';
import type { Edit, Range } from '../../document/finding.ts';
import type { Passage } from '../../document/passage.ts';
import type { Words } from './analyse.ts';
import type { Analysis } from './analysis.ts';
import { ODDS } from './odds.ts';

/** In characters: how much is read again to each side of a fix, and how near to it a new fault is its doing. */
const [REACH, NEAR] = [80, 12];

type Fault = Range & { rule: string };

function faultsIn({ hits, suspects }: Analysis): Fault[] {
  return [
    ...hits.filter(({ rule, odds }) => !rule.startsWith('style/') && (odds?.[0] ?? 0) >= ODDS.query),
    ...suspects
      .filter(({ guesses }) => (guesses[0]?.odds ?? -Infinity) >= ODDS.fix)
      .map((suspect) => ({ ...suspect, rule: '' })),
  ];
}

/** Makes a fix, whose offsets are the post's, and reads the words around it again: is there a new fault, or one in the very place? */
export function leavesNewFault(analyse: (words: Words) => Analysis, passage: Passage, fix: Edit): boolean {
  const { text, kind } = passage;
  const [start, end] = [
    passage.ends.filter((at) => at <= fix.start).length,
    passage.starts.filter((at) => at < fix.end).length,
  ];
  const from = start > REACH ? text.lastIndexOf(' ', start - REACH) + 1 : 0;
  const edit = {
    start: start - from,
    end: Math.max(start, end) - from,
    replacement: fix.replacement.replace(/\s+/g, ' '),
  };
  const before = text.slice(from, end + REACH);
  const faultsOf = (words: string): Fault[] => faultsIn(analyse({ kind, text: words, standIns: [] }));
  const around = (faults: Fault[], length: number, reach: number): Fault[] =>
    faults.filter((fault) => fault.end > edit.start - reach && fault.start < edit.start + length + reach);
  const near = around(faultsOf(applyEdits(before, [edit])), edit.replacement.length, NEAR);
  if (near.length === 0) return false;
  if (around(near, edit.replacement.length, 0).length > 0) return true;
  const known = around(faultsOf(before), edit.end - edit.start, NEAR).map(({ rule }) => rule);
  return near.some(({ rule }) => !known.includes(rule));
}
