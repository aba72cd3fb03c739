import { dirname, extname, join, parse } from 'node:path';
import type { Generator, SiteFiles } from '../../document/site.ts';
import type { Page } from './page.ts';
import { siteConfig } from './settings.ts';

export const PAGE_EXTENSION = /\.(?:md|markdown|mdx|qmd|rmd|html?|ipynb|njk|liquid)$/i;

/** The folders whose files are served from the top of the site. */
const SERVED: Record<Generator, string[]> = {
  mkdocs: ['docs'],
  jekyll: ['.'],
  hugo: ['static', 'content', 'assets'],
  quarto: ['.'],
  docusaurus: ['static', '.'],
  astro: ['public', 'src/pages', '.'],
  zola: ['static', 'content'],
  hexo: ['source'],
  eleventy: ['.', 'src', 'public', 'content'],
  gatsby: ['static'],
  next: ['public'],
  vitepress: ['public', '.'],
  pelican: ['content'],
  franklin: ['.'],
};

export function servedFolders(
  root: string,
  generator: Generator | undefined,
  config: string,
  files: SiteFiles,
): string[] {
  const named = [
    ...config.matchAll(/^\s*(?:docs_dir|source|staticDir|contentDir)[ \t]*[:=][ \t[]*["']?([\w./-]+)/gim),
  ];
  const themes = (files.list(join(root, 'themes')) ?? []).map((theme) => `themes/${theme}/static`);
  const usual = generator ? SERVED[generator] : ['.', 'static', 'public'];
  return [...named.map(([, folder = '']) => folder), ...usual, ...themes].map((folder) => join(root, folder));
}

export type Found =
  /** `steps` are the address's parts in the files' own letter case. */
  | { found: true; path: string; steps: string[] }
  /** `names` are those in the folder where step `at` led nowhere. */
  | { found: false; at: number; names: string[] };

/** Follows an address's steps through the folders, as a server that minds letter case would. */
export class SitePaths {
  readonly served: string[];
  readonly config: string;
  private readonly files: SiteFiles;
  private readonly listed = new Map<string, string[] | null>();
  private readonly root: string | null;
  private named: Set<string> | null | undefined;

  constructor(page: Page) {
    const { root, generator } = page.site;
    this.files = page.files;
    this.root = root;
    this.config = page.view(siteConfig);
    this.served = root ? servedFolders(root, generator, this.config, page.files) : [];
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
   * Whether any page could end in this name. Permalinks rearrange a page's address in too many ways to follow,
   * but its last part is its file's name or comes from its front matter. `null` if the site is too large to tell.
   */
  hasPageNamed(name: string): boolean | null {
    if (this.named === undefined) this.named = this.pageNames();
    return this.named ? this.named.has(nameKey(name)) : null;
  }

  private pageNames(): Set<string> | null {
    const names = new Set(this.config.split(/[\s/"']+/).map(nameKey));
    const pending = this.root ? [this.root] : [];
    for (let seen = 0, folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
      for (const name of this.list(folder) ?? []) {
        if (UNPUBLISHED.test(name)) continue;
        if (++seen > MAX_FILES) return null;
        names.add(nameKey(name));
        const path = join(folder, name);
        if (PAGE_EXTENSION.test(name))
          for (const word of namesIn(this.files.read(path) ?? '')) names.add(nameKey(word));
        else if (!/^\.[a-z]\w{1,4}$/i.test(extname(name))) pending.push(path);
      }
    }
    return names;
  }
}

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

/** A page's title, and each word of its front matter that could be a slug, an alias or a tag. */
function namesIn(page: string): string[] {
  const settings = /^(?:---|\+\+\+)[^]*?^(?:---|\+\+\+)/m.exec(page.slice(0, 5000))?.[0] ?? '';
  const titles = [...page.slice(0, 5000).matchAll(/^(?:title ?[:=]|#) (.*)/gm)].map(
    ([, title = '']) => title,
  );
  return [...titles, ...settings.replace(/^(?:title|description|summary).*/gm, '').split(/[\s/"',[\]]+/)];
}

export function sitePaths(page: Page): SitePaths {
  return new SitePaths(page);
}
