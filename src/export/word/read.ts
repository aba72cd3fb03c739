/** A Word file as a row of characters, whichever program saved it and however that split the runs. */
import type { XmlElement } from '@rgrove/parse-xml';
import type { Range } from '../../document/finding.ts';
import { StetError } from '../../document/stet-error.ts';
import { fitForXml, type Kind, LINE_BREAK, type Look, MARK, PICTURE, webAddress } from './glyph.ts';
import { attribute, childrenOf, damaged, descendants, nameOf, type Part, partsOf, within } from './parts.ts';
import { BOOKMARK } from './sent.ts';

/** Who added or removed something, where that was tracked. */
interface Tracking {
  addedBy?: string;
  removedBy?: string;
}

export interface Letter extends Tracking {
  char: string;
  look: Look;
  wraps?: boolean;
  /** Of a mark. */
  kind?: Kind;
  isVerbatim?: boolean;
}

/** A comment, or words outside the text's flow, such as a footnote. Its range is of the letters. */
export interface Margin extends Range {
  id: string;
  author?: string;
  text: string;
  at?: string;
  parent?: string;
  done?: boolean;
}

export interface Returned {
  /** The id of what was sent, if its bookmark survived. */
  id?: string;
  savedBy?: string;
  /** From the first mark to the last. */
  letters: Letter[];
  margins: Margin[];
  /** Whether it says which comments are replies. */
  hasThreads: boolean;
}

/** More than any post that Stet reviews, with every word of it changed. */
const MAX_LETTERS = 5_000_000;
const MONOSPACE = /consolas|courier|mono|menlo|monaco/i;
const SIGNS: Record<string, string> = {
  tab: '\t',
  br: LINE_BREAK,
  cr: LINE_BREAK,
  noBreakHyphen: '\u2011',
  softHyphen: '\xad',
};

function textOf(element: XmlElement): string {
  const line = (parent: XmlElement): string =>
    childrenOf(parent)
      .map((child) => (nameOf(child) === 't' ? child.text : nameOf(child) === 'br' ? '\n' : line(child)))
      .join('');
  return descendants(element, 'p').map(line).join('\n').trim();
}

function trackingOf(element: XmlElement | undefined): Tracking {
  const name = element && nameOf(element);
  const by = attribute(element, 'author') ?? '';
  if (name === 'ins' || name === 'moveTo') return { addedBy: by };
  return name === 'del' || name === 'moveFrom' ? { removedBy: by } : {};
}

function trackingIn(properties: XmlElement | undefined): Tracking {
  return Object.assign({}, ...childrenOf(properties).map(trackingOf)) as Tracking;
}

interface Context extends Tracking {
  link?: string;
  inCell?: boolean;
}

class Reader {
  id: string | undefined;
  readonly letters: Letter[] = [];
  readonly asides: Margin[] = [];
  readonly ranges = new Map<string, Range>();
  private readonly part: Part;
  private readonly styles: Map<string | undefined, XmlElement>;
  private readonly addresses: Map<string | undefined, string | undefined>;
  /** The instructions of the fields that are open, such as `HYPERLINK "…"`. */
  private readonly fields: string[] = [];
  private lastLink: string | undefined;
  /** Word tracks the end of a paragraph, which here is the mark of the next. */
  private carried: Tracking = {};

  constructor(part: Part) {
    this.part = part;
    const styles = childrenOf(part('word/styles.xml'), 'style');
    this.styles = new Map(styles.map((style) => [attribute(style, 'styleId'), style]));
    const relations = childrenOf(part('word/_rels/document.xml.rels'));
    this.addresses = new Map(relations.map((each) => [attribute(each, 'Id'), attribute(each, 'Target')]));
  }

  private style(reference: XmlElement | undefined): { style?: XmlElement; name: string } {
    const id = attribute(reference, 'val');
    const style = reference && this.styles.get(id);
    return {
      style,
      name: (attribute(within(style, 'name'), 'val') ?? id ?? '').replaceAll(' ', '').toLowerCase(),
    };
  }

