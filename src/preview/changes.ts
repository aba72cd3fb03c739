import type { Element, ElementContent } from 'hast';
import { byPosition, editsBetween } from '../document/edits.ts';
import type { Edit, Range } from '../document/finding.ts';
import type { Post } from '../document/post.ts';
import { overlapping, rangeAt } from '../document/syntax/ranges.ts';

/** One side of the preview: a post, and the ranges of it that the other side lacks. */
export interface Side {
  post: Post;
  mark: 'del' | 'ins';
  /** In order. An empty range is where the other side has something more. */
  changes: Range[];
}

/** Where the edits fall in the original and in the draft, narrowed to the words that differ. */
export function changedRanges(original: string, edits: readonly Edit[]): { before: Range[]; after: Range[] } {
  const before = edits.toSorted(byPosition).flatMap(({ start, end, replacement }) =>
    editsBetween(original.slice(start, end), replacement).map((part) => ({
      ...part,
      start: start + part.start,
      end: start + part.end,
    })),
  );
  let shift = 0;
  const after = before.map(({ start, end, replacement }) => {
    const from = start + shift;
    shift += replacement.length - (end - start);
    return { start: from, end: from + replacement.length };
  });
  return { before, after };
}

export function isTouched({ changes }: Side, { start, end }: Range): boolean {
  return overlapping(changes, { start: start - 1, end: end + 1 }).length > 0;
}

export function element(
  tagName: string,
  className: string | null,
  children: ElementContent[] | string,
): Element {
  const content = typeof children === 'string' ? [{ type: 'text', value: children } as const] : children;
  return {
    type: 'element',
    tagName,
    properties: className ? { className: className.split(' ') } : {},
    children: content,
  };
}

/** The offset in the post of each unit of a node's value. The source may hold escapes, entities and indents too. */
export function offsetsOf(
  value: string,
  { text, templates }: Post,
  { start, end }: Range,
  isCode = false,
): number[] {
  const offsets: number[] = [];
  for (let at = start; offsets.length < value.length && at < end;) {
    const unit = value[offsets.length];
    const entity = !isCode && text[at] === '&' ? /^&#?\w+;/.exec(text.slice(at, at + 34))?.[0] : undefined;
    if (entity && !value.startsWith(entity, offsets.length)) {
      offsets.push(...Array<number>((value.codePointAt(offsets.length) ?? 0) > 0xffff ? 2 : 1).fill(at));
      at += entity.length;
    } else if (text[at] === unit || (!isCode && (unit === 'x' || unit === ' ') && rangeAt(templates, at)))
      offsets.push(at++);
    // A tab that a list item half uses comes out as spaces.
    else if (text[at] === '\t' && unit === ' ') offsets.push(at);
    else at++;
  }
  return offsets;
}

/** Splits a value wherever `kindAt` changes. */
export function runsOf<T>(value: string, kindAt: (index: number) => T): { kind: T; value: string }[] {
  const runs: { kind: T; value: string }[] = [];
  for (let index = 0; index < value.length; index++) {
    const kind = kindAt(index);
    const last = runs.at(-1);
    if (last && last.kind === kind) last.value += value[index];
    else runs.push({ kind, value: value.charAt(index) });
  }
  return runs;
}

/** The same content with its changed characters marked. `offsets` has one entry for each unit of its text. */
export function marked(side: Side, content: ElementContent[], offsets: number[]): ElementContent[] {
  let read = 0;
  const mark = (node: ElementContent): ElementContent[] => {
    if (node.type === 'element') return [{ ...node, children: node.children.flatMap(mark) }];
    if (node.type !== 'text') return [node];
    const runs = runsOf(
      node.value,
      (index) => rangeAt(side.changes, offsets[read + index] ?? -1) !== undefined,
    );
    read += node.value.length;
    return runs.map(({ kind, value }) =>
      kind ? element(side.mark, 'stet-mark', value) : { type: 'text', value },
    );
  };
  return content.flatMap(mark);
}

/** A stretch of the post as it is written, with its changes marked. */
export function markedSource(side: Side, { start, end }: Range): ElementContent[] {
  const offsets = Array.from({ length: end - start }, (_, index) => start + index);
  return marked(side, [{ type: 'text', value: side.post.text.slice(start, end) }], offsets);
}
