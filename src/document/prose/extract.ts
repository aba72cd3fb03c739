import type { Code, Nodes, Parents } from 'mdast';
import { byPosition } from '../edits.ts';
import type { Range } from '../finding.ts';
import type { Passage, PassageKind } from '../passage.ts';
import { rangeOf, type Post } from '../post.ts';
import { PassageBuilder } from './builder.ts';
import { addComments } from './comments.ts';
import { addFrontMatter } from './front-matter.ts';
import { addSpokenAttributes, isInline, OPAQUE, QUOTING, tagsIn } from './html.ts';
import { isDirective } from './syntax.ts';

/** A block quote that opens like this is the author's own aside. */
const CALLOUT =
  /^[>\s]*(?:\[!\w+\]|[*_#\s]*(?:note|tip|warning|important|caution|update|edit|tl;dr)\b[*_]*[:.\r\n])/i;

/** What a reader sees of a post, in order. */
export function extractProse(post: Post): Passage[] {
  const reader = new ProseReader(post);
  reader.block(post.tree, 'paragraph');
  return reader.builder.passages.sort(byPosition);
}

class ProseReader {
  readonly builder: PassageBuilder;
  private readonly text: string;
  /** How many block quotes, and how many quoting HTML elements, are open. */
  private quotes = 0;
  private htmlQuotes = 0;
  /** The open HTML element whose content is not prose. */
  private opaque: string | null = null;

  constructor(post: Post) {
    this.builder = new PassageBuilder(post);
    this.text = post.text;
  }

  private get quoted(): boolean {
    return this.quotes + this.htmlQuotes > 0;
  }

  block(node: Nodes, kind: PassageKind): void {
    const range = rangeOf(node);
    const opening = (): string => this.text.slice(range.start, Math.min(range.end, range.start + 500));
    switch (node.type) {
      case 'paragraph':
        return isDirective(opening()) ? undefined : this.passage(node, kind);
      case 'heading':
        return isDirective(opening()) ? undefined : this.passage(node, 'heading');
      case 'tableCell':
        return this.passage(node, 'cell');
      case 'html':
        return this.passage(node, 'html');
      case 'yaml':
      case 'toml':
      case 'json':
        return addFrontMatter(this.builder, range);
    }
    if (node.type === 'code') return this.code(node);
    if (node.type === 'admonition' && node.title) {
      this.builder.aside(node.title, 'markdown', 'heading', this.quoted, '"');
    }
    if (!('children' in node)) return;
    const name = this.element(node) ?? '';
    if (OPAQUE.has(name)) return;
    const quotes = (node.type === 'blockquote' && !CALLOUT.test(opening())) || QUOTING.has(name) ? 1 : 0;
    this.quotes += quotes;
    for (const child of node.children) this.block(child, node.type === 'listItem' ? 'item' : 'paragraph');
    this.quotes -= quotes;
  }

  private passage(node: Nodes, kind: PassageKind): void {
    this.inline(node, kind);
    this.builder.finish(kind, this.quoted);
    // An unclosed element hides no more than its own block.
    this.opaque = null;
  }

  /** The name of a JSX element, whose attributes are read on the way. */
  private element(node: Parents): string | null {
    if (!node.type.startsWith('mdxJsx')) return null;
    const [tag] = tagsIn(this.text, rangeOf(node));
    if (tag) addSpokenAttributes(this.builder, tag, this.quoted);
    return tag?.name ?? null;
  }

  private inline(node: Nodes, kind: PassageKind): void {
    const { builder } = this;
    const range = rangeOf(node);
    if (node.type === 'html') return this.html(range, kind);
    if (this.opaque) return;
    if (node.type === 'text') return node.position && builder.words(range, 'markdown');
    if (node.type === 'break') return builder.space({ start: range.start, end: range.start });
    if (node.type === 'footnoteReference') return;
    if (node.type === 'image' || node.type === 'imageReference') this.alt(range);
    if (!('children' in node)) {
      if (!this.text.startsWith('{/*', range.start)) builder.standIn(range);
      return;
    }
    const isAddress = node.type === 'link' && this.text[range.start] !== '[';
    const isOpaque = OPAQUE.has(this.element(node) ?? '') || node.type === 'delete';
    if (isAddress || isOpaque || node.children.length === 0) return builder.standIn(range);
    for (const child of node.children) this.inline(child, kind);
  }

  private alt({ start, end }: Range): void {
    const alt = /^!\[((?:[^[\]\\]|\\[^]|\[[^[\]]*\])*)\][([]/.exec(this.text.slice(start, end))?.[1];
    if (!alt) return;
    this.builder.aside({ start: start + 2, end: start + 2 + alt.length }, 'markdown', 'alt', this.quoted);
  }

  private html(range: Range, kind: PassageKind): void {
    const { builder } = this;
    let from = range.start;
    for (const tag of tagsIn(this.text, range)) {
      if (!this.opaque) builder.words({ start: from, end: tag.start }, 'html');
      from = tag.end;
      if (this.opaque) {
        if (tag.closing && tag.name === this.opaque) this.opaque = null;
        continue;
      }
      if (tag.name) addSpokenAttributes(builder, tag, this.quoted);
      if (OPAQUE.has(tag.name) && !tag.closing) {
        builder.standIn(tag);
        if (!tag.empty) this.opaque = tag.name;
      } else if (QUOTING.has(tag.name)) {
        builder.finish(kind, this.quoted);
        this.htmlQuotes = Math.max(0, this.htmlQuotes + (tag.closing ? -1 : 1));
      } else if (tag.name === 'sup' || tag.name === 'sub') builder.standIn(tag);
      else if (!isInline(tag.name)) builder.finish(kind, this.quoted);
    }
    if (!this.opaque) builder.words({ start: from, end: range.end }, 'html');
  }

  private code(node: Code): void {
    const { start, end } = rangeOf(node);
    const firstLine = this.text.slice(start, end).search(/[\r\n]/);
    if (!node.lang || firstLine < 0) return;
    addComments(this.builder, { start: start + firstLine, end }, node.lang, this.quoted);
  }
}