  private lookOf(properties: XmlElement | undefined, { link }: Context): Look {
    const { style, name } = this.style(within(properties, 'rStyle'));
    const property = (tag: string): XmlElement | undefined =>
      within(properties, tag) ?? within(style, 'rPr', tag);
    const isOn = (tag: string): boolean =>
      property(tag) !== undefined && !/^(?:0|false|off)$/.test(attribute(property(tag), 'val') ?? '');
    const field = /HYPERLINK\s+"([^"]+)"(?:.*\\l\s+"([^"]+)")?/.exec(this.fields.join(' '));
    const address = link ?? (field ? webAddress(field.slice(1).filter(Boolean).join('#')) : undefined);
    // LibreOffice ends a link's field at a tracked change, and leaves the rest of it only the style.
    this.lastLink = address ?? this.lastLink;
    return {
      bold: isOn('b'),
      italic: isOn('i'),
      strike: isOn('strike'),
      code: MONOSPACE.test(attribute(property('rFonts'), 'ascii') ?? '') || name === 'verbatimchar',
      link: address ?? (name === 'hyperlink' ? this.lastLink : undefined),
      aside: name === 'locallink' || name === 'imagedescription',
    };
  }

  private mark(element: XmlElement, side: 'start' | 'end'): void {
    const [id, at] = [attribute(element, 'id') ?? '', this.letters.length];
    const known = this.ranges.get(id);
    if (!known) this.ranges.set(id, { start: at, end: at });
    else if (side === 'end' && known.end === known.start) known.end = at;
  }

  private aside(what: string, element: XmlElement | undefined, author: string | undefined): void {
    const [text, at] = [element && textOf(element), this.letters.length];
    if (text)
      this.asides.push({
        id: `aside ${this.asides.length}`,
        start: at,
        end: at,
        author,
        text: `Added ${what}: ${text}`,
      });
  }

  private run(run: XmlElement, context: Context): void {
    const { addedBy, removedBy } = context;
    const look = this.lookOf(within(run, 'rPr'), context);
    const wraps = this.style(within(run, 'rPr', 'rStyle')).name === 'linewrap';
    const add = (text: string): void => {
      if (this.letters.length + text.length > MAX_LETTERS)
        throw new StetError('That file is far longer than any post.');
      for (const char of text.split('')) this.letters.push({ char, look, wraps, addedBy, removedBy });
    };
    for (const child of childrenOf(run)) {
      const [name, type] = [nameOf(child), attribute(child, 'type') ?? attribute(child, 'fldCharType')];
      if (name === 't' || name === 'delText') add(fitForXml(child.text).replace(/[\r\n]/g, ' '));
      else if (name in SIGNS) add(type === 'page' || type === 'column' ? '' : (SIGNS[name] as string));
      else if (name === 'commentReference') this.mark(child, 'end');
      else if (name === 'instrText') this.fields.push((this.fields.pop() ?? '') + child.text);
      else if (name === 'fldChar' && type === 'begin') this.fields.push('');
      else if (name === 'fldChar' && type === 'end') this.fields.pop();
      else if (/^(?:foot|end)noteReference$/.test(name) && removedBy === undefined) {
        const notes = childrenOf(this.part(`word/${name.replace('Reference', 's')}.xml`));
        this.aside(
          'a footnote',
          notes.find((note) => attribute(note, 'id') === attribute(child, 'id')),
          addedBy,
        );
      } else if (/^(?:drawing|pict|object|AlternateContent)$/.test(name)) {
        const [box] = descendants(child, 'txbxContent');
        if (box) this.aside('a text box', box, addedBy);
        else add(PICTURE);
      }
    }
  }

  private paragraph(paragraph: XmlElement, context: Context): void {
    const properties = within(paragraph, 'pPr');
    const { style, name } = this.style(within(properties, 'pStyle'));
    const list = attribute(
      within(properties, 'numPr', 'numId') ?? within(style, 'pPr', 'numPr', 'numId'),
      'val',
    );
    const level = /^heading([1-6])$/.exec(name)?.[1];
    const kind = context.inCell
      ? 'cell'
      : level
        ? (`h${Number(level)}` as const)
        : Number(list) > 0
          ? 'item'
          : 'text';
    const mark: Letter = {
      char: MARK,
      look: {},
      kind,
      isVerbatim: ['sourcecode', 'markedcode', 'postsource'].includes(name),
    };
    const from = this.letters.push(mark);
    this.lastLink = undefined;
    this.read(paragraph, context);
    const own = {
      addedBy: context.addedBy,
      removedBy: context.removedBy,
      ...trackingIn(within(properties, 'rPr')),
    };
    const words = this.letters.slice(from);
    for (const side of ['addedBy', 'removedBy'] as const) {
      const isWhole = this.carried[side] === undefined && words.every((letter) => letter[side] !== undefined);
      mark[side] = isWhole ? own[side] : this.carried[side];
      this.carried[side] = isWhole ? undefined : own[side];
    }
    if (words.length === 0 && !mark.isVerbatim) this.letters.pop();
  }

  read(parent: XmlElement, context: Context): void {
    for (const child of childrenOf(parent)) {
      const name = nameOf(child);
      const label = name === 'bookmarkStart' ? attribute(child, 'name') : undefined;
      if (name === 'p') this.paragraph(child, context);
      else if (name === 'r') this.run(child, context);
      else if (name === 'commentRangeStart') this.mark(child, 'start');
      else if (name === 'commentRangeEnd') this.mark(child, 'end');
      else if (label?.startsWith(BOOKMARK)) this.id ??= label.slice(BOOKMARK.length);
      else if (name === 'tr')
        this.read(child, { ...context, ...trackingIn(within(child, 'trPr')), inCell: true });
      else if (name === 'hyperlink') {
        const address = [this.addresses.get(attribute(child, 'id')), attribute(child, 'anchor')];
        this.read(child, { ...context, link: webAddress(address.filter(Boolean).join('#')) });
      } else if (name === 'fldSimple') {
        this.fields.push(attribute(child, 'instr') ?? '');
        this.read(child, context);
        this.fields.pop();
      } else if (!/Pr$|^Fallback$/.test(name)) this.read(child, { ...context, ...trackingOf(child) });
    }
  }
}

