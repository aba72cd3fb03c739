import { readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { Flavour } from '../document/flavour.ts';
import { type Generator, NO_SITE, type Site, type SiteFiles } from '../document/site.ts';

const MAX_READ_BYTES = 1_000_000;

export const siteFiles: SiteFiles = {
  list(folder) {
    try {
      return readdirSync(folder).sort();
    } catch {
      return null;
    }
  },
  read(path) {
    try {
      // Reading a pipe or a device would never end.
      const stats = statSync(path);
      if (!stats.isFile() || stats.size > MAX_READ_BYTES) return null;
      return readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
    } catch {
      return null;
    }
  },
};

/** A file that marks a site's root. Where generators share a name, `holds` tells them apart. */
const CONFIGS: { generator: Generator; name: RegExp; holds?: RegExp }[] = [
  { generator: 'mkdocs', name: /^mkdocs\.ya?ml$/ },
  { generator: 'quarto', name: /^_quarto\.ya?ml$/ },
  { generator: 'hugo', name: /^hugo\.(?:toml|ya?ml|json)$/ },
  {
    generator: 'hugo',
    name: /^config\.(?:toml|ya?ml|json)$/,
    holds: /^[ \t]*"?base(?:URL|url)"?[ \t]*[=:]/m,
  },
  { generator: 'zola', name: /^(?:config|zola)\.toml$/, holds: /^base_url[ \t]*=/m },
  { generator: 'docusaurus', name: /^docusaurus\.config\.[cm]?[jt]s$/ },
  { generator: 'astro', name: /^astro\.config\.[cm]?[jt]s$/ },
  { generator: 'eleventy', name: /^(?:\.eleventy|eleventy\.config)\.[cm]?js$/ },
  { generator: 'gatsby', name: /^gatsby-config\.[cm]?[jt]s$/ },
  { generator: 'next', name: /^next\.config\.[cm]?[jt]s$/ },
  { generator: 'vitepress', name: /^\.vitepress$/ },
  { generator: 'pelican', name: /^pelicanconf\.py$/ },
  { generator: 'franklin', name: /^_layout$/ },
  { generator: 'hexo', name: /^_config\.yml$/, holds: /^(?:source_dir|new_post_name):/m },
  { generator: 'jekyll', name: /^_config\.(?:ya?ml|toml)$/ },
];

const FLAVOUR_OF: Partial<Record<Generator, Flavour>> = {
  mkdocs: 'mkdocs',
  quarto: 'quarto',
  hugo: 'hugo',
  jekyll: 'jekyll',
  docusaurus: 'mdx',
};

function generatorAt(folder: string, names: string[]): Generator | undefined {
  if (
    names.includes('content') &&
    names.includes('config') &&
    siteFiles.list(join(folder, 'config', '_default'))
  )
    return 'hugo';
  return CONFIGS.find(({ name, holds }) =>
    names.some((each) => name.test(each) && (!holds || holds.test(siteFiles.read(join(folder, each)) ?? ''))),
  )?.generator;
}

/** Looks upward from the post for a generator's config, as far as the repository's top or the home folder. */
export function findSite(path: string | null): Site {
  if (path === null) return NO_SITE;
  const postPath = resolve(path);
  let flavour: Flavour | null = null;
  for (let folder = dirname(postPath); folder !== homedir(); folder = dirname(folder)) {
    const names = siteFiles.list(folder) ?? [];
    const generator = generatorAt(folder, names);
    if (generator) return { postPath, root: folder, flavour: FLAVOUR_OF[generator] ?? null, generator };
    if (basename(folder) === '_posts') flavour = 'jekyll';
    if (names.includes('.git')) return { postPath, root: folder, flavour };
    if (folder === dirname(folder)) break;
  }
  return { postPath, root: null, flavour };
}
