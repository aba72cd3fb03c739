import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { isInside, realPath } from './paths.ts';

function nearest(folder: string, fits: (folder: string) => boolean): string | null {
  if (fits(folder)) return folder;
  return dirname(folder) === folder ? null : nearest(dirname(folder), fits);
}

/**
 * What each post is called in a patch: its path from the top of its repository, as in `git diff`. Outside a
 * repository paths start at the working folder, or else at the folder that holds all of the posts.
 */
export function patchPaths(paths: string[]): string[] {
  // Git refuses to patch through a link, so a patch names the file itself.
  const files = paths.map(realPath);
  const holdsAll = (folder: string): boolean => files.every((file) => isInside(folder, file));
  const here = realPath('.');
  const fallback =
    here !== dirname(here) && holdsAll(here) ? here : nearest(dirname(files[0] ?? here), holdsAll);
  return files.map((file) => {
    const repository = nearest(dirname(file), (folder) => existsSync(join(folder, '.git')));
    return relative(repository ?? fallback ?? dirname(file), file).replaceAll(sep, '/');
  });
}
