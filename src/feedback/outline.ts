import type { Nodes } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Range } from '../document/finding.ts';
import type { Flavour } from '../document/flavour.ts';
import { lineStarts } from '../document/lines.ts';
import { parsePost } from '../document/parse.ts';
import { rangeOf } from '../document/post.ts';
import type { Part, Place } from './target.ts';

const PART_OF: Partial<Record<Nodes['type'] | 'toml', Part>> = {
  heading: 'heading',
  code: 'block',
  table: 'table',
  list: 'list',
  blockquote: 'quote',
  yaml: 'front-matter',
  toml: 'front-matter',
};

interface Piece extends Range {
  part: Part;
  title: string;
  depth: number;
}

/** Counts from 1, or from the end if negative. With no numbers, all. */
export function pick<T>(items: T[], nth: number[]): T[] {
  if (nth.length === 0) return items;
  return nth.flatMap((each) => (each === 0 ? [] : (items.at(each > 0 ? each - 1 : each) ?? [])));
}

/** Finds the places of a text that a reviewer names. It parses the text only if it must. */
export class Outline {
  private readonly text: string;
  private readonly flavour: Flavour;
  private readonly selection: Range | undefined;
  private parsed: Piece[] | undefined;

  constructor(text: string, flavour: Flavour, selection?: Range) {
    this.text = text;
    this.flavour = flavour;
    this.selection = selection;
  }

  /** Empty if the text has no such place. */
  rangesOf(place: Place): Range[] {
    switch (place.type) {
      case 'everywhere':
        return [{ start: 0, end: this.text.length + 1 }];
      case 'selection':
        return this.selection ? [this.selection] : [];
      case 'lines':
        return this.lines(place.first, place.last);
      case 'part':
        return pick(this.parts(place.part), place.nth);
      case 'section':
        return this.parts('section').filter(({ title }) =>
          title.toLowerCase().includes(place.title.toLowerCase()),
        );
      case 'title':
        return this.title();
      case 'intro':
        return this.intro();
      case 'conclusion':
        return (this.parts('section').length > 1 ? this.parts('section') : this.parts('paragraph')).slice(-1);
    }
  }

  parts(part: Part): Piece[] {
    return (this.parsed ??= this.parse()).filter(
      (piece) => piece.part === (part === 'comment' ? 'block' : part),
    );
  }

  private lines(first: number, last: number): Range[] {
    const starts = lineStarts(this.text);
    const count = starts.at(-1) === this.text.length ? starts.length - 1 : starts.length;
    const [from, to] = first < 0 ? [count + 1 + first, count + 1 + last] : [first, last];
    const start = starts[Math.max(from, 1) - 1];
    return start === undefined || to < 1 ? [] : [{ start, end: starts[to] ?? this.text.length + 1 }];
  }

  private title(): Range[] {
    const match = /^title\s*[:=].*/m.exec(this.text.slice(0, this.parts('front-matter')[0]?.end ?? 0));
    return match
      ? [{ start: match.index, end: match.index + match[0].length }]
      : this.parts('heading').slice(0, 1);
  }

  /** From the first paragraph to the next heading; in a post with no more headings, that paragraph alone. */
  private intro(): Range[] {
    const named = this.parts('section').find(({ title }) => /^intro/i.test(title));
    const [first] = this.parts('paragraph');
    if (named || !first) return named ? [named] : [];
    const next = this.parts('heading').find((heading) => heading.start > first.start);
    return [{ start: first.start, end: next?.start ?? first.end }];
  }

  private parse(): Piece[] {
    const pieces: Piece[] = [];
    const walk = (node: Nodes, top: boolean): void => {
      const { start, end } = rangeOf(node);
      const part = node.type === 'paragraph' && top ? 'paragraph' : PART_OF[node.type];
      const heading =
        node.type === 'heading' ? { title: toString(node), depth: node.depth } : { title: '', depth: 0 };
      // The reviewer takes "##Setup" for a heading, as the draft does.
      const [line, hashes = '', title = ''] =
        (part === 'paragraph' && /^(#{1,6})(\p{L}.*)/u.exec(this.text.slice(start, end))) || [];
      if (line)
        pieces.push({ start, end: start + line.length, part: 'heading', title, depth: hashes.length });
      if (part && line?.length !== end - start) pieces.push({ start, end, part, ...heading });
      if ('children' in node) for (const child of node.children) walk(child, node.type === 'root');
    };
    walk(parsePost(this.text, this.flavour).tree, false);
    const headings = pieces.filter((piece) => piece.part === 'heading');
    const isTitle =
      headings.length > 1 && headings.slice(1).every(({ depth }) => depth > (headings[0]?.depth ?? 0));
    const open: Piece[] = [];
    for (const heading of headings.slice(isTitle ? 1 : 0)) {
      while ((open.at(-1)?.depth ?? 0) >= heading.depth) (open.pop() as Piece).end = heading.start;
      const section: Piece = { ...heading, part: 'section', end: this.text.length + 1 };
      open.push(section);
      pieces.push(section);
    }
    return pieces;
  }
}
