import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** Git refuses to patch through a link, so a patch names the file itself. */
function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

function holds(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function nearest(folder: string, fits: (folder: string) => boolean): string | null {
  if (fits(folder)) return folder;
  return dirname(folder) === folder ? null : nearest(dirname(folder), fits);
}

/**
 * What each post is called in a patch: its path from the top of its repository, as in `git diff`. Outside a
 * repository paths start at the working folder, or else at the folder that holds all of the posts.
 */
export function patchPaths(paths: string[]): string[] {
  const files = paths.map(realPath);
  const holdsAll = (folder: string): boolean => files.every((file) => holds(folder, file));
  const here = realPath('.');
  const fallback =
    here !== dirname(here) && holdsAll(here) ? here : nearest(dirname(files[0] ?? here), holdsAll);
  return files.map((file) => {
    const repository = nearest(dirname(file), (folder) => existsSync(join(folder, '.git')));
    return relative(repository ?? fallback ?? dirname(file), file).replaceAll(sep, '/');
  });
}
