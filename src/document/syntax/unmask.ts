import type { Nodes, Root } from 'mdast';
import { rangeOf, type Template } from '../post.ts';
import { type Line, linesOf } from './line-at.ts';
import { type Masked, PIPE } from './mask.ts';
import { overlapping, rangeAt } from './ranges.ts';
import { walk } from './walk.ts';

/** Each line of code is the end of its line in the source. */
function trueValue(lines: Line[], masked: string): string {
  let index = 0;
  return masked.replace(/([^\r\n]*)(\r\n?|\n|$)/g, (_, line: string, end: string) => {
    const source = lines[index++]?.text ?? '';
    return (line === '' ? '' : source.slice(-line.length)) + end;
  });
}

/** Takes back what the masks did by accident, and returns the templates that are left. */
export function unmask(tree: Root, text: string, { source, templates }: Masked): Template[] {
  const inCode = new Set<Template>();
  if (source === text) return templates;
  const restore = (node: Nodes): Nodes => {
    const range = rangeOf(node);
    const { position } = node;
    if ('value' in node && node.value.includes(PIPE) && !text.slice(range.start, range.end).includes(PIPE))
      node.value = node.value.replaceAll(PIPE, '|');
    if (
      node.type === 'break' &&
      rangeAt(templates, range.end - (text.startsWith('\r\n', range.end - 2) ? 3 : 2))
    )
      return { type: 'text', value: '\n', position };
    if (/^mdx\w+Expression$/.test(node.type) && text.startsWith('<!--', range.start))
      return { type: 'html', value: text.slice(range.start, range.end), position };
    if (node.type === 'code') {
      const lines = linesOf(text, range).slice(/[ \t]/.test(source.charAt(range.start)) ? 0 : 1);
      const body = lines.slice(0, node.value.split(/\r\n?|\n/).length);
      const inside = { start: body[0]?.start ?? 0, end: node.value ? (body.at(-1)?.end ?? 0) : 0 };
      const masks = overlapping(templates, inside).filter(({ start }) => source[start] !== text[start]);
      for (const mask of masks) inCode.add(mask);
      if (masks.length > 0) node.value = trueValue(body, node.value);
    }
    return node;
  };
  walk(tree, (node) => {
    if ('children' in node) (node.children as Nodes[]) = node.children.map(restore);
  });
  return templates.filter((template) => !inCode.has(template));
}
