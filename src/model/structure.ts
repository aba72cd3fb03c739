import type { Nodes } from 'mdast';
import { applyEdits } from '../document/edits.ts';
import type { Edit, Range } from '../document/finding.ts';
import type { Flavour } from '../document/flavour.ts';
import { parsePost } from '../document/parse.ts';

/** All of a tree but its words. */
function shapeOf(node: Nodes): string {
  if (node.type === 'text') return '';
  const own = node.type === 'heading' ? node.depth : 'url' in node ? node.url : '';
  return `${node.type} ${own}(${'children' in node ? node.children.map(shapeOf).join('') : ''})`;
}

/** How far beyond the edits their surroundings are parsed, which keeps a huge paragraph cheap. */
const REACH = 1000;

/** Whether the lines of `around` parse to the same tree with the edits, which are in order, as without. */
export function keepsStructure(post: string, flavour: Flavour, around: Range, edits: Edit[]): boolean {
  const floor = Math.max(0, (edits[0]?.start ?? around.start) - REACH);
  const ceiling = Math.min(post.length, (edits.at(-1)?.end ?? around.end) + REACH);
  let start = Math.max(floor, Math.min(around.start, edits[0]?.start ?? Infinity));
  let end = Math.min(ceiling, Math.max(around.end, edits.at(-1)?.end ?? 0));
  while (start > floor && !/[\r\n]/.test(post[start - 1] ?? '')) start--;
  while (end < ceiling && !/[\r\n]/.test(post[end] ?? '')) end++;
  const before = post.slice(start, end);
  const after = applyEdits(
    before,
    edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
  );
  // Cut loose from its list, an indented line would parse as code.
  const shape = (text: string): string => shapeOf(parsePost(text.replace(/^[ \t]+/gm, ''), flavour).tree);
  return shape(before) === shape(after);
}
