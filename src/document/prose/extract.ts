import type { Code, Nodes, Parents } from 'mdast';
import { byPosition } from '../edits.ts';
import type { Range } from '../finding.ts';
import type { Passage, PassageKind } from '../passage.ts';
import { rangeOf, type Post } from '../post.ts';
import { elementEnd } from '../syntax/html-blocks.ts';
import { PassageBuilder } from './builder.ts';
import { addComments } from './comments.ts';
import { foreignRanges, isPrintedTable, marksAsForeign, opensDataFrame, readsAsPhrase } from './foreign.ts';
import { addFrontMatter } from './front-matter.ts';
import {
  addSpokenAttributes,
  BLOCKS,
  isFilledLater,
  isInline,
  OPAQUE,
  QUOTING,
  type Tag,
  tagsIn,
} from './html.ts';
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
  /** Where the HTML element ends whose content is not prose, and where the block in hand does. */
  private hiddenUntil = 0;
  private blockEnd = 0;
  private readonly unclosed = new Set<string>();

  constructor(post: Post) {
    this.builder = new PassageBuilder(post, foreignRanges(post));
    this.text = post.text;
  }

  private get quoted(): boolean {
    return this.quotes + this.htmlQuotes > 0;
  }

  block(node: Nodes, kind: PassageKind): void {
    const range = rangeOf(node);
    if (range.end <= this.hiddenUntil || (node.type === 'table' && isPrintedTable(node))) return;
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
    const name = this.element(node);
    if (name === null) return;
    const quotes = (node.type === 'blockquote' && !CALLOUT.test(opening())) || QUOTING.has(name) ? 1 : 0;
    this.quotes += quotes;
    for (const [index, child] of node.children.entries()) {
      // A table straight after code may be what that printed.
      const mayBeOutput = Number(node.children[index - 1]?.type === 'code' && this.isTable(child));
      this.quotes += mayBeOutput;
      this.block(child, node.type === 'listItem' ? 'item' : 'paragraph');
      this.quotes -= mayBeOutput;
    }
    this.quotes -= quotes;
  }

  private isTable(node: Nodes): boolean {
    return node.type === 'table' || (node.type === 'html' && /<table\b/i.test(node.value));
  }

  private passage(node: Nodes, kind: PassageKind): void {
    this.blockEnd = rangeOf(node).end;
    this.inline(node, kind);
    this.finish(kind, kind === 'cell');
  }

  /** A cell of bare words may hold data, so it is only queried. */
  private finish(kind: PassageKind, isCell: boolean): void {
    const { passages } = this.builder;
    const count = passages.length;
    this.builder.finish(kind, this.quoted);
    const passage = passages[count];
    if (passage && isCell && !readsAsPhrase(passage.text)) passage.quoted = true;
  }

  private hides(tag: Tag): boolean {
    if (tag.name === 'table' && opensDataFrame(this.text.slice(tag.start, tag.start + 5000))) return true;
    return !tag.closing && (OPAQUE.has(tag.name) || marksAsForeign(this.text.slice(tag.start, tag.end)));
  }

  /** The name of a JSX element, whose attributes are read on the way; `null` if its content is not prose. */
  private element(node: Parents): string | null {
    const [tag] = node.type.startsWith('mdxJsx') ? tagsIn(this.text, rangeOf(node)) : [];
    if (!tag) return '';
    // A component's `lang` is more often that of its code or its tab.
    if (OPAQUE.has(tag.name) || (this.hides(tag) && /[a-z]/.test(this.text.charAt(tag.start + 1))))
      return null;
    addSpokenAttributes(this.builder, tag, this.quoted);
    return tag.name;
  }

  private inline(node: Nodes, kind: PassageKind): void {
    const { builder } = this;
    const range = rangeOf(node);
    if (node.type === 'html') return this.html(range, kind);
    if (range.end <= this.hiddenUntil) return;
    if (node.type === 'text') return builder.words(range, 'markdown');
    if (node.type === 'break') return builder.space({ start: range.start, end: range.start });
    if (node.type === 'footnoteReference') return;
    if (node.type === 'image' || node.type === 'imageReference') this.alt(range);
    if (!('children' in node)) {
      if (!this.text.startsWith('{/*', range.start)) builder.standIn(range);
      return;
    }
    const isAddress = node.type === 'link' && this.text[range.start] !== '[';
    const isOpaque = this.element(node) === null || node.type === 'delete';
    if (isAddress || isOpaque || node.children.length === 0) return builder.standIn(range);
    for (const child of node.children) this.inline(child, kind);
  }

  private alt({ start, end }: Range): void {
    const alt = /^!\[((?:[^[\]\\]|\\[^]|\[[^[\]]*\])*)\][([]/.exec(this.text.slice(start, end))?.[1];
    if (!alt) return;
    this.builder.aside({ start: start + 2, end: start + 2 + alt.length }, 'markdown', 'alt', this.quoted);
  }

  private html({ start, end }: Range, kind: PassageKind): void {
    for (let from = Math.max(start, this.hiddenUntil); from < end;) {
      const [tag] = tagsIn(this.text, { start: from, end });
      this.builder.words({ start: from, end: tag?.start ?? end }, 'html');
      if (tag) this.tag(tag, kind);
      from = Math.max(tag?.end ?? end, this.hiddenUntil);
    }
  }

  private tag(tag: Tag, kind: PassageKind): void {
    const { builder } = this;
    if (this.hides(tag)) return this.hide(tag, kind);
    if (tag.name) addSpokenAttributes(builder, tag, this.quoted);
    if (QUOTING.has(tag.name)) {
      builder.finish(kind, this.quoted);
      this.htmlQuotes = Math.max(0, this.htmlQuotes + (tag.closing ? -1 : 1));
    } else if (tag.name === 'sup' || tag.name === 'sub') builder.standIn(tag);
    else if (isFilledLater(this.text, tag)) this.hide(tag, kind);
    else if (!isInline(tag.name)) this.finish(kind, tag.name === 'td' && tag.closing);
  }

  /** A block may hold blank lines. Any other element, and one that is never closed, hides no more than its own block. */
  private hide(tag: Tag, kind: PassageKind): void {
    const isBlock = BLOCKS.has(tag.name);
    if (isBlock && !OPAQUE.has(tag.name)) this.builder.finish(kind, this.quoted);
    else this.builder.standIn(tag);
    if (tag.empty || tag.name === 'img') return;
    const limit = isBlock && !this.unclosed.has(tag.name) ? this.text.length : this.blockEnd;
    const end = elementEnd(this.text, tag.start, tag.name, limit);
    if (end === null) this.unclosed.add(tag.name);
    this.hiddenUntil = end ?? this.blockEnd;
  }

  private code(node: Code): void {
    const { start, end } = rangeOf(node);
    const firstLine = this.text.slice(start, end).search(/[\r\n]/);
    if (!node.lang || firstLine < 0) return;
    addComments(this.builder, { start: start + firstLine, end }, node.lang, this.quoted);
  }
}
