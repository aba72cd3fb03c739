/** The glyphs of one block's words. */
import { decodeNamedCharacterReference } from 'decode-named-character-reference';
import type { Nodes } from 'mdast';
import { Claims } from '../../document/edits.ts';
import type { Range } from '../../document/finding.ts';
import { type Post, rangeOf } from '../../document/post.ts';
import { walk } from '../../document/syntax/walk.ts';
import { fitForXml, type Glyph, LINE_BREAK, type Look, PICTURE, type Span, webAddress } from './glyph.ts';

const EMPHASIS: Partial<Record<Nodes['type'], Look>> = {
  strong: { bold: true },
  emphasis: { italic: true },
  delete: { strike: true },
};

/** A line end with the margins around it, an escape, a character reference, or one unit. */
const IN_TEXT = /[ \t]*(?:\r\n?|\n)[ \t>]*|\\[!-/:-@[-`{-~]|&#?\w{1,31};|[^]/g;
const IN_SOURCE = /\r\n|[^]/g;
const IN_CODE = /(?:\r\n?|\n)[ \t>]*|[^]/g;

function decoded(reference: string): string | false {
  const name = reference.slice(1, -1);
  if (!name.startsWith('#')) return decodeNamedCharacterReference(name);
  const code = Number(name.slice(1).replace(/^x/i, '0x'));
  return code >= 32 && code <= 0x10ffff && fitForXml(String.fromCodePoint(code));
}

export class InlineReader {
  private readonly text: string;
  private readonly templates = new Claims<Range>();
  private readonly addresses = new Map<string, string>();
  private glyphs: Glyph[] = [];
  /** All of the source before this is accounted for. */
  private at = 0;

  constructor({ text, tree, templates }: Post) {
    this.text = fitForXml(text);
    for (const template of templates) this.templates.claim(template);
    walk(tree, (node) => {
      if (node.type === 'definition' && !this.addresses.has(node.identifier))
        this.addresses.set(node.identifier, this.addressOf(node));
    });
  }

  /** Every character of the range is in a glyph or in a span's marker. What no node holds is shown raw. */
  words(range: Range, nodes: readonly Nodes[]): Glyph[] {
    [this.glyphs, this.at] = [[], range.start];
    for (const node of nodes) this.add(node, []);
    this.rawUpTo(range.end, []);
    return this.glyphs;
  }

  private addressOf(node: Nodes & { url: string }): string {
    const written = node.data?.destination;
    return written && this.templates.holder(written) ? this.text.slice(written.start, written.end) : node.url;
  }

  private take(end: number, pattern: RegExp, add: (source: string, range: Range) => void): void {
    for (const { 0: source, index } of this.text.slice(this.at, end).matchAll(pattern))
      add(source, { start: this.at + index, end: this.at + index + source.length });
    this.at = Math.max(this.at, end);
  }

  private rawUpTo(end: number, spans: Span[]): void {
    const last = this.glyphs.at(-1);
    // A line's margin goes with the line end before it.
    if (last?.end === this.at && /[\r\n]/.test(this.text.slice(last.start, last.end)))
      last.end = this.at += /^[ \t>]*/.exec(this.text.slice(this.at, end))?.[0].length ?? 0;
    this.take(end, IN_SOURCE, (source, range) =>
      this.glyphs.push({ ...range, char: /[\r\n]/.test(source) ? LINE_BREAK : source, spans, raw: true }),
    );
  }

  private textUpTo(end: number, spans: Span[]): void {
    this.take(end, IN_TEXT, (source, range) => {
      const raw = this.templates.holder(range) !== undefined;
      const meant = /[\r\n]/.test(source)
        ? ' '
        : !raw && source.length > 1 && (source.startsWith('&') ? decoded(source) : source.slice(1));
      const units = (meant || source).split('');
      for (const [at, char] of units.entries()) {
        const own = { start: range.start + at, end: range.start + at + 1 };
        const shared = { start: at === 0 ? range.start : range.end, end: range.end };
        this.glyphs.push({ ...(meant ? shared : own), char, spans, raw, wraps: /[\r\n]/.test(source) });
      }
    });
  }

  private span(look: Look, outer: Range, inner: Range): Span {
    this.at = inner.start;
    return {
      look,
      open: this.text.slice(outer.start, inner.start),
      close: this.text.slice(inner.end, outer.end),
    };
  }

  private urlOf(node: Nodes): string {
    return 'url' in node
      ? this.addressOf(node)
      : ('identifier' in node && this.addresses.get(node.identifier)) || '';
  }

  private add(node: Nodes, spans: Span[]): void {
    const range = rangeOf(node);
    if (!node.position || range.start < this.at) return;
    this.rawUpTo(range.start, spans);
    const source = this.text.slice(range.start, range.end);
    const isLink = node.type === 'link' || node.type === 'linkReference';
    const link = isLink ? webAddress(this.urlOf(node)) : undefined;
    const look = isLink ? (link ? { link } : { aside: true }) : EMPHASIS[node.type];
    const [first, last] = 'children' in node ? [node.children[0], node.children.at(-1)] : [];

    if (node.type === 'text') this.textUpTo(range.end, spans);
    else if (node.type === 'break') this.glyphs.push({ ...range, char: LINE_BREAK, spans });
    else if (node.type === 'inlineCode' && source.startsWith('`')) {
      const marker = (/^(`+) .*\S.* \1$/s.exec(source)?.[1]?.concat(' ') ?? /^`+/.exec(source)?.[0] ?? '')
        .length;
      const inner = { start: range.start + marker, end: range.end - marker };
      const within = [...spans, this.span({ code: true }, range, inner)];
      this.take(inner.end, IN_CODE, (char, own) =>
        this.glyphs.push({ ...own, char: /[\r\n]/.test(char) ? ' ' : char, spans: within }),
      );
    } else if (node.type === 'image' || node.type === 'imageReference') {
      const alt = /^!\[(?:\\.|[^\\[\]]|\[[^\]]*\])*/s.exec(source)?.[0] ?? source;
      const inner = { start: range.start, end: range.start + alt.length };
      const within = [...spans, { ...this.span({ aside: true }, range, inner), image: this.urlOf(node) }];
      this.glyphs.push({ start: this.at, end: (this.at += 2), char: PICTURE, spans: within });
      this.textUpTo(inner.end, within);
    } else if (look && 'children' in node && first?.position && last?.position) {
      const within = [
        ...spans,
        this.span(look, range, { start: rangeOf(first).start, end: rangeOf(last).end }),
      ];
      for (const child of node.children) this.add(child, within);
      this.rawUpTo(rangeOf(last).end, within);
    } else this.rawUpTo(range.end, spans);
    this.at = range.end;
  }
}
