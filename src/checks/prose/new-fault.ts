import { applyEdits } from '../../document/edits.ts';
import type { Edit, Range } from '../../document/finding.ts';
import type { Passage } from '../../document/passage.ts';
import { analyse } from './analyse.ts';
import type { Analysis } from './analysis.ts';
import type { Language } from './english/load.ts';
import { ODDS } from './odds.ts';

/** In characters: how much is read again to each side of a fix, and how near to it a new fault is its doing. */
const [REACH, NEAR] = [80, 12];

function faultsIn({ hits, suspects }: Analysis): (Range & { rule: string })[] {
  return [
    ...hits.filter(({ rule, odds }) => !rule.startsWith('style/') && (odds?.[0] ?? 0) >= ODDS.query),
    ...suspects
      .filter(({ guesses }) => (guesses[0]?.odds ?? -Infinity) >= ODDS.fix)
      .map((suspect) => ({ ...suspect, rule: '' })),
  ];
}

/** Makes a fix, whose offsets are the post's, and reads the words around it again: is there a new fault, or one in the very place? */
export function leavesNewFault(language: Language, passage: Passage, fix: Edit): boolean {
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
  const faults = (words: string, length: number, reach: number): string[] =>
    faultsIn(analyse(language, { kind, text: words, standIns: [] }))
      .filter((fault) => fault.end > edit.start - reach && fault.start < edit.start + length + reach)
      .map(({ rule }) => rule);
  const after = applyEdits(before, [edit]);
  const near = faults(after, edit.replacement.length, NEAR);
  if (near.length === 0) return false;
  const known = faults(before, edit.end - edit.start, NEAR);
  return faults(after, edit.replacement.length, 0).length > 0 || near.some((rule) => !known.includes(rule));
}
