import { type Dirent, existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { isPostName, isSkippedFolder, mayBePost } from '../document/post-files.ts';
import { fileFault } from './faults.ts';
import { isIgnoredByConfig } from './house-style.ts';
import { realPath } from './paths.ts';

/** A post, or why a path gives none. `path` is spelt as the user spelt it. */
export interface Found {
  path: string;
  error?: string;
}

interface Gitignore {
  folder: string;
  rules: Ignore;
}

function gitignoreIn(folder: string): Gitignore[] {
  try {
    return [
      { folder, rules: ignore({ ignorecase: false }).add(readFileSync(join(folder, '.gitignore'), 'utf8')) },
    ];
  } catch {
    return [];
  }
}

/** Outermost first. If the folder itself is ignored, it was asked for in spite of that, and none apply. */
function gitignoresAbove(start: string): Gitignore[] {
  const found: Gitignore[] = [];
  for (let folder = start; !existsSync(join(folder, '.git')); found.unshift(...gitignoreIn(folder))) {
    if (folder === dirname(folder)) return [];
    folder = dirname(folder);
  }
  return isGitignored(found, start, true) ? [] : found;
}

function isGitignored(gitignores: Gitignore[], path: string, isFolder: boolean): boolean {
  return gitignores.reduce((ignored, { folder, rules }) => {
    const result = rules.test(relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : ''));
    return result.ignored || (ignored && !result.unignored);
  }, false);
}

function isFolderEntry(entry: Dirent, path: string): boolean {
  try {
    return entry.isSymbolicLink() ? statSync(path).isDirectory() : entry.isDirectory();
  } catch {
    return false;
  }
}

function* walk(folder: string, inherited: Gitignore[], visited: Set<string>): Generator<Found> {
  let entries: Dirent[];
  try {
    const real = realpathSync(folder);
    if (visited.has(real)) return;
    visited.add(real);
    entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    return yield { path: folder, error: `Cannot read ${folder}: ${fileFault(error)}.` };
  }
  const gitignores = [...inherited, ...gitignoreIn(resolve(folder))];
  const names = entries.map(({ name }) => name);
  for (const entry of entries) {
    const path = join(folder, entry.name);
    const isFolder = isFolderEntry(entry, path);
    if (entry.name.startsWith('.') || isGitignored(gitignores, resolve(path), isFolder)) continue;
    if (!isFolder) {
      if (isPostName(entry.name) && !isIgnoredByConfig(resolve(path))) yield { path };
    } else if (!isSkippedFolder(entry.name, names)) {
      yield* walk(path, gitignores, visited);
    }
  }
}

function postsAt(path: string): Found[] {
  try {
    if (!statSync(path).isDirectory()) {
      return [mayBePost(path) ? { path } : { path, error: `${path} is not a Markdown post.` }];
    }
  } catch (error) {
    return [{ path, error: `Cannot read ${path}: ${fileFault(error)}.` }];
  }
  const found = [...walk(path, gitignoresAbove(resolve(path)), new Set())];
  return found.length > 0 ? found : [{ path, error: `There are no Markdown posts in ${path}.` }];
}

/** Each post once, in order. A folder is searched; a file that is named is taken even if it is ignored. */
export function findPosts(paths: readonly string[]): Found[] {
  return [...Map.groupBy(paths.flatMap(postsAt), ({ path }) => realPath(path)).values()].flatMap((same) =>
    same.slice(0, 1),
  );
}
