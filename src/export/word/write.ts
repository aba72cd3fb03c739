/** A review as a Word file: the draft as a document, with real tracked changes and comments. */
import * as docx from 'docx';
import { imageMeta } from 'image-meta';
import type { Post } from '../../document/post.ts';
import { type Block, fitForXml, LINE_BREAK, lookOf, MARK, PICTURE } from './glyph.ts';
import { BOOKMARK, type Note, type Sent } from './sent.ts';
import { sheetOf } from './sheet.ts';
import { INDENT, STYLE, STYLES } from './styles.ts';
import { type Shown, trackedSheet } from './tracked-sheet.ts';

export interface WordOptions {
  title: string;
  date: Date;
  /** The bytes of an image, by its address in the post. */
  picture(url: string): Uint8Array | null;
}

/** In twentieths of a point, and in pixels. */
const TEXT_WIDTH = 9000;
const LARGEST_PICTURE = { width: 600, height: 700 };

/** Consecutive items with the same key. */
function runsOf<T>(items: readonly T[], isSame: (first: T, second: T) => boolean): [T, ...T[]][] {
  const runs: [T, ...T[]][] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last && isSame(last.at(-1) as T, item)) last.push(item);
    else runs.push([item]);
  }
  return runs;
}

function imageRun(data: Uint8Array | null): docx.ImageRun | null {
  try {
    const { type, width, height } = imageMeta(data ?? new Uint8Array());
    if (!data || !width || !height || (type !== 'png' && type !== 'jpg' && type !== 'gif')) return null;
    const scale = Math.min(1, LARGEST_PICTURE.width / width, LARGEST_PICTURE.height / height);
    return new docx.ImageRun({
      type,
      data,
      transformation: { width: width * scale, height: height * scale },
    });
  } catch {
    return null;
  }
}

/** The first and last glyph that each note is on. A note on nothing that shows is on the glyph beside it. */
function anchorsOf(notes: readonly Note[], shown: readonly Shown[]): [Shown, Shown][] {
  const words = shown.filter(({ char }) => char !== MARK);
  let from = 0;
  return notes.flatMap(({ start, end }): [Shown, Shown][] => {
    const isBefore = (glyph: Shown): boolean =>
      glyph.end < start || (glyph.end === start && glyph.start < start);
    while (from < words.length - 1 && isBefore(words[from] as Shown)) from++;
    let to = from;
    while ((words[to + 1]?.end ?? Infinity) <= end) to++;
    if (/[\ud800-\udbff]/.test(words[to]?.char ?? '')) to++;
    return words.length === 0 ? [] : [[words[from] as Shown, words[to] as Shown]];
  });
}

class Writer {
  readonly comments: docx.ICommentOptions[] = [];
  readonly lists = new Map<string, number | null>();
  private readonly opening = new Map<Shown, number[]>();
  private readonly closing = new Map<Shown, number[]>();
  private readonly sent: Sent;
  private readonly options: WordOptions;
  private revisions = 0;

  constructor(sent: Sent, shown: readonly Shown[], options: WordOptions) {
    [this.sent, this.options] = [sent, options];
    for (const [at, [first, last]] of anchorsOf(sent.notes, shown).entries()) {
      const note = sent.notes[at] as Note;
      const parent = this.comments.length;
      for (const { author, text, at: time } of [note, ...note.replies]) {
        const id = this.comments.length;
        this.comments.push({
          id,
          author: fitForXml(author),
          date: time ? new Date(time) : options.date,
          children: fitForXml(text)
            .split(/\r\n?|\n/)
            .map((line) => new docx.Paragraph(line)),
          parentId: id === parent ? undefined : parent,
          resolved: note.resolved,
        });
        this.opening.set(first, [...(this.opening.get(first) ?? []), id]);
        this.closing.set(last, [...(this.closing.get(last) ?? []), id]);
      }
    }
  }

  private run(glyphs: [Shown, ...Shown[]], block: Block): docx.ParagraphChild[] {
    const [first] = glyphs;
    const { bold, italic, strike, code, link, aside } = lookOf(first);
    const image = first.spans.findLast((span) => span.image !== undefined)?.image;
    const change = this.sent.changes[first.removedBy ?? first.addedBy ?? -1];
    const picture = first.char === PICTURE && image && !change && imageRun(this.options.picture(image));
    if (picture) return [picture];
    const own = image === undefined ? (aside ? STYLE.localLink : link && 'Hyperlink') : STYLE.alt;
    const raw = first.raw && !block.verbatim ? STYLE.raw : undefined;
    const style = code ? STYLE.inlineCode : (raw ?? own ?? (first.wraps ? STYLE.wrap : undefined));
    const text = glyphs.map(({ char }) => char).join('');
    const content =
      text === LINE_BREAK ? { break: 1 } : text === '\t' ? { children: [new docx.Tab()] } : { text };
    const options = { ...content, style, bold, italics: italic, strike };
    if (!change) return [new docx.TextRun(options)];
    const date = this.options.date.toISOString().replace(/\.\d+/, '');
    const tracked = {
      ...options,
      id: this.comments.length + ++this.revisions,
      author: fitForXml(change.by),
      date,
    };
    return [
      first.removedBy === undefined ? new docx.InsertedTextRun(tracked) : new docx.DeletedTextRun(tracked),
    ];
  }

