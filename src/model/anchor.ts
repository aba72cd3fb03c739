import { editsBetween } from '../document/edits.ts';
import type { Edit } from '../document/finding.ts';

const WORD_CHARACTER = /[\p{L}\p{M}\p{N}_]/u;

function splitsWord(text: string, at: number): boolean {
  return WORD_CHARACTER.test(text[at - 1] ?? '') && WORD_CHARACTER.test(text[at] ?? '');
}

/** Edits in order, with those that have only a space between them made one. */
export function joined(text: string, edits: Edit[]): Edit[] {
  const result: Edit[] = [];
  for (const edit of edits) {
    const last = result.at(-1);
    const gap = text.slice(last?.end ?? edit.start, edit.start);
    if (last && /^ ?$/.test(gap)) {
      last.replacement += gap + edit.replacement;
      last.end = edit.end;
    } else result.push({ ...edit });
  }
  return result.map(({ start, end, replacement }) =>
    start < end && text[end - 1] === ' ' && replacement.endsWith(' ')
      ? { start, end: end - 1, replacement: replacement.slice(0, -1) }
      : { start, end, replacement },
  );
}

/** The words in which a quote and its replacement differ, if the quote stands exactly once, as whole words. */
export function anchor(text: string, quote: string, replacement: string): Edit[] | 'absent' | 'ambiguous' {
  if (quote.trim() === '') return 'absent';
  let found: number | null = null;
  for (let at = text.indexOf(quote); at >= 0; at = text.indexOf(quote, at + 1)) {
    if (splitsWord(text, at) || splitsWord(text, at + quote.length)) continue;
    if (found !== null) return 'ambiguous';
    found = at;
  }
  if (found === null) return 'absent';
  const base = found;
  return editsBetween(quote, replacement).map((edit) => ({
    ...edit,
    start: base + edit.start,
    end: base + edit.end,
  }));
}
