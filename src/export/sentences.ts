import type { Range } from '../document/finding.ts';

const SENTENCES = new Intl.Segmenter('en', { granularity: 'sentence' });
/** In characters, on each side. */
const LONGEST = 600;

/** A line end that does not merely wrap a paragraph: beside a blank line, a heading, a fence or a row, or before an item. */
const HARD_END =
  /(?<=(?:^|\n)(?:[ \t>]*|[ \t>]*(?:#|\||```|~~~|---|\+\+\+).*)\r?)\n|\n(?=[ \t>]*(?:\r?\n|#|\||```|~~~|---|\+\+\+|[-*+] |\d+[.)] |[\w-]+: ))/g;

/** The rest of the sentences that a range is in, however they are wrapped. In code it is the rest of the lines. */
export function sentenceAround(
  text: string,
  { start, end }: Range,
  isCode: boolean,
): { before: string; after: string } {
  const from = Math.max(0, start - LONGEST);
  const near = text.slice(from, end + LONGEST);
  const hard = new Set(Array.from(near.matchAll(isCode ? /\n/g : HARD_END), ({ index }) => index));
  const unwrapped = near.replace(/\r?\n/g, (lineEnd, at: number) =>
    hard.has(at + lineEnd.length - 1) ? lineEnd : ' '.repeat(lineEnd.length),
  );
  // In code, a full stop ends nothing.
  const sentences = SENTENCES.segment(isCode ? unwrapped.replace(/[.!?]/g, ' ') : unwrapped);
  const first = sentences.containing(Math.min(start - from, near.length - 1));
  const last = sentences.containing(Math.min(Math.max(start, end - 1) - from, near.length - 1));
  const to = last ? last.index + last.segment.length : near.length;
  const before = unwrapped.slice(first?.index ?? 0, start - from);
  const after = unwrapped.slice(end - from, to).trimEnd();
  return {
    before: (from > 0 && first?.index === 0 ? `…${before}` : before).toWellFormed(),
    after: (to === near.length && from + to < text.length ? `${after}…` : after).toWellFormed(),
  };
}
