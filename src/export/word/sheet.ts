/** Lays a post out as paragraphs. Only Markdown's own markup is hidden: all other source is shown as it is. */
import type { Code, Nodes } from 'mdast';
import type { Range } from '../../document/finding.ts';
import { lineStarts, positionAt } from '../../document/lines.ts';
import { type Post, rangeOf } from '../../document/post.ts';
import { type Block, fitForXml, type Glyph, LINE_BREAK, MARK } from './glyph.ts';
import { InlineReader } from './inline.ts';

type Place = Pick<Block, 'top' | 'lists' | 'quotes' | 'list' | 'cell'>;

/** What may stand before a block's words, or between blocks, and mean nothing to a reader. */
const MARGIN = /^(?:[ \t>|]|[-*+](?=\s|$)|\d+[.)](?=\s|$))*/;
const NOT_ONLY_MARKUP = /[^\s>|:*+-]/;

class Sheet {
  readonly glyphs: Glyph[] = [];
  private readonly text: string;
  private readonly starts: number[];
  private readonly inline: InlineReader;
  private last: Block | undefined;
  /** The list of an item whose first paragraph has not come yet. */
  private item: Block['list'];

  constructor(post: Post) {
    this.text = fitForXml(post.text);
    this.starts = lineStarts(post.text);
    this.inline = new InlineReader(post);
    for (const node of post.tree.children) this.add(node, { top: rangeOf(node), lists: 0, quotes: 0 });
    this.leftOver(this.text.length);
    this.glyphs.push({ char: MARK, start: this.last?.end ?? 0, end: this.text.length, spans: [] });
  }

  private lineStart(offset: number): number {
    return offset - positionAt(this.starts, offset).column + 1;
  }

  private push(block: Block, words: Glyph[]): void {
    this.glyphs.push({ char: MARK, start: this.last?.end ?? 0, end: block.start, spans: [], block });
    for (const glyph of words) this.glyphs.push(glyph);
    this.last = block;
  }

  /** Shows what no block holds, such as a template's tags or the head of an admonition. */
  private leftOver(end: number, top?: Range): void {
    const from = this.last?.outer.end ?? 0;
    const between = this.text.slice(from, end);
    if (!NOT_ONLY_MARKUP.test(between)) return;
    const start = from + (/^[\s>]*/.exec(between)?.[0].length ?? 0);
    const range = { start, end: from + between.replace(/[\s>]*[\r\n][\s>]*$|\s+$/, '').length };
    const outer = { start: Math.max(from, this.lineStart(start)), end: range.end };
    const place = { top: top && top.start <= start ? top : outer, lists: 0, quotes: 0 };
    this.push({ ...range, ...place, kind: 'text', verbatim: 'source', outer }, this.inline.words(range, []));
  }

  private block(
    node: Nodes,
    place: Place,
    own: Pick<Block, 'kind' | 'verbatim'>,
    words: (from: number) => Glyph[],
    inner: Range,
  ): void {
    const range = rangeOf(node);
    const line = this.lineStart(range.start);
    this.leftOver(line, place.top);
    const start = Math.max(line, this.last?.outer.end ?? 0);
    // A footnote's label or a task's box stands before the words, and is shown with them.
    const margin = start + (MARGIN.exec(this.text.slice(start, range.start))?.[0].length ?? 0);
    const from = node.type === 'paragraph' && margin < inner.start ? margin : inner.start;
    const glyphs = words(from);
    if (glyphs.length === 0) return;
    const kind = own.kind === 'text' && this.item ? 'item' : own.kind;
    const block = { ...place, ...own, kind, start: from, end: inner.end, outer: { start, end: range.end } };
    this.push(kind === 'item' ? { ...block, list: this.item } : block, glyphs);
    this.item = undefined;
  }

  /** Each line of the code is the end of a line of the source. The margin before it goes with the line break. */
  private code(node: Code, place: Place): void {
    const { start, end } = rangeOf(node);
    const lines = Array.from(
      this.text.slice(start, end).matchAll(/^.*$(?<!\r(?=\n))/gm),
      ({ 0: text, index }) => ({
        text,
        end: start + index + text.length,
      }),
    );
    const values = fitForXml(node.value).split(/\r\n?|\n/);
    const fence = lines.length > values.length && node.value !== '' ? 1 : 0;
    const glyphs: Glyph[] = [];
    let at: number | undefined;
    for (const [index, value] of values.entries()) {
      const line = lines[index + fence];
      if (!line || node.value === '') break;
      const shown = line.text.endsWith(value) ? value : line.text.trimStart();
      const from = line.end - shown.length;
      if (at !== undefined) glyphs.push({ char: LINE_BREAK, start: at, end: from, spans: [], raw: true });
      for (const [offset, char] of shown.split('').entries())
        glyphs.push({ char, start: from + offset, end: from + offset + 1, spans: [], raw: true });
      at = line.end;
    }
    const inner = { start: glyphs[0]?.start ?? start, end: at ?? end };
    this.block(node, place, { kind: 'text', verbatim: 'code' }, () => glyphs, inner);
  }

  private add(node: Nodes, place: Place): void {
    const range = rangeOf(node);
    if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') {
      const [first, last] = [node.children[0], node.children.at(-1)];
      if (!first || !last) return;
      const inner =
        first.position && last.position ? { start: rangeOf(first).start, end: rangeOf(last).end } : range;
      const kind = node.type === 'heading' ? (`h${node.depth}` as const) : place.cell ? 'cell' : 'text';
      this.block(
        node,
        place,
        { kind },
        (start) => this.inline.words({ ...inner, start }, node.children),
        inner,
      );
    } else if (node.type === 'code') this.code(node, place);
    else if (node.type === 'list') {
      for (const item of node.children) {
        this.item = { id: range.start, from: node.ordered ? (node.start ?? 1) : null };
        this.add(item, { ...place, lists: place.lists + 1 });
      }
      this.item = undefined;
    } else if (node.type === 'table') {
      for (const [row, { children }] of node.children.entries())
        for (const [column, cell] of children.entries())
          this.add(cell, { ...place, cell: { table: range.start, row, column } });
    } else if ('children' in node) {
      const quotes = place.quotes + Number(node.type === 'blockquote' || node.type === 'admonition');
      for (const child of node.children) this.add(child, { ...place, quotes });
    } else
      this.block(
        node,
        place,
        { kind: 'text', verbatim: 'source' },
        () => this.inline.words(range, []),
        range,
      );
  }
}

/** In the order of the source, from a mark to the last mark. */
export function sheetOf(post: Post): Glyph[] {
  return new Sheet(post).glyphs;
}
