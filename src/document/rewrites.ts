/** A diff cuts a rewritten phrase up at each word that it happens to keep. This puts it together again. */
import { byPosition } from './edits.ts';
import type { Edit } from './finding.ts';

/** In words: what may always lie between two parts of one rewrite, and what never may. */
const SHORT_GAP = 3;
const LONGEST_GAP = 12;

/** The end of a sentence, a paragraph, a list item, a heading or a table's cell. */
const BREAK = /[.!?]["'’”)\]*_]*\s+\S|\||[\r\n][ \t>]*(?:\r(?!\n)|\r\n|[-*+#]|\d+[.)] |```)|\n[ \t>]*\n/;

function wordsIn(text: string): number {
  return text.match(/[\p{L}\p{N}]+(?:['’]\p{L}+)*/gu)?.length ?? 0;
}

function areOneRewrite(text: string, first: Edit, second: Edit): boolean {
  const gap = text.slice(first.end, second.start);
  if (/^[ \t]*$/.test(gap)) return true;
  if (gap.length > 20 * LONGEST_GAP || BREAK.test(`${first.replacement.slice(-1)}${gap}x`)) return false;
  const size = ({ start, end, replacement }: Edit): number =>
    Math.max(wordsIn(text.slice(start, end)), wordsIn(replacement));
  return wordsIn(gap) <= Math.min(LONGEST_GAP, Math.max(SHORT_GAP, size(first) + size(second)));
}

export interface Rewrite<T> extends Edit {
  parts: [T, ...T[]];
}

/** Joins edits within a sentence where little lies between them. The rewrites make of the text what the edits do. */
export function rewritesOf<T extends Edit>(
  text: string,
  edits: readonly T[],
  mayJoin: (first: Rewrite<T>, second: Rewrite<T>) => boolean = () => true,
): Rewrite<T>[] {
  const rewrites: Rewrite<T>[] = [];
  for (const edit of edits.toSorted(byPosition)) {
    let next: Rewrite<T> = { start: edit.start, end: edit.end, replacement: edit.replacement, parts: [edit] };
    for (let last; (last = rewrites.at(-1)) && areOneRewrite(text, last, next) && mayJoin(last, next);) {
      rewrites.pop();
      next = {
        start: last.start,
        end: next.end,
        replacement: last.replacement + text.slice(last.end, next.start) + next.replacement,
        parts: [...last.parts, ...next.parts],
      };
    }
    rewrites.push(next);
  }
  return rewrites;
}