function commentsIn(part: Part, ranges: Map<string, Range>): Margin[] {
  const comments = childrenOf(part('word/comments.xml'), 'comment');
  const lastParagraph = (comment: XmlElement): string | undefined =>
    attribute(descendants(comment, 'p').at(-1), 'paraId');
  const owners = new Map(comments.map((comment) => [lastParagraph(comment), attribute(comment, 'id')]));
  const threads = new Map(
    childrenOf(part('word/commentsExtended.xml')).map((each) => [attribute(each, 'paraId'), each]),
  );
  return comments.map((comment) => {
    const id = attribute(comment, 'id') ?? '';
    const thread = threads.get(lastParagraph(comment) ?? '');
    const time = Date.parse(attribute(comment, 'date') ?? '');
    return {
      ...(ranges.get(id) ?? { start: 0, end: 0 }),
      id,
      author: attribute(comment, 'author')?.trim() || undefined,
      text: textOf(comment),
      at: Number.isNaN(time) ? undefined : new Date(time).toISOString(),
      parent: owners.get(attribute(thread, 'paraIdParent') ?? ''),
      done: /^(?:1|true)$/.test(attribute(thread, 'done') ?? ''),
    };
  });
}

export function readWordFile(bytes: Uint8Array, name: string): Returned {
  const part = partsOf(bytes, name);
  const body = within(part('word/document.xml'), 'body');
  if (!body) throw damaged(name);
  const reader = new Reader(part);
  reader.read(body, {});
  const margins = commentsIn(part, reader.ranges);
  return {
    id: reader.id,
    savedBy: within(part('docProps/core.xml'), 'lastModifiedBy')?.text.trim() || undefined,
    letters: [...reader.letters, { char: MARK, look: {} }],
    margins: [...margins, ...reader.asides],
    hasThreads: margins.some(({ parent }) => parent !== undefined),
  };
}
