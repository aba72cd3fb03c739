import { editsBetween } from '../document/edits.ts';
import type { Edit } from '../document/finding.ts';

const WORD_CHARACTER = /[\p{L}\p{M}\p{N}_]/u;

function splitsWord(text: string, at: number): boolean {
  return WORD_CHARACTER.test(text[at - 1] ?? '') && WORD_CHARACTER.test(text[at] ?? '');
}

/** The words that differ. Changes with only a space between them are one edit. */
function trimmed(quote: string, replacement: string): Edit[] {
  const edits: Edit[] = [];
  for (const edit of editsBetween(quote, replacement)) {
    const last = edits.at(-1);
    const gap = last ? quote.slice(last.end, edit.start) : '';
    if (last && /^ ?$/.test(gap)) {
      last.replacement += gap + edit.replacement;
      last.end = edit.end;
    } else edits.push(edit);
  }
  return edits;
}

/** The edits that a quote and its replacement come to, if the quote stands exactly once, as whole words. */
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
  return trimmed(quote, replacement).map((edit) => ({
    ...edit,
    start: base + edit.start,
    end: base + edit.end,
  }));
}
