import type { List, Nodes } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Range } from '../../document/finding.ts';
import type { Flavour } from '../../document/flavour.ts';
import { lineStarts } from '../../document/lines.ts';
import { isNotebook } from '../../document/notebook/cells.ts';
import { NotebookView } from '../../document/notebook/view.ts';
import { parsePost } from '../../document/parse.ts';
import type { Passage } from '../../document/passage.ts';
import { type Post, rangeOf } from '../../document/post.ts';
import { extractProse } from '../../document/prose/extract.ts';
import { toSourceRange } from '../../document/prose/to-source.ts';
import { overlapping } from '../../document/syntax/ranges.ts';
import { walk } from '../../document/syntax/walk.ts';
import { sentencesOf } from '../../document/words/sentences.ts';
import type { Part, PartPlace, Place } from '../reading/places.ts';
import { occurrences, overlaps, overlapsAny, patternFor, stemsOf } from './occurrences.ts';

/** A clause names something that the post does not have. The message says what. */
export class NotFound extends Error {}

/** The reviewer named it exactly, so it is a slip for them to mend and no wish for the author. */
export class Slip extends NotFound {}

const PART_OF: Partial<Record<Nodes['type'], Part>> = {
  heading: 'heading',
  code: 'block',
  table: 'table',
  list: 'list',
  listItem: 'item',
  blockquote: 'quote',
  image: 'image',
  imageReference: 'image',
  yaml: 'front-matter',
  toml: 'front-matter',
  json: 'front-matter',
};
export const CONCLUDES =
  /^(?:conclu|summary$|(?:final|closing) (?:thoughts|words|remarks)|wrap(?:ping)?[ -]up)/i;
const INLINE = new Set(['emphasis', 'strong', 'delete', 'link', 'linkReference']);

export interface Piece extends Range {
  part?: Part;
  node?: Nodes;
  /** Of a heading or its section. */
  title?: string;
  depth?: number;
  /** Of a list or its item. */
  list?: List;
}

/** Counts from 1, or from the end if negative. With no numbers, all. */
export function pick<T>(items: T[], nth: number[]): T[] {
  if (nth.length === 0) return items;
  return nth.flatMap((each) => (each === 0 ? [] : (items.at(each > 0 ? each - 1 : each) ?? [])));
}

/** What lies between a node's marks. */
export function insideOf(node: Nodes): Range {
  const { start, end } = rangeOf(node);
  const children = 'children' in node ? node.children.map(rangeOf) : [];
  return { start: children[0]?.start ?? start, end: children.at(-1)?.end ?? end };
}

interface Known {
  text: string;
  flavour: Flavour;
  cells?: NotebookView | null;
  post?: Post;
  passages?: Passage[];
  pieces?: Piece[];
  sentences?: Piece[];
}

/** A message is read again at each pause in the typing, against the same original and draft. */
let recent: Known[] = [];

/** The original or the draft, and the places in it that a reviewer names. It is parsed only if it must be. */
export class Outline {
  readonly text: string;
  private readonly flavour: Flavour;
  /** Lines and the selection are always those of the original. */
  private readonly numbered: { text: string; selection?: Range; here(range: Range): Range };
  private readonly known: Known;

  constructor(text: string, flavour: Flavour, numbered: Outline['numbered']) {
    this.text = text;
    this.flavour = flavour;
    this.numbered = numbered;
    this.known = recent.find((each) => each.flavour === flavour && each.text === text) ?? { text, flavour };
    recent = [this.known, ...recent.filter((other) => other !== this.known)].slice(0, 2);
  }

  /** A notebook is read as the Markdown of its cells. Its pieces and passages are ranges of the JSON, and it has no nodes. */
  get cells(): NotebookView | null {
    return this.known.cells === undefined
      ? (this.known.cells = isNotebook(this.text) ? new NotebookView(this.text) : null)
      : this.known.cells;
  }

  get post(): Post {
    return (this.known.post ??= parsePost(this.cells?.markdown ?? this.text, this.flavour));
  }

  get passages(): Passage[] {
    return (this.known.passages ??= extractProse(this.post)
      .filter(({ kind }) => kind !== 'comment')
      .map((passage) => this.cells?.passageInJson(passage) ?? passage));
  }

  parts(part: Part): Piece[] {
    if (part === 'sentence') return (this.known.sentences ??= this.sentences());
    if (part === 'parenthesis')
      return this.passages.flatMap((passage) =>
        occurrences(passage.text, /(?<= )\([^()]+\)/g).map((range) => toSourceRange(passage, range)),
      );
    return (this.known.pieces ??= this.pieces()).filter(
      (piece) => piece.part === (part === 'comment' ? 'block' : part),
    );
  }

