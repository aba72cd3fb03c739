import type { Nodes } from 'mdast';
import type { Range } from '../finding.ts';
import { type Post, rangeOf } from '../post.ts';
import { overlapping } from './ranges.ts';
import { walk } from './walk.ts';

/** The range is where the address is written. */
export interface Address extends Range {
  /** With escapes undone; as written, if it holds a template. */
  url: string;
  templated: boolean;
  node: Nodes;
}

const ATTRIBUTE =
  /<!--[^]*?(?:-->|$)|<script\b[^]*?(?:<\/script>|$)|<(?:a|img|source|video|audio|iframe)\s(?:[^<>]{0,2000}?\s)?(?:href|src)=(?:"([^"]*)"|'([^']*)'|([^\s"'<>{]+))/dgi;

function inHtml(text: string, range: Range): (Range & { url: string })[] {
  return [...text.slice(range.start, range.end).matchAll(ATTRIBUTE)].flatMap((match) => {
    const [start, end] = match.indices?.[1] ?? match.indices?.[2] ?? match.indices?.[3] ?? [];
    if (start === undefined || end === undefined) return [];
    const place = { start: range.start + start, end: range.start + end };
    return [{ ...place, url: text.slice(place.start, place.end).trim().replaceAll('&amp;', '&') }];
  });
}

function written(text: string, node: Nodes): (Range & { url: string })[] {
  if (node.type === 'html') return inHtml(text, rangeOf(node));
  if ('url' in node) return [{ ...(node.data?.destination ?? rangeOf(node)), url: node.url }];
  if (!('attributes' in node) || !/^[a-z]/.test(node.name ?? '')) return [];
  return node.attributes.flatMap((attribute) => {
    const { value, position } = attribute;
    if (!('name' in attribute) || !/^(?:href|src)$/.test(attribute.name) || typeof value !== 'string')
      return [];
    const [start = 0, end = 0] = [position?.start.offset, position?.end.offset];
    return [{ start: start + text.slice(start, end).search(/["']/) + 1, end: end - 1, url: value }];
  });
}

/** Every address that the post links to or embeds, in Markdown, HTML or JSX. */
export function addressesOf({ text, tree, templates }: Post): Address[] {
  const addresses: Address[] = [];
  walk(tree, (node) => {
    for (const found of written(text, node)) {
      const templated = overlapping(templates, found).length > 0;
      addresses.push({
        ...found,
        url: templated ? text.slice(found.start, found.end) : found.url,
        templated,
        node,
      });
    }
  });
  for (const { start, end } of templates) {
    const source = text.slice(start, end);
    // Hexo's tag makes a whole link.
    if (/^\{%\s*post_link\s/.test(source))
      addresses.push({ start, end, url: source, templated: true, node: tree });
    const [found, url] = /^\{\{< ?figure\b[^]*?\bsrc="([^"]+)/.exec(source) ?? [];
    if (found && url)
      addresses.push({
        start: start + found.length - url.length,
        end: start + found.length,
        url,
        templated: true,
        node: tree,
      });
  }
  return addresses;
}
