import { readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { Flavour } from '../document/flavour.ts';
import type { Generator } from '../document/generators/generator.ts';
import { hugo } from '../document/generators/hugo.ts';
import { generatorOfFolder } from '../document/generators/index.ts';
import { NO_SITE, type Site, type SiteFiles } from '../document/site.ts';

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

function generatorAt(folder: string, names: string[]): Generator | undefined {
  if (
    names.includes('content') &&
    names.includes('config') &&
    siteFiles.list(join(folder, 'config', '_default'))
  )
    return hugo;
  return generatorOfFolder(names, (name) => siteFiles.read(join(folder, name)));
}

/** Looks upward from the post for a generator's config, as far as the repository's top or the home folder. */
export function findSite(path: string | null): Site {
  if (path === null) return NO_SITE;
  const postPath = resolve(path);
  let flavour: Flavour | null = null;
  for (let folder = dirname(postPath); folder !== homedir(); folder = dirname(folder)) {
    const names = siteFiles.list(folder) ?? [];
    const generator = generatorAt(folder, names);
    if (generator) {
      const own = generator.flavour === 'gfm' ? null : generator.flavour;
      return { postPath, root: folder, flavour: own, generator: generator.id };
    }
    if (basename(folder) === '_posts') flavour = basename(dirname(folder)) === 'source' ? 'hexo' : 'jekyll';
    if (names.includes('.git')) return { postPath, root: folder, flavour };
    if (folder === dirname(folder)) break;
  }
  return { postPath, root: null, flavour };
}