  /** The nodes that a range overlaps, the outermost first. */
  nodesAt(range: Range): Nodes[] {
    const below = (node: Nodes): Nodes[] =>
      overlaps(range, rangeOf(node))
        ? [node, ...('children' in node ? node.children.flatMap(below) : [])]
        : [];
    return this.cells ? [] : this.post.tree.children.flatMap(below);
  }

  /** A range grown over the marks of each link or emphasis that it leaves by an end; `null` if it cuts through one. */
  withMarks(range: Range): Range | null {
    let { start, end } = range;
    if (this.cells && /[*_[\]`]/.test(this.text.slice(Math.max(0, start - 1), end + 1))) return null;
    for (const node of this.nodesAt(range).toReversed()) {
      const [outer, inner] = [rangeOf(node), insideOf(node)];
      if (!INLINE.has(node.type)) continue;
      if (start <= inner.start && end >= inner.end)
        [start, end] = [Math.min(start, outer.start), Math.max(end, outer.end)];
      else if (start < inner.start || end > inner.end) return null;
    }
    return { start, end };
  }

  /** Empty if the text has no such place. */
  rangesOf(place: Place): Piece[] {
    const { selection, here } = this.numbered;
    switch (place.type) {
      case 'everywhere':
        return [{ start: 0, end: this.text.length + 1 }];
      case 'selection':
        return selection ? [here(selection)] : [];
      case 'lines':
        return this.lines(place.first, place.last).map(here);
      case 'part':
        // Each list counts its own items.
        return [
          ...Map.groupBy(this.narrowed(place), ({ list }) => place.part === 'item' && list).values(),
        ].flatMap((pieces) => pick(pieces, place.nth));
      case 'field':
        return this.field(place.key);
      case 'words':
        return occurrences(this.text, patternFor(place.words, 'source'));
      case 'beside':
        return this.rangesOf(place.of).map(({ start, end }) => {
          const at = { before: start - 2, start, end: end - 2, after: end }[place.side];
          return { start: at, end: at + 2 };
        });
      case 'body':
        return [{ start: this.parts('front-matter')[0]?.end ?? 0, end: this.text.length + 1 }];
      case 'intro':
        return this.intro();
      case 'conclusion': {
        const sections = this.parts('section');
        const named = sections.slice(1).findLast(({ title }) => CONCLUDES.test(title ?? ''));
        return named ? [named] : (sections.length > 1 ? sections : this.parts('paragraph')).slice(-1);
      }
    }
  }

  /** As `rangesOf`, but a place that is not there is `NotFound`. */
  find(place: Place): Piece[] {
    const ranges = this.rangesOf(place);
    const isAny =
      place.type === 'part' && place.nth.length === 0 && !place.titled && !place.having && !place.within;
    if (ranges.length > 0 || isAny) return ranges;
    if (
      place.type === 'selection' ||
      (place.type === 'part' && place.within?.type === 'selection' && !this.numbered.selection)
    )
      throw new Slip('Nothing is selected: select the words first, or quote them.');
    if (place.type === 'lines') throw new Slip(`The post has no line ${place.first}.`);
    throw new NotFound(`I could not find that ${nameOf(place)} in the post.`);
  }

  /** The number of the one list that its heading, or the words that lead into it, call so. */
  listCalled(noun: string): number | undefined {
    const [stem = ''] = stemsOf(noun);
    const numbers = this.parts('list').flatMap(({ start }, index) => {
      const heading = this.parts('heading').findLast(({ end }) => end <= start)?.title ?? '';
      const lead = /[^.!?\r\n]*:\s*$/.exec(this.text.slice(Math.max(0, start - 80), start))?.[0] ?? '';
      return stemsOf(`${heading} ${lead}`).includes(stem) ? index + 1 : [];
    });
    return numbers.length === 1 ? numbers[0] : undefined;
  }

  private narrowed({ part, titled, having, within, isNumbered }: PartPlace): Piece[] {
    let pieces = this.parts(part);
    if (within) pieces = pieces.filter(overlapsAny(this.rangesOf(within)));
    const alike = pieces.filter(({ list }) => list && list.ordered === isNumbered);
    if (alike.length > 0 && !having) pieces = alike;
    if (titled !== undefined) {
      const same = pieces.filter(({ title }) => title?.toLowerCase() === titled.toLowerCase());
      pieces =
        same.length > 0 ? same : pieces.filter(({ title }) => title?.search(patternFor(titled)) !== -1);
    }
    if (!having) return pieces;
    const pattern = patternFor(having.words, 'source');
    const named = pieces.filter(({ title }) => (title ?? '').search(pattern) >= 0);
    if (named.length > 0) return named;
    const wordsOf = (piece: Piece): string => {
      // What an aside is about stands before it.
      const start = part === 'parenthesis' ? Math.max(0, piece.start - 30) : piece.start;
      return this.text
        .slice(start, piece.end)
        .replace(/[*`[\]]/g, '')
        .replace(/^[\s>#+-]*(?:\d+\. )?/, '');
    };
    const exact = pieces.filter((piece) =>
      having.atStart ? wordsOf(piece).search(pattern) === 0 : wordsOf(piece).search(pattern) >= 0,
    );
    if (exact.length > 0 || having.atStart) return exact;
    // A description need not quote. It fits the parts that have most of its words, and at least half.
    const stems = stemsOf(having.words);
    const scores = pieces.map(
      (piece) => new Set(stemsOf(piece.title ?? wordsOf(piece))).intersection(new Set(stems)).size,
    );
    const best = Math.max(1, stems.length / 2, ...new Set(scores));
    return pieces.filter((_, index) => scores[index] === best);
  }

  private lines(first: number, last: number): Range[] {
    const { text } = this.numbered;
    const starts = lineStarts(text);
    const count = starts.at(-1) === text.length ? starts.length - 1 : starts.length;
    const [from, to] = first < 0 ? [count + 1 + first, count + 1 + last] : [first, last];
    const start = starts[Math.max(from, 1) - 1];
    return start === undefined || to < 1 ? [] : [{ start, end: starts[to] ?? text.length + 1 }];
  }

  private field(key: string): Piece[] {
    const frontMatter = this.text.slice(0, this.parts('front-matter')[0]?.end ?? 0);
    const match = new RegExp(`^(?:\\{?[ \\t]*")?${key}"?[ \\t]*[:=].*`, 'm').exec(frontMatter);
    if (match) return [{ start: match.index, end: match.index + match[0].length, part: 'front-matter' }];
    if (key !== 'title') return [];
    // A heading that comes after some of the text is a section's.
    return this.parts('heading')
      .slice(0, 1)
      .filter(({ start, depth }) => depth === 1 || start <= (this.parts('paragraph')[0]?.start ?? start));
  }

  /** From the first paragraph to the next heading; in a post with no more headings, that paragraph alone. */
  private intro(): Piece[] {
    const named = this.parts('section').find(({ title }) => /^intro(?:duction)?\b/i.test(title ?? ''));
    const [first] = this.parts('paragraph');
    if (named || !first) return named ? [named] : [];
    const next = this.parts('heading').find((heading) => heading.start > first.start);
    return [{ start: first.start, end: next?.start ?? first.end }];
  }

  private sentences(): Piece[] {
    return this.passages
      .filter(({ kind }) => kind === 'paragraph' || kind === 'item')
      .flatMap((passage) => sentencesOf(passage).map((sentence) => toSourceRange(passage, sentence)))
      .filter(
        (range) =>
          !overlapping(this.parts('image'), range).some(
            ({ start, end }) => start <= range.start && range.end <= end,
          ),
      )
      .map((range) => ({ ...range, part: 'sentence' }));
  }

  private pieces(): Piece[] {
    const pieces: Piece[] = [];
    walk(this.post.tree, (node, parent) => {
      const { start, end } = rangeOf(node);
      const isProse =
        node.type === 'paragraph' &&
        parent?.type === 'root' &&
        node.children.some(({ type }) => !type.startsWith('image'));
      const part = isProse ? 'paragraph' : PART_OF[node.type];
      // The reviewer takes "##Setup" for a heading, as the draft does.
      const [line, hashes = '', title = ''] =
        (isProse && /^(#{1,6})(\p{L}.*)/u.exec(this.post.text.slice(start, end))) || [];
      if (line)
        pieces.push({ start, end: start + line.length, part: 'heading', title, depth: hashes.length });
      const heading = node.type === 'heading' && {
        title: toString(node).replace(/\s*\{[#:][^}]*\}$| x{4,}$/, ''),
        depth: node.depth,
      };
      const list = [node, parent].find((each) => each?.type === 'list');
      if (part && line?.length !== end - start) pieces.push({ start, end, part, node, list, ...heading });
    });
    for (const piece of pieces)
      if (this.cells) Object.assign(piece, this.cells.rangeInJson(piece), { node: undefined });
    const headings = pieces.filter((piece) => piece.part === 'heading');
    const isTitle =
      headings.length > 1 && headings.slice(1).every(({ depth = 0 }) => depth > (headings[0]?.depth ?? 0));
    const open: Piece[] = [];
    for (const heading of headings.slice(isTitle ? 1 : 0)) {
      while ((open.at(-1)?.depth ?? 0) >= (heading.depth ?? 1)) (open.pop() as Piece).end = heading.start;
      const section: Piece = { ...heading, part: 'section', end: this.text.length + 1 };
      open.push(section);
      pieces.push(section);
    }
    return pieces;
  }
}

export function nameOf(place: Place): string {
  if (place.type === 'field') return place.key;
  if (place.type !== 'part') return place.type === 'lines' ? 'line' : place.type;
  return place.part.replace('block', 'code block').replace('item', 'list item').replace('-', ' ');
}
