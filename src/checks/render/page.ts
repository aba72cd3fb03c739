import type { Nodes, Paragraph, Parents } from 'mdast';
import { weighFlavour } from '../../document/detect-flavour.ts';
import type { Range } from '../../document/finding.ts';
import type { Generator } from '../../document/generators/generator.ts';
import type { Quirk } from '../../document/generators/quirks.ts';
import { type Post, rangeOf } from '../../document/post.ts';
import { SiteBuild } from '../../document/site-build.ts';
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

/** A post with the views of it that several rules share. Each is made once, when it is first wanted. */
export class Page {
  readonly post: Post;
  readonly text: string;
  /** Whose Markdown the post is. In a site that knits R Markdown for Hugo, say, it is not the site's generator. */
  readonly generator: Generator;
  /** The site around the post, where its config was found. */
  readonly build: SiteBuild | null;
  /** The site's config has had its say on the quirks. */
  readonly isConfigured: boolean;
  readonly site: Site;
  readonly files: SiteFiles;
  readonly notes = new Set<string>();
  /** `false` where the flavour rests on a hint alone. Rules for a generator's quirks then hold back. */
  readonly sure: boolean;
  /** The reviewer or the site's config named the generator. */
  readonly isNamed: boolean;
  private readonly quirks: ReadonlySet<Quirk>;
  private readonly byType = new Map<string, Nodes[]>();
  private readonly parents = new Map<Nodes, Parents | null>();
  private readonly views = new Map<unknown, unknown>();

  constructor(post: Post, { site, files, flavourChosen }: RenderTools) {
    this.post = post;
    this.text = post.text;
    this.site = site;
    this.files = files;
    this.build = SiteBuild.of(site, files);
    const own = this.build?.generator.flavour === post.flavour ? this.build : null;
    this.generator = own?.generator ?? post.generator;
    this.isConfigured = own?.isRead ?? false;
    this.isNamed = flavourChosen === true || own !== null;
    this.quirks = own?.quirksOf(site.postPath ?? '', post.text) ?? new Set(this.generator.quirks);
    const guess =
      !flavourChosen && this.generator.hints ? weighFlavour(site.postPath ?? '', post.text, site) : null;
    const isHinted = guess?.hinted && guess.flavour === post.flavour;
    this.sure = flavourChosen === true || !(isHinted || this.generator.id === 'unknown');
    if (this.build?.isRead === false)
      this.notes.add(
        `The site's ${this.build.generator.name} config does not parse, so the checks that need it were left out.`,
      );
    walk(post.tree, (node, parent) => {
      this.parents.set(node, parent);
      const same = this.byType.get(node.type);
      if (same) same.push(node);
      else this.byType.set(node.type, [node]);
    });
  }

  /** Whether the post's generator surely does this. Ask it before raising an alarm. */
  does(quirk: Quirk): boolean {
    return this.sure && this.quirks.has(quirk);
  }

  /** Whether it does, if the guess at it is right. Ask it before holding one back. */
  may(quirk: Quirk): boolean {
    return this.quirks.has(quirk);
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
