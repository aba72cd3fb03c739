/** What the close read's judges see of an edit, each figure scaled to about one. A change here needs a new fit. */
import type { Language } from '../english/load.ts';
import { within } from '../judge.ts';
import { type Kind, KINDS } from './kinds.ts';
import type { Request, Weighed } from './read.ts';
import { opinionOf } from './second-opinion.ts';

/** `before` is the quick pass's log-odds. The tagger has no say, as it takes a new name for a typo. */
export function spellingEvidence({ start, end, written, meant }: Weighed, before: number): number[] {
  return [
    within(before, -7, 7) / 3,
    within(meant - written, -10, 25) / 6,
    within(meant, -20, 0) / 4,
    Math.min(10, end - start) / 3,
  ];
}

/** The quick pass's network has no sense of these. */
const PUNCTUATION = new Set<Kind>(['noComma', 'spareComma', 'hyphen', 'runOn', 'noStop', 'name']);

/** `proposed` is there if the quick pass proposed the same. */
export function grammarEvidence(
  language: Language,
  { text, scope }: Request,
  edit: Weighed,
  proposed: { odds: number; sure: boolean } | undefined,
): number[] {
  const { kind, tag, doubt, left, written, meant } = edit;
  const {
    suspicion = 0,
    gain = 0,
    commoner = 0,
  } = PUNCTUATION.has(kind) ? {} : opinionOf(language, text, edit);
  const near = text.slice(Math.max(0, edit.start - 10), edit.end + 10);
  return [
    within(tag, -6, 8) / 2,
    within(doubt, -4, 8) / 2,
    within(left, -6, 4) / 2,
    written !== 0 && meant !== 0 ? within(meant - written, -8, 12) / 4 : 0,
    within(meant, -10, 0) / 3,
    within(written, -14, 0) / 4,
    within(suspicion, -8, 6) / 3,
    within(gain, -10, 20) / 6,
    commoner / 3,
    proposed !== undefined,
    proposed?.sure ?? false,
    within(proposed?.odds ?? 0, -4, 4) / 2,
    near.includes('______'),
    /\S \p{Lu}/u.test(near),
    scope !== 'all' || !/^\p{Lu}.*[.!?:]\W?$/u.test(text),
    ...Object.keys(KINDS).map((each) => each === kind),
  ].map(Number);
}
