import { htmlTagNames } from 'html-tag-names';
import { mathmlTagNames } from 'mathml-tag-names';
import type { Html } from 'mdast';
import type { Token } from 'parse5';
import { svgTagNames } from 'svg-tag-names';
import type { Range } from '../../document/finding.ts';
import { rangeOf } from '../../document/post.ts';
import { rangeAt } from '../../document/syntax/ranges.ts';
import { gaps, hide, type Page } from './page.ts';

export interface Tag extends Range {
  name: string;
  attributes: Map<string, string>;
  selfClosing: boolean;
  /** The HTML node that holds it, unless it is in lines that only CommonMark takes for code. */
  node: Html | undefined;
  /** For an opening tag, the tag that closes it. */
  closer?: Tag;
}

export interface Tags {
  opening: Tag[];
  unclosed: Tag[];
  /** Closing tags with nothing to close. */
  stray: Tag[];
  /** Closing tags that come while a tag inside them is still open. */
  misnested: { closer: Tag; inner: Tag }[];
  /** A comment or a tag that the post ends inside. */
  cutOff: (Range & { what: 'comment' | 'tag' }) | null;
}

export const VOID = new Set(
  'area base br col embed hr img input link meta param source track wbr'.split(' '),
);
const OPTIONAL_END = new Set(
  'p li dt dd tr td th thead tbody tfoot colgroup caption option optgroup rt rp html head body'.split(' '),
);
const RAW_TEXT = new Set(['script', 'style', 'textarea']);
const HTML_NAMES = new Set(htmlTagNames);
const FOREIGN_NAMES = new Set([...svgTagNames, ...mathmlTagNames].map((name) => name.toLowerCase()));
const MAX_DEPTH = 200;

export function isHtmlName(name: string): boolean {
  return HTML_NAMES.has(name) || name === 'svg' || name === 'math';
}

/** The post with all but its HTML blanked out, so that the tokenizer's offsets are the post's. */
function htmlAlone(page: Page, nodes: Range[]): string {
  // In these generators a block of HTML runs on over blank lines, so its indented lines are not code.
  const indented = page.may('htmlSpansBlankLines')
    ? page
        .all('code')
        .map(rangeOf)
        .filter((range) => /^[ \t]+</.test(page.source(range)) && followsHtml(page, nodes, range))
    : [];
  const kept = [...nodes, ...indented].sort((a, b) => a.start - b.start);
  return hide(hide(page.text, page.post.templates, 'x'), gaps(kept, page.text.length), ' ');
}

function followsHtml(page: Page, nodes: Range[], { start }: Range): boolean {
  const before = page.text.slice(Math.max(0, start - 200), start);
  return rangeAt(nodes, start - (before.length - before.trimEnd().length) - 1) !== undefined;
}

/** Pairs tags as a browser would, but keeps a record of what it would silently mend. */
class Pairing {
  readonly tags: Tags = { opening: [], unclosed: [], stray: [], misnested: [], cutOff: null };
  private readonly open: Tag[] = [];
  /** Tags that an outer tag closed. If their own closer follows, they were misnested. */
  private readonly forced: { inner: Tag; closer: Tag }[] = [];

  start(tag: Tag): void {
    this.tags.opening.push(tag);
    const isForeign =
      FOREIGN_NAMES.has(tag.name) && this.open.some(({ name }) => name === 'svg' || name === 'math');
    if (VOID.has(tag.name) || (tag.selfClosing && (isForeign || !HTML_NAMES.has(tag.name)))) return;
    if (OPTIONAL_END.has(tag.name) && this.open.at(-1)?.name === tag.name) this.open.pop();
    if (this.open.length === MAX_DEPTH) this.leave(this.open.splice(0, 1));
    this.open.push(tag);
  }

  end(tag: Tag): void {
    const index = this.open.findLastIndex(({ name }) => name === tag.name);
    const late = this.forced.at(-1)?.inner.name === tag.name ? this.forced.length - 1 : -1;
    const isInnermost = index >= 0 && index === this.open.length - 1;
    if (late >= 0 && !isInnermost) {
      const [pair] = this.forced.splice(late, 1);
      if (pair) this.tags.misnested.push({ ...pair, inner: Object.assign(pair.inner, { closer: tag }) });
    } else if (index >= 0) {
      const [opener, ...inside] = this.open.splice(index);
      if (opener) opener.closer = tag;
      for (const inner of inside) if (!OPTIONAL_END.has(inner.name)) this.forced.push({ inner, closer: tag });
    } else if (!VOID.has(tag.name) && !OPTIONAL_END.has(tag.name)) this.tags.stray.push(tag);
  }

  finish(): Tags {
    this.leave([...this.open, ...this.forced.map(({ inner }) => inner)]);
    this.tags.unclosed.sort((a, b) => a.start - b.start);
    return this.tags;
  }

  private leave(tags: Tag[]): void {
    for (const tag of tags) if (!OPTIONAL_END.has(tag.name)) this.tags.unclosed.push(tag);
  }
}

/** The post's HTML tags, read by parse5's tokenizer and paired up. */
export async function htmlTags(page: Page): Promise<Tags> {
  const pairing = new Pairing();
  const nodes = page.all('html').map((node) => ({ ...rangeOf(node), node }));
  if (nodes.length === 0) return pairing.finish();
  const { Tokenizer, TokenizerMode } = await import('parse5');
  const source = htmlAlone(page, nodes);
  const closed = new Set(
    [...source.matchAll(/<\/(script|style|textarea)/gi)].map(([, name]) => name?.toLowerCase()),
  );
  let read = 0;
  const tagOf = ({ tagName, attrs, selfClosing, location }: Token.TagToken): Tag => {
    const [start, end] = [location?.startOffset ?? 0, (read = location?.endOffset ?? 0)];
    const attributes = new Map(attrs.map(({ name, value }) => [name, value]));
    return { start, end, name: tagName, attributes, selfClosing, node: rangeAt(nodes, start)?.node };
  };
  const cutOff = (what: 'comment' | 'tag', opener: RegExp): void => {
    const match = opener.exec(source.slice(read));
    if (match)
      pairing.tags.cutOff = { what, start: read + match.index, end: read + match.index + match[0].length };
  };
  const ignore = (): void => undefined;
  const tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(token) {
        pairing.start(tagOf(token));
        if (RAW_TEXT.has(token.tagName) && closed.has(token.tagName)) tokenizer.state = TokenizerMode.RAWTEXT;
      },
      onEndTag: (token) => pairing.end(tagOf(token)),
      onComment: ({ location }) => void (read = location?.endOffset ?? read),
      onParseError({ code }) {
        if (code === 'eof-in-comment') cutOff('comment', /<!--/);
        if (code === 'eof-in-tag') cutOff('tag', /<\/?[a-z][\w-]*/i);
      },
      onDoctype: ignore,
      onEof: ignore,
      onCharacter: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore,
    },
  );
  tokenizer.write(source, true);
  return pairing.finish();
}
