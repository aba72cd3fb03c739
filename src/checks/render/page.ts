import type { Nodes, Paragraph, Parents } from 'mdast';
import { isFranklin, weighFlavour } from '../../document/detect-flavour.ts';
import type { Range } from '../../document/finding.ts';
import type { Flavour } from '../../document/flavour.ts';
import { type Post, rangeOf } from '../../document/post.ts';
import type { Site, SiteFiles } from '../../document/site.ts';
import { type Address, addressesOf } from '../../document/syntax/addresses.ts';
import { type Line, linesOf } from '../../document/syntax/line-at.ts';
import { fill, overlapping } from '../../document/syntax/ranges.ts';
import { walk } from '../../document/syntax/walk.ts';

export interface RenderTools {
  site: Site;
  files: SiteFiles;
  /** The reviewer or the house style set the flavour. */
  flavourChosen?: boolean;
}

type NodeOf<T extends Nodes['type']> = Extract<Nodes, { type: T }>;

export interface Match extends Range {
  groups: (string | undefined)[];
}

/** Stands for each character that is not the post's own words or Markdown marks. */
export const HIDDEN = '\uFFFC';

const OPAQUE = new Set(['inlineCode', 'inlineMath', 'html', 'mdxTextExpression', 'image']);

const GENERATOR_NAMES: Record<Flavour, string> = {
  gfm: 'Markdown',
  mkdocs: 'MkDocs',
  jekyll: 'Jekyll',
  hugo: 'Hugo',
  mdx: 'MDX',
  quarto: 'Quarto',
};

/** A post with the views of it that several rules share. Each is made once, when it is first wanted. */
export class Page {
  readonly post: Post;
  readonly text: string;
  readonly flavour: Flavour;
  readonly site: Site;
  readonly files: SiteFiles;
  readonly notes = new Set<string>();
  /** `false` where the flavour rests on a hint alone. Rules for a generator's quirks then hold back. */
  readonly sure: boolean;
  private readonly byType = new Map<string, Nodes[]>();
  private readonly parents = new Map<Nodes, Parents | null>();
  private readonly views = new Map<unknown, unknown>();

  constructor(post: Post, { site, files, flavourChosen }: RenderTools) {
    this.post = post;
    this.text = post.text;
    this.flavour = post.flavour;
    this.site = site;
    this.files = files;
    const mayBeHinted = !flavourChosen && (post.flavour === 'jekyll' || post.flavour === 'mdx');
    const guess = mayBeHinted ? weighFlavour(site.postPath ?? '', post.text, site) : null;
    this.sure = !(guess?.hinted && guess.flavour === post.flavour);
    walk(post.tree, (node, parent) => {
      this.parents.set(node, parent);
      const same = this.byType.get(node.type);
      if (same) same.push(node);
      else this.byType.set(node.type, [node]);
    });
  }

  /** The generator, for a message. */
  get generator(): string {
    return GENERATOR_NAMES[this.flavour];
  }

  /** Whether the post is surely built by one of these. */
  is(...flavours: Flavour[]): boolean {
    return this.sure && flavours.includes(this.flavour);
  }

  get isFranklin(): boolean {
    return this.view(pageIsFranklin);
  }

  get addresses(): Address[] {
    return this.view(pageAddresses);
  }

  view<T>(make: (page: Page) => T): T {
    if (!this.views.has(make)) this.views.set(make, make(this));
    return this.views.get(make) as T;
  }

  all<T extends Nodes['type']>(...types: T[]): NodeOf<T>[] {
    return types.flatMap((type) => this.byType.get(type) ?? []) as NodeOf<T>[];
  }

  parentOf(node: Nodes): Parents | null {
    return this.parents.get(node) ?? null;
  }

  source({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  hasTemplate(range: Range): boolean {
    return overlapping(this.post.templates, range).length > 0;
  }

  /** A paragraph's lines, less their indent and quotation marks, with code, math and the like hidden. */
  lines(paragraph: Paragraph): Line[] {
    return linesOf(this.view(inlineSource), rangeOf(paragraph)).map((line) => {
      const text = line.text.replace(/^[ \t>]+/, '');
      return { start: line.end - text.length, end: line.end, text };
    });
  }

  /** Matches within each paragraph, heading and cell, with code, math, HTML, addresses and escapes hidden. */
  search(pattern: RegExp): Match[] {
    return this.matches(this.view(inlineSource), pattern);
  }

  /** The same, with all Markdown that took effect hidden too: what is left shows on the page as it is. */
  searchShown(pattern: RegExp): Match[] {
    return this.matches(this.view(shownSource), pattern);
  }

  private matches(source: string, pattern: RegExp): Match[] {
    return this.view(inlineBlocks).flatMap((block) =>
      [...source.slice(block.start, block.end).matchAll(pattern)].map((match) => {
        const start = block.start + match.index;
        return { start, end: start + match[0].length, groups: [...match] };
      }),
    );
  }
}

function pageIsFranklin({ site, text }: Page): boolean {
  return site.generator === 'franklin' || isFranklin(text);
}

function pageAddresses(page: Page): Address[] {
  return addressesOf(page.post);
}

function inlineBlocks(page: Page): Range[] {
  return page.all('paragraph', 'heading', 'tableCell').map(rangeOf);
}

/** The text with these ranges hidden. They may overlap. */
export function hide(text: string, ranges: readonly Range[], character = HIDDEN): string {
  let result = '';
  let from = 0;
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    if (end <= from) continue;
    result += text.slice(from, start) + fill(text.slice(Math.max(from, start), end), character);
    from = end;
  }
  return result + text.slice(from);
}

/** The ranges between some that are in order and apart. */
export function gaps(ranges: readonly Range[], length: number): Range[] {
  return [...ranges, { start: length }].map(({ start }, index) => ({
    start: ranges[index - 1]?.end ?? 0,
    end: start,
  }));
}

function inlineSource(page: Page): string {
  const hidden: Range[] = [...page.post.templates];
  walk(page.post.tree, (node) => {
    if (OPAQUE.has(node.type)) hidden.push(rangeOf(node));
    else if (node.data?.destination)
      hidden.push({ start: node.data.destination.start, end: rangeOf(node).end - 1 });
    else if (node.type === 'mdxJsxTextElement') {
      const { start, end } = rangeOf(node);
      hidden.push({ start, end: node.children[0] ? rangeOf(node.children[0]).start : end });
    }
  });
  return hide(page.text, hidden).replace(/\\[!-/:-@[-`{-~]/g, HIDDEN + HIDDEN);
}

function shownSource(page: Page): string {
  const isAddress = (node: Nodes | null): boolean =>
    node?.type === 'link' && page.text[rangeOf(node).start] !== '[';
  const shown = page.all('text').filter((node) => !isAddress(page.parentOf(node)));
  return hide(page.view(inlineSource), gaps(shown.map(rangeOf), page.text.length));
}
