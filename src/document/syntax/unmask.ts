import type { Nodes, Root } from 'mdast';
import type { Range } from '../finding.ts';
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

/** Puts back the line ends that the mask took out of a node's value. */
function withLineEnds(value: string, source: string, text: string, { start, end }: Range): string {
  if (value !== source.slice(start, end)) return value;
  return value.replace(/ /g, (space, at: number) => /[\r\n]/.exec(text.charAt(start + at))?.[0] ?? space);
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
    if (node.type === 'html') node.value = withLineEnds(node.value, source, text, range);
    if (node.type === 'code' && position && /[ \t]/.test(source.charAt(range.start))) {
      // A masked tag is a line of spaces, which indented code would take for its own.
      const kept = source.slice(range.start, range.end).replace(/[\r\n]\s*$/, '');
      const lost = source.slice(range.start + kept.length, range.end).match(/\r\n?|\n/g)?.length ?? 0;
      const column = kept.length - kept.search(/[^\r\n]*$/) + 1;
      if (lost > 0)
        position.end = {
          line: position.end.line - lost,
          column,
          offset: (range.end = range.start + kept.length),
        };
      node.value = node.value.replace(/[\r\n]\s*$/, '');
    }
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
