import { basename, dirname, extname, join, parse } from 'node:path';
import { unknown } from '../../document/generators/unknown.ts';
import type { SiteFiles } from '../../document/site.ts';
import { findFrontMatter } from '../../document/syntax/front-matter.ts';
import type { Page } from './page.ts';

export const PAGE_EXTENSION = /\.(?:md|markdown|mdx|qmd|rmd|html?|ipynb|njk|liquid)$/i;

function servedFolders({ build, files }: Page, root: string): string[] {
  const themes = (files.list(join(root, 'themes')) ?? []).flatMap((theme) =>
    ['static', 'source'].map((folder) => `themes/${theme}/${folder}`),
  );
  const own = (build?.generator ?? unknown).served?.(build?.config ?? {}) ?? [];
  return [...new Set([...own, ...themes])].map((folder) => join(root, folder));
}

interface Names {
  /** Every word that a page's address could end in. */
  words: Set<string>;
  /** The source files that have a word as their name, slug, title or alias. */
  pages: Map<string, string[]>;
}

export type Found =
  /** `steps` are the address's parts in the files' own letter case. */
  | { found: true; path: string; steps: string[] }
  /** `names` are those in the folder where step `at` led nowhere. */
  | { found: false; at: number; names: string[] };

/** Follows an address's steps through the folders, as a server that minds letter case would. */
export class SitePaths {
  readonly served: string[];
  private readonly files: SiteFiles;
  private readonly listed = new Map<string, string[] | null>();
  private readonly root: string | null;
  private readonly config: string;
  private named: Names | null | undefined;

  constructor(page: Page) {
    const { root } = page.site;
    this.files = page.files;
    this.root = root;
    this.config = JSON.stringify(page.build?.config ?? {});
    this.served = root ? servedFolders(page, root) : [];
  }

  list(folder: string): string[] | null {
    if (!this.listed.has(folder)) this.listed.set(folder, this.files.list(folder));
    return this.listed.get(folder) ?? null;
  }

  /** The last step may name a page without its extension, or as `.html`. */
  follow(from: string, steps: readonly string[]): Found {
    let path = from;
    const trueSteps: string[] = [];
    for (const [at, step] of steps.entries()) {
      if (step === '' || step === '.' || step === '..') {
        if (step === '..') path = dirname(path);
        trueSteps.push(step);
        continue;
      }
      const names = this.list(path) ?? [];
      const stem = step.replace(/\.html?$/, '');
      const isLast = steps.slice(at + 1).every((later) => later === '');
      const exact =
        names.find((name) => name.normalize() === step) ??
        names.find(
          (name) =>
            isLast &&
            PAGE_EXTENSION.test(name) &&
            parse(name).name.toLowerCase() === stem.toLowerCase() &&
            !PAGE_EXTENSION.test(stem),
        );
      const name = exact ?? names.find((each) => each.normalize().toLowerCase() === step.toLowerCase());
      if (name === undefined) return { found: false, at, names };
      trueSteps.push(exact ? step : name);
      path = join(path, name);
    }
    return { found: true, path, steps: trueSteps };
  }

  /**
   * Whether any page could end in this name. Themes and plugins make pages too, but an address's last part is
   * nearly always a file's name, or a word of some front matter or of the config. `null` if the site is too large.
   */
  hasPageNamed(name: string): boolean | null {
    return this.names()?.words.has(nameKey(name)) ?? null;
  }

  pagesNamed(name: string): string[] {
    return this.names()?.pages.get(nameKey(name)) ?? [];
  }

  /** Whether the config, or the host's list of redirects, speaks of this name. */
  isRouted(name: string): boolean {
    const lists = [this.root ?? '.', ...this.served].flatMap((folder) =>
      (this.list(folder) ?? []).filter((each) => REDIRECTS.test(each)).map((each) => join(folder, each)),
    );
    return lists.length > 0 || this.config.split(/[\s/"']+/).includes(name);
  }

  private names(): Names | null {
    if (this.named === undefined) this.named = this.readNames();
    return this.named;
  }

  private readNames(): Names | null {
    const words = new Set(this.config.split(/[\s/"']+/).map(nameKey));
    const pages = new Map<string, string[]>();
    const pending = this.root ? [this.root] : [];
    for (let seen = 0, folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
      for (const name of this.list(folder) ?? []) {
        if (UNPUBLISHED.test(name)) continue;
        if (++seen > MAX_FILES) return null;
        words.add(nameKey(name));
        const path = join(folder, name);
        if (PAGE_EXTENSION.test(name)) {
          const { own, other } = namesIn(this.files.read(path) ?? '');
          for (const word of [...own, ...other]) words.add(nameKey(word));
          for (const key of new Set([INDEX.test(name) ? basename(folder) : name, ...own].map(nameKey)))
            pages.set(key, [...(pages.get(key) ?? []), path]);
        } else if (!/^\.[a-z]\w{1,4}$/i.test(extname(name))) pending.push(path);
      }
    }
    return { words, pages };
  }
}

export const INDEX = /^(?:_?index|README)\./;
const REDIRECTS = /^(?:_redirects|\.htaccess)$/;
const MAX_FILES = 3000;
const UNPUBLISHED =
  /^(?:\..*|node_modules|vendor|venv|public|_site|site|resources|_freeze|themes|static|assets)$/;

function nameKey(name: string): string {
  const stem = name.replace(PAGE_EXTENSION, '').replace(/^\d{4}-\d\d-\d\d[-_]|\.[a-z]{2}$/g, '');
  return stem
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** A page's title, slug and addresses; and each other word of its front matter, which could be a tag. */
function namesIn(page: string): { own: string[]; other: string[] } {
  const top = page.slice(0, 5000);
  const settings = top.slice(0, findFrontMatter(top)?.end ?? 0);
  const titles = [...top.matchAll(/^(?:title ?[:=]|#) (.*)/gim)].map(([, title = '']) => title);
  const addresses = settings.match(
    /^(?:slug|url|path|permalink|alias(?:es)?|redirect_from) ?[:=].*(?:\s+[-"'].*)*/gim,
  );
  const wordsOf = (lines: string): string[] => lines.split(/[\s/"',[\]]+/);
  return {
    own: [
      ...titles.slice(0, 1),
      ...(addresses ?? []).flatMap((lines) => wordsOf(lines.replace(/^\w+ ?[:=]/, ''))),
    ],
    other: [...titles, ...wordsOf(settings.replace(/^(?:title|description|summary).*/gim, ''))],
  };
}

export function sitePaths(page: Page): SitePaths {
  return new SitePaths(page);
}
