import type { BlockContent, Nodes, Paragraph, RootContent } from 'mdast';
import type { Range } from '../document/finding.ts';
import type { Quirk } from '../document/generators/quirks.ts';
import { type Admonition, type Post, rangeOf } from '../document/post.ts';
import { isBlank, lineAt, lineBefore } from '../document/syntax/line-at.ts';
import { rangeAt } from '../document/syntax/ranges.ts';
import { walk } from '../document/syntax/walk.ts';

export function positionOf({ start, end }: Range): Nodes['position'] {
  return { start: { line: 1, column: 1, offset: start }, end: { line: 1, column: 1, offset: end } };
}

function paragraphOf(post: Post, range: Range): Paragraph {
  const position = positionOf(range);
  return {
    type: 'paragraph',
    position,
    children: [{ type: 'text', value: post.text.slice(range.start, range.end), position }],
  };
}

/** The quirk by which each kind of block runs into a paragraph straight above it. */
const RUNS_ON: Record<string, Quirk> = {
  list: 'listRunsOn',
  table: 'tableRunsOn',
  heading: 'headingRunsOn',
  blockquote: 'headingRunsOn',
};

function joinRunOns(post: Post, blocks: RootContent[]): RootContent[] {
  return blocks.filter((block, index) => {
    const above = blocks[index - 1];
    if (above?.type !== 'paragraph' || !post.generator.quirks.some((quirk) => quirk === RUNS_ON[block.type]))
      return true;
    const line = lineBefore(post.text, lineAt(post.text, rangeOf(block).start));
    if (!line || isBlank(line) || line.start >= rangeOf(above).end) return true;
    above.children.push(...paragraphOf(post, { start: line.end, end: rangeOf(block).end }).children);
    above.position = positionOf({ start: rangeOf(above).start, end: rangeOf(block).end });
    return false;
  });
}

function boxOf(source: string, start: number): Admonition {
  const match =
    /^:+ ?(?:\{[^}]*?\.)?(?:callout-)?([\w-]+)(?:[^}]*?title="([^"]+)"|[ [](?!.*\})([^\]]+))?/d.exec(source);
  const [from, to] = match?.indices?.[2] ?? match?.indices?.[3] ?? [];
  const title = from === undefined || to === undefined ? null : { start: start + from, end: start + to };
  const isCallout = /^:+ ?(?:note|tip|info|warning|caution|danger|important)\b|callout-/.test(source);
  return {
    type: 'admonition',
    kind: isCallout ? (match?.[1] ?? 'note') : 'div',
    title: isCallout ? title : null,
    children: [],
  };
}

/** Puts what `:::` lines enclose into boxes, and gives each shortcode or include on its own lines a place. */
function placeTemplates(post: Post, blocks: RootContent[]): RootContent[] {
  const ranges = blocks.map(rangeOf);
  const loose = post.templates.filter(({ start }) => !rangeAt(ranges, start));
  const items = [
    ...blocks.map((node) => ({ ...rangeOf(node), node })),
    ...loose.map((range) => ({ ...range, node: null })),
  ];
  const top: RootContent[] = [];
  const open: Admonition[] = [];
  for (const { start, end, node } of items.sort((a, b) => a.start - b.start)) {
    const into: RootContent[] = open.at(-1)?.children ?? top;
    const source = node ? '' : post.text.slice(start, end);
    if (node) into.push(node);
    else if (/^:+\s*$/.test(source)) open.pop();
    else if (source.startsWith(':::') && open.length < 20) {
      const box = boxOf(source, start);
      into.push(box);
      open.push(box);
    } else if (/^\{\{|^\{%(?!-?\s*(?:end)?(?:raw|comment))/.test(source)) {
      const [url, alt] = [/^\{\{< ?figure\b[^]*?\bsrc="([^"]+)"/, /\b(?:alt|caption|title)="([^"]*)"/].map(
        (part) => part.exec(source)?.[1],
      );
      into.push({
        type: 'paragraph',
        children: [url ? { type: 'image', url, alt } : { type: 'mdxTextExpression', value: source }],
      });
    }
  }
  return top;
}

/** GitHub's `> [!NOTE]`. */
function asAlert(node: RootContent): RootContent {
  const first =
    node.type === 'blockquote' && node.children[0]?.type === 'paragraph'
      ? node.children[0].children[0]
      : undefined;
  const match = first?.type === 'text' && /^\[!([A-Za-z]+)\]\s*/.exec(first.value);
  if (!match || node.type !== 'blockquote') return node;
  first.value = first.value.slice(match[0].length);
  first.position = positionOf({
    start: rangeOf(first).start + match[0].trimEnd().length,
    end: rangeOf(first).end,
  });
  return {
    type: 'admonition',
    kind: match[1]?.toLowerCase() ?? 'note',
    title: null,
    children: node.children as BlockContent[],
  };
}

/** Rearranges the post's tree into the blocks that its generator would make. */
export function layOut(post: Post): void {
  post.tree.children = placeTemplates(post, joinRunOns(post, post.tree.children)).map(asAlert);
  if (!post.generator.quirks.includes('restartsNumbers')) return;
  walk(post.tree, (node) => {
    if (node.type !== 'list' || !node.ordered) return;
    const { start, end } = rangeOf(node);
    if (!/start=/.test(post.text.slice(Math.max(0, start - 30), end + 30))) node.start = 1;
  });
}
