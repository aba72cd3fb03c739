/** A post as a word processor shows it: a row of characters, each tied to the source that it stands for. */
import type { Range } from '../../document/finding.ts';

/** Opens each paragraph. One more ends the post. */
export const MARK = '\n';
export const LINE_BREAK = '\u2028';
/** Stands for an image, and is shown where the image cannot be. */
export const PICTURE = '▣';

export interface Look {
  bold?: boolean;
  italic?: boolean;
  strike?: boolean;
  code?: boolean;
  /** The address of a link on the web. */
  link?: string;
  /** Part of something that a document cannot hold whole: a link within the blog, or an image. */
  aside?: boolean;
}

/** Inline markup, with its two markers as the source has them. */
export interface Span {
  look: Look;
  open: string;
  close: string;
  /** An image's address. */
  image?: string;
}

/** What a word processor is sure to keep of a paragraph's style. */
export type Kind = 'text' | 'item' | 'cell' | `h${number}`;

/** Its range is that of its words. */
export interface Block extends Range {
  kind: Kind;
  /** Shown letter for letter: a block of code, or source that is not Markdown. */
  verbatim?: 'code' | 'source';
  /** Its first line begins here, and its last ends there. What lies between those and its words is markup. */
  outer: Range;
  /** The top-level block that it is in. */
  top: Range;
  lists: number;
  quotes: number;
  /** Which list an item is of, and that list's first number, if it has numbers. */
  list?: { id: number; from: number | null };
  cell?: { table: number; row: number; column: number };
}

/** One UTF-16 unit. A mark's range is all that lies between two blocks' words. */
export interface Glyph extends Range {
  char: string;
  /** From the outermost in. */
  spans: Span[];
  /** Source that is shown as it is, such as HTML or a template. */
  raw?: boolean;
  /** A space that is a line end in the source. It has a style of its own, to be told from one typed beside it. */
  wraps?: boolean;
  /** Of a mark: the block that it opens. The last mark opens none. */
  block?: Block;
}

export function lookOf({ spans }: Pick<Glyph, 'spans'>): Look {
  return Object.assign({}, ...spans.map(({ look }) => look)) as Look;
}

/** One spelling for a web address, since programs differ in what they escape. Other addresses have none. */
export function webAddress(url: string): string | undefined {
  const parsed = URL.parse(url);
  if (!parsed || !/^(?:https?|mailto):$/.test(parsed.protocol) || /\{[{%]/.test(url)) return undefined;
  return parsed.href;
}

export function isSameAddress(first: string | undefined, second: string | undefined): boolean {
  const plain = (url = ''): string =>
    url.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return plain(first).replace(/#$/, '') === plain(second).replace(/#$/, '');
}

/** What XML cannot hold, and the characters that have a meaning of their own here. */
// oxlint-disable-next-line no-control-regex
const UNFIT = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff\p{Surrogate}]/gu;

/** Of the same length as the text. */
export function fitForXml(text: string): string {
  return text.replace(UNFIT, '\ufffd');
}
