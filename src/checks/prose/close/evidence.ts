/** What the close read's judges see of an edit, each figure scaled to about one. A change here needs a new fit. */
import { within } from '../judge.ts';
import { type Kind, KINDS } from './kinds.ts';
import type { Request, Weighed } from './read.ts';

/** `before` is the quick pass's log-odds. */
export function spellingEvidence(
  { tag, doubt, left, written, meant, around }: Weighed,
  before: number,
): number[] {
  return [
    within(before, -6, 7) / 3,
    within(tag, -8, 8) / 3,
    within(doubt, -6, 8) / 3,
    within(left, -6, 4) / 3,
    within(meant - written, -10, 25) / 6,
    within(meant, -20, 0) / 4,
    within(around, -8, 8) / 3,
  ];
}

const PUNCTUATION = new Set<Kind>(['noComma', 'spareComma', 'hyphen', 'runOn', 'noStop']);

/** `before` is the quick pass's log-odds, where it proposed the same. */
export function grammarEvidence(
  { text, scope }: Request,
  edit: Weighed,
  before: number | undefined,
): number[] {
  const { kind, tag, doubt, left, written, meant, around } = edit;
  const gain = within(meant - written + around, -8, 12) / 4;
  const isSwap = written !== 0 && meant !== 0;
  const near = text.slice(Math.max(0, edit.start - 10), edit.end + 10);
  return [
    within(tag, -6, 8) / 2,
    within(doubt, -4, 8) / 2,
    within(left, -6, 4) / 2,
    gain,
    isSwap ? gain : 0,
    PUNCTUATION.has(kind) ? gain : 0,
    within(around, -8, 10) / 4,
    within(meant, -10, 0) / 3,
    within(written, -14, 0) / 4,
    before !== undefined,
    within(before ?? 0, -4, 4) / 2,
    near.includes('______'),
    /\S \p{Lu}/u.test(near),
    scope !== 'all' || !/^\p{Lu}.*[.!?:]\W?$/u.test(text),
    ...Object.keys(KINDS).map((each) => each === kind),
  ].map(Number);
}
