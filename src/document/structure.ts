/** Whether a fix to words leaves all else as it was. */
import type { Nodes } from 'mdast';
import { applyEdits, byPosition } from './edits.ts';
import type { Edit, Range } from './finding.ts';
import type { Flavour } from './flavour.ts';
import { parsePost } from './parse.ts';
import { type Post, rangeOf } from './post.ts';
import { withoutComments } from './prose/comments.ts';
import { overlapping } from './syntax/ranges.ts';

/** What a fix would change besides words. */
export type SideEffect = 'template' | 'code' | 'markup';

/** A block longer than this is compared only around the edits, which keeps a huge paragraph or list cheap. */
const MAX_BLOCK = 4000;
const REACH = 1000;
const LETTERS = /^\p{L}+$/u;

/** Tags with all their attributes, but for the words that some of those show. */
function tagsOf(html: string): string {
  const tags = html.match(/<(pre|code|script|style)\b[^]*?(?:<\/\1>|$)|<[^<>]*>?/gi) ?? [];
  return tags.join('').replace(/\b(alt|title|caption|aria-label)=(?:"[^"]*"|'[^']*')/gi, '$1');
}

/** The keys of front matter, and the marks that decide where each value ends. */
function keysOf(settings: string): string {
  const bare = settings.replace(/(?<=[:=][ \t]*)(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*')(?=[ \t,]*$)/gm, '');
  return bare.match(/^[ \t{]*"?[\w-]+"?[ \t]*[:=][ \t]*["'[{&*!|>%@`]?|:(?=\s)|\s#|[\r\n]/gm)?.join('') ?? '';
}

function codeOf(node: Nodes): string {
  if (node.type === 'code')
    return `${node.lang} ${node.meta} ${withoutComments(node.value, node.lang ?? '')}`;
  if ('children' in node) return node.children.map(codeOf).join('');
  return /^(?:inlineCode|inlineMath|math|mdx\w+)$/.test(node.type) && 'value' in node
    ? `\0${node.value}`
    : '';
}

/** All of a tree but its words and its code. */
function shapeOf(node: Nodes): string {
  if (node.type === 'text') return '';
  const own = [
    'depth' in node && node.depth,
    'start' in node && node.start,
    'name' in node && node.name,
    'url' in node && node.url,
    node.type === 'html' && tagsOf(node.value),
    (node.type === 'yaml' || node.type === 'toml' || node.type === 'json') && keysOf(node.value),
  ].filter(Boolean);
  return `${node.type} ${own.join(' ')}(${'children' in node ? node.children.map(shapeOf).join('') : ''})`;
}

function compare(source: string, edits: Edit[], flavour: Flavour, isCutLoose: boolean): SideEffect | null {
  // Cut loose from its list or its element, an indented line would parse as code.
  const read = (text: string): Post => parsePost(isCutLoose ? text.replace(/^[ \t]+/gm, '') : text, flavour);
  const [before, after] = [read(source), read(applyEdits(source, edits))];
  const templatesOf = ({ templates, text }: Post): string =>
    templates.map(({ start, end }) => text.slice(start, end)).join('\0');
  if (templatesOf(before) !== templatesOf(after)) return 'template';
  if (codeOf(before.tree) !== codeOf(after.tree)) return 'code';
  return shapeOf(before.tree) === shapeOf(after.tree) ? null : 'markup';
}

function compareWithin(text: string, flavour: Flavour, node: Nodes, edits: Edit[]): SideEffect | null {
  const block = rangeOf(node);
  const [first, last] = [edits[0]?.start ?? block.start, edits.at(-1)?.end ?? block.end];
  let [start, end] = [Math.min(block.start, first), Math.max(block.end, last)];
  const isLong = end - start > MAX_BLOCK && !/^[`~]{3}/.test(text.slice(start, start + 3));
  const [floor, ceiling] = isLong ? [Math.max(0, first - REACH), last + REACH] : [0, text.length];
  [start, end] = [Math.max(start, floor), Math.min(end, ceiling)];
  while (start > floor && !/[\r\n]/.test(text.charAt(start - 1))) start--;
  while (end < Math.min(ceiling, text.length) && !/[\r\n]/.test(text.charAt(end))) end++;
  const moved = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const source = text.slice(start, end);
  return compare(source, moved, flavour, isLong || node.type === 'html' || /^[ \t]/.test(source));
}

/** The nodes that hold all of a range, from the outside in. */
function nodesAround(node: Nodes, { start, end }: Range): Nodes[] {
  const children: Nodes[] = 'children' in node ? node.children : [];
  const inner = children.find((child) => rangeOf(child).start <= start && end <= rangeOf(child).end);
  return inner ? [inner, ...nodesAround(inner, { start, end })] : [];
}

/** Most fixes put letters for letters in running text, which needs no parse. */
function isPlainSwap({ text, tree }: Post, edit: Edit): boolean {
  return (
    LETTERS.test(edit.replacement) &&
    LETTERS.test(text.slice(edit.start, edit.end)) &&
    /^[\s("“][\s.,;?!)"”]$/.test((text[edit.start - 1] ?? ' ') + (text[edit.end] ?? ' ')) &&
    nodesAround(tree, edit).at(-1)?.type === 'text'
  );
}

/**
 * What the edits of one fix would change besides words; `null` if nothing. The words of a comment in code, of
 * alt text and of front matter count as words.
 */
export function sideEffectOf(post: Post, edits: readonly Edit[]): SideEffect | null {
  if (edits.some((edit) => overlapping(post.templates, edit).some(({ start }) => start < edit.end)))
    return 'template';
  const doubtful = edits.filter((edit) => !isPlainSwap(post, edit)).sort(byPosition);
  const byBlock = Map.groupBy(doubtful, (edit) => {
    const around = nodesAround(post.tree, edit);
    const fits = (node: Nodes): boolean => rangeOf(node).end - rangeOf(node).start <= MAX_BLOCK;
    const blocks = around.filter((node) => !/^table(?:Row|Cell)|^mdxJsxText/.test(node.type));
    const leaf = blocks.findIndex(({ type }) => /^(?:paragraph|heading|table|code|html)$/.test(type));
    const candidates = leaf < 0 ? blocks : blocks.slice(0, leaf + 1);
    return candidates.find(fits) ?? candidates.at(-1) ?? post.tree;
  });
  for (const [block, own] of byBlock) {
    const effect = compareWithin(post.text, post.flavour, block, own);
    if (effect) return effect;
  }
  return null;
}
