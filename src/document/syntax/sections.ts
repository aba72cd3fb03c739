/**
 * micromark's time grows with the square of a post's lists, quotations and definitions. So a post is parsed in
 * short sections, and as those are remembered, a draft costs only the sections that its fixes touch.
 */
import { LRUCache } from 'lru-cache';
import type { List, Nodes, Root, RootContent } from 'mdast';
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import type { Point } from 'unist';
import type { Range } from '../finding.ts';
import { positionAt } from '../lines.ts';
import { rangeOf } from '../post.ts';
import { findLiterals } from './literals.ts';
import { type Reading, readMarkdown } from './markdown.ts';
import { isFinal, MdxError } from './mdx-error.ts';
import { rangeAt } from './ranges.ts';
import { walk } from './walk.ts';

const SECTION_LENGTH = 400;
const MARKER = /^(?:([-*+])|\d{1,9}([.)]))(?=[ \t\r\n]|$)/;

const remembered = new LRUCache<string, Root>({ maxSize: 500_000, sizeCalculation: (_, key) => key.length });

interface Cut {
  at: number;
  afterBlank: boolean;
}

/** Where a section might end: before an unindented line that follows a blank one or starts a list item. */
function findCuts(source: string): Cut[] {
  const literals = findLiterals(source).filter(({ end }) => end < source.length);
  const cuts: Cut[] = [];
  let last = 0;
  for (const match of source.matchAll(
    /(?:\r\n|\r(?!\n)|\n)(?:([ \t]*(?:\r\n?|\n))(?=\S)|(?=(?:[-*+]|\d{1,9}[.)]) ))/g,
  )) {
    const at = match.index + match[0].length;
    // Cutting at every heading brings the cuts of a post and of its draft back into step.
    if ((at - last < SECTION_LENGTH && source[at] !== '#') || rangeAt(literals, at - 1)) continue;
    cuts.push({ at, afterBlank: match[1] !== undefined });
    last = at;
  }
  return [...cuts, { at: source.length, afterBlank: true }];
}

function labelsIn(text: string, pattern: RegExp): Set<string> {
  const labels = [...text.matchAll(pattern)].map(([, label = '']) => label.replace(/[\r\n][ \t>]*/g, ' '));
  return new Set(labels.map(normalizeIdentifier));
}

/** Stand-ins for the definitions that a section uses, so that its references are read as such. */
function preamble(section: string, defined: ReadonlySet<string>): string {
  if (defined.size === 0) return '';
  const used = [...labelsIn(section, /\[((?:[^\][\\]|\\[^]){1,999})\]/g)].filter((label) =>
    defined.has(label),
  );
  return used.length === 0 ? '' : `${used.map((label) => `[${label}]: x\n\n`).join('')}***\n\n`;
}

/** A copy of a node, moved along the post. */
function moved<T extends Nodes>(node: T, shift: number, point: (offset: number) => Point): T {
  const move = ({ start, end }: Range): Range => ({ start: start + shift, end: end + shift });
  const { start, end } = move(rangeOf(node));
  const copy: Nodes = { ...node, position: { start: point(start), end: point(end) } };
  if (node.data) {
    const { destination, math } = node.data;
    copy.data = {
      ...(destination && { destination: move(destination) }),
      ...(math && { math: { ...math, formula: move(math.formula) } }),
    };
  }
  if (copy.type === 'admonition' && copy.title) copy.title = move(copy.title);
  // JSX attributes are no Markdown nodes, but have their position in the same form.
  if ('attributes' in copy)
    (copy.attributes as unknown[]) = copy.attributes.map((each) => moved(each as never, shift, point));
  if ('children' in copy)
    (copy.children as Nodes[]) = copy.children.map((child) => moved(child, shift, point));
  return copy as T;
}

class SectionReader {
  private readonly source: string;
  private readonly reading: Reading;
  private readonly starts: number[];
  private readonly cuts: Cut[];

  constructor(source: string, reading: Reading, starts: number[]) {
    this.source = source;
    this.reading = reading;
    this.starts = starts;
    this.cuts = findCuts(source);
  }

  read(defined: ReadonlySet<string>): Root {
    const children: RootContent[] = [];
    let previous: Cut = { at: 0, afterBlank: true };
    // A cut that turns out to be inside something is passed over, in growing steps.
    for (let next = 0, step = 1; previous.at < this.source.length; next += step) {
      const cut = this.cuts[Math.min(next, this.cuts.length - 1)] ?? previous;
      const nodes = this.section(previous.at, cut, defined);
      step = nodes ? 1 : step * 2;
      if (!nodes) continue;
      const [last, first] = [children.at(-1), nodes[0]];
      if (last?.type === 'list' && first?.type === 'list' && this.continues(last, previous.at)) {
        for (const item of first.children) last.children.push(item);
        last.spread ||= first.spread || previous.afterBlank;
        if (last.position && first.position) last.position.end = first.position.end;
        nodes.shift();
      }
      for (const node of nodes) children.push(node);
      previous = cut;
    }
    return {
      type: 'root',
      children,
      position: { start: this.point(0), end: this.point(this.source.length) },
    };
  }

  private readonly point = (offset: number): Point => {
    const { line, column } = positionAt(this.starts, offset);
    return { line, column, offset };
  };

  private continues(list: List, at: number): boolean {
    const [own, next] = [rangeOf(list).start, at].map((offset) =>
      MARKER.exec(this.source.slice(offset, offset + 12))?.[0].at(-1),
    );
    return own === next;
  }

  /** The nodes up to a cut, or `null` if the last of them goes on past it. */
  private section(start: number, cut: Cut, defined: ReadonlySet<string>): RootContent[] | null {
    const section = this.source.slice(start, cut.at);
    const before = preamble(section, defined);
    const text = before + section;
    const isLast = cut.at === this.source.length;
    const key = `${this.reading}:${text}`;
    let tree = remembered.get(key);
    try {
      remembered.set(key, (tree ??= readMarkdown(text, this.reading)));
    } catch (error) {
      if (this.reading !== 'compiled') throw error;
      if (isLast || isFinal(text, error)) throw new MdxError(text, start - before.length, error);
      return null;
    }
    const nodes = tree.children
      .filter((node) => rangeOf(node).start >= before.length)
      .map((node) => moved(node, start - before.length, this.point));
    const last = nodes.at(-1);
    if (isLast || !last) return nodes;
    const isOpen = /[\r\n]/.test(this.source.slice(start + section.trimEnd().length, rangeOf(last).end));
    return !isOpen && (cut.afterBlank || (last.type === 'list' && this.continues(last, cut.at)))
      ? nodes
      : null;
  }
}

/** The tree of a masked post. The `compiled` reading throws an `MdxError` if the post is not valid MDX. */
export function readSections(source: string, reading: Reading, lineStarts: number[]): Root {
  const reader = new SectionReader(source, reading, lineStarts);
  const expected = labelsIn(source, /^[ \t>]{0,40}\[((?:[^\][\\]|\\[^]){1,999})\]:/gm);
  const tree = reader.read(expected);
  const defined = new Set<string>();
  walk(tree, (node) => {
    if (node.type === 'definition') defined.add(normalizeIdentifier(node.identifier));
    if (node.type === 'footnoteDefinition') defined.add(normalizeIdentifier(`^${node.identifier}`));
    return node.type !== 'paragraph';
  });
  const asExpected = defined.size === expected.size && [...defined].every((label) => expected.has(label));
  return asExpected ? tree : reader.read(defined);
}