  private words(glyphs: readonly Shown[], block: Block): docx.ParagraphChild[] {
    const standsAlone = ({ char, wraps }: Shown): boolean =>
      wraps || [LINE_BREAK, '\t', PICTURE].includes(char);
    const isSameRun = (a: Shown, b: Shown): boolean =>
      a.spans.at(-1) === b.spans.at(-1) &&
      !a.raw === !b.raw &&
      a.removedBy === b.removedBy &&
      a.addedBy === b.addedBy &&
      !(standsAlone(a) || standsAlone(b) || this.closing.has(a) || this.opening.has(b));
    return runsOf(runsOf(glyphs, isSameRun), ([a], [b]) => lookOf(a).link === lookOf(b).link).flatMap(
      (runs) => {
        const children = runs.flatMap((run) => [
          ...(this.opening.get(run[0]) ?? []).map((id) => new docx.CommentRangeStart(id)),
          ...this.run(run, block),
          ...(this.closing.get(run.at(-1) as Shown) ?? []).flatMap((id) => [
            new docx.CommentRangeEnd(id),
            new docx.TextRun({ children: [new docx.CommentReference(id) as never] }),
          ]),
        ]);
        const { link } = lookOf(runs[0][0]);
        return link ? [new docx.ExternalHyperlink({ link, children })] : children;
      },
    );
  }

  paragraph([mark, ...glyphs]: [Shown, ...Shown[]], isFirst: boolean): docx.Paragraph {
    const block = mark.block as Block;
    const { kind, verbatim, list, lists, quotes, cell } = block;
    const children = this.words(glyphs, block);
    if (isFirst) children.unshift(new docx.Bookmark({ id: BOOKMARK + this.sent.id, children: [] }));
    const heading = /^h(\d)$/.exec(kind)?.[1];
    const isMarked = glyphs.some(
      (each) => this.opening.has(each) || (each.removedBy ?? each.addedBy) !== undefined,
    );
    const plain = cell?.row === 0 ? STYLE.tableHead : quotes > 0 ? STYLE.quote : undefined;
    const style = heading
      ? `Heading${heading}`
      : verbatim
        ? STYLE[verbatim === 'code' && isMarked ? 'markedCode' : verbatim]
        : plain;
    const left = cell || (style === STYLE.quote && lists + quotes === 1) ? 0 : INDENT * (lists + quotes);
    if (!list) return new docx.Paragraph({ children, style, indent: left > 0 ? { left } : undefined });
    const reference = list.from === null ? 'bullets' : `numbers-${list.id}`;
    this.lists.set(reference, list.from);
    return new docx.Paragraph({ children, style, numbering: { reference, level: Math.min(8, lists - 1) } });
  }
}

function tableOf(cells: { cell: NonNullable<Block['cell']>; paragraph: docx.Paragraph }[]): docx.Table {
  const columns = cells.reduce((most, { cell }) => Math.max(most, cell.column + 1), 1);
  const rows = runsOf(cells, (a, b) => a.cell.row === b.cell.row).map((row) => {
    const children = Array.from({ length: columns }, (_, column) => {
      const paragraph = row.find(({ cell }) => cell.column === column)?.paragraph ?? new docx.Paragraph({});
      return new docx.TableCell({ children: [paragraph], margins: { left: 100, right: 100, top: 60 } });
    });
    return new docx.TableRow({ children, tableHeader: row[0].cell.row === 0 || undefined });
  });
  const columnWidths = Array<number>(columns).fill(Math.floor(TEXT_WIDTH / columns));
  return new docx.Table({ rows, columnWidths, width: { size: TEXT_WIDTH, type: 'dxa' } });
}

function levelsOf(from: number | null): docx.ILevelsOptions[] {
  return Array.from({ length: 9 }, (_, level) => ({
    level,
    ...(from === null
      ? { format: 'bullet', text: '•' }
      : { format: 'decimal', text: `%${level + 1}.`, start: from }),
    style: { paragraph: { indent: { left: INDENT * (level + 1), hanging: 320 } } },
  }));
}

/** `post` is the parsed draft. */
export async function wordFileOf(sent: Sent, post: Post, options: WordOptions): Promise<Uint8Array> {
  const shown = trackedSheet(sent, sheetOf(post)).slice(0, -1);
  const writer = new Writer(sent, shown, options);
  const paragraphs = runsOf(shown, (_, next) => next.char !== MARK).map((glyphs, at) => ({
    cell: glyphs[0].block?.cell,
    paragraph: writer.paragraph(glyphs, at === 0),
  }));
  const children = runsOf(
    paragraphs,
    (a, b) => a.cell !== undefined && a.cell.table === b.cell?.table,
  ).flatMap((run) =>
    // Word joins two tables that have no paragraph between them.
    run[0].cell
      ? [tableOf(run as Parameters<typeof tableOf>[0]), new docx.Paragraph({})]
      : [run[0].paragraph],
  );
  return docx.Packer.toBuffer(
    new docx.Document({
      title: fitForXml(options.title),
      creator: 'Stet',
      lastModifiedBy: 'Stet',
      features: { trackRevisions: true },
      styles: STYLES,
      numbering: {
        config: Array.from(writer.lists, ([reference, from]) => ({ reference, levels: levelsOf(from) })),
      },
      comments: { children: writer.comments },
      sections: [{ children }],
    }),
  );
}
