/** What is said about a passage. A comment never enters the post. */
import { DraftMap, editsBetween } from './edits.ts';
import type { Edit, Range } from './finding.ts';

export interface Remark {
  author: string;
  text: string;
  at: string;
}

/** Its offsets are into the original, like a finding's. The empty range at 0 stands for the whole post. */
export interface Comment extends Range, Remark {
  id: string;
  /** The words that it was made on, as they then read. */
  quote: string;
  replies: Remark[];
  resolved: boolean;
  /** Its passage has left the file. The range is then empty, and is where the passage was. */
  detached?: true;
}

export const WHOLE_POST: Range = { start: 0, end: 0 };

export function isOnWholePost({ end, quote }: Pick<Comment, 'end' | 'quote'>): boolean {
  return end === 0 && quote === '';
}

/** Finds words as a reader would quote them: a line break is a space, and curly quotes are straight ones. */
export function findWords(text: string, quote: string): Range | null {
  const pattern = quote
    .trim()
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    .replace(/\s+/g, '\\s+(?:>\\s+)*')
    .replace(/['‘’]/g, "['‘’]")
    .replace(/["“”]/g, '["“”]');
  const match = pattern === '' ? null : new RegExp(pattern).exec(text);
  return match && { start: match.index, end: match.index + match[0].length };
}

/** The first place that has the words, in the original or in the draft that the fixes make of it. */
export function placeOfQuote(
  { original, draft }: { original: string; draft: string },
  fixes: readonly Edit[],
  quote: string,
): Range | null {
  const inOriginal = findWords(original, quote);
  const found = findWords(draft, quote);
  const inDraft = found && new DraftMap(fixes).toOriginal(found);
  return inDraft && (!inOriginal || inDraft.end <= inOriginal.start) ? inDraft : inOriginal;
}

/** Follows passages from one text to another: through edits within them, and to wherever they were moved. */
export function follower(before: string, after: string): (range: Range) => Range & { detached?: true } {
  const map = new DraftMap(editsBetween(before, after));
  return ({ start, end }) => {
    if (end === 0) return WHOLE_POST;
    const words = before.slice(start, end);
    const mapped = map.toDraft({ start, end });
    if (start === end || after.slice(mapped.start, mapped.end) === words) return mapped;
    const at = after.indexOf(words);
    const isUnique =
      at >= 0 && at === after.lastIndexOf(words) && before.indexOf(words) === before.lastIndexOf(words);
    if (isUnique) return { start: at, end: at + words.length };
    const isGone = after.slice(mapped.start, mapped.end).trim() === '';
    return isGone ? { start: mapped.start, end: mapped.start, detached: true } : mapped;
  };
}
