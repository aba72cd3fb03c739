/** What to show of the difference between two texts. */
import { editsBetween } from '../../src/document/edits.ts';
import type { Edit } from '../../src/document/finding.ts';
import { rewritesOf } from '../../src/document/rewrites.ts';

/** A rewrite by hand shows `whole`, a change of words by the `phrase`, and one of code or markup by the `word`. */
export type Grain = 'whole' | 'phrase' | 'word';

/** Compares in long strides first, which is far quicker than by the character. */
function sharedLength(most: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const stride of [4096, 64, 1]) {
    while (length + stride <= most && agree(length, length + stride)) length += stride;
  }
  return length;
}

/** The one replacement that turns a text into another. It never parts the halves of a character. */
export function smallestEdit(before: string, after: string): Edit {
  const most = Math.min(before.length, after.length);
  let head = sharedLength(most, (from, to) => before.slice(from, to) === after.slice(from, to));
  if (/[\ud800-\udbff]/.test(before.charAt(head - 1))) head--;
  const fromEnd = (text: string, from: number, to: number): string =>
    text.slice(text.length - to, text.length - from);
  let tail = sharedLength(most - head, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to));
  if (tail > 0 && /[\udc00-\udfff]/.test(before.charAt(before.length - tail))) tail--;
  return { start: head, end: before.length - tail, replacement: after.slice(head, after.length - tail) };
}

/** As `editsBetween`, but it reads no more of two long texts than the stretch in which they differ. */
export function editsWithin(before: string, after: string): Edit[] {
  const { start, end, replacement } = smallestEdit(before, after);
  return editsBetween(before.slice(start, end), replacement).map((edit) => ({
    ...edit,
    start: start + edit.start,
    end: start + edit.end,
  }));
}

/** Two spaces that become three are one space more. */
function withoutSharedBlanks({ start, end, replacement }: Edit, before: string): Edit {
  let shared = 0;
  while (start + shared < end && replacement[shared] === ' ' && before[start + shared] === ' ') shared++;
  return { start: start + shared, end, replacement: replacement.slice(shared) };
}

/** Letters that are only added or only taken out show by themselves. Anything else shows in whole words. */
function asOne(before: string, after: string): Edit {
  const least = smallestEdit(before, after);
  if (least.start === least.end || least.replacement === '') return least;
  const start = before.slice(0, least.start).search(/[\p{L}\p{M}\p{N}'’]{0,60}$/u);
  const rest = /^[\p{L}\p{M}\p{N}'’]{0,60}/u.exec(before.slice(least.end))?.[0] ?? '';
  const replacement = before.slice(start, least.start) + least.replacement + rest;
  return { start, end: least.end + rest.length, replacement };
}

/** The parts that really differ, with offsets into `before`. */
export function differences(before: string, after: string, grain: Grain): Edit[] {
  if (before === after) return [];
  if (grain === 'whole') return [asOne(before, after)];
  if (/^\p{L}*$/u.test(before + after)) return [{ start: 0, end: before.length, replacement: after }];
  const words = editsBetween(before, after).map((edit) => withoutSharedBlanks(edit, before));
  return rewritesOf(before, words, (a, b) => grain === 'phrase' || before.slice(a.end, b.start) === ' ');
}
