import { basename, dirname, join, resolve } from 'node:path';
import { existsSync } from 'node:fs';
import type { SiteFiles } from '../document/site.ts';
import { isInside, realPath } from './paths.ts';

/** Where a file is or would be, through any links in the part of its path that exists. */
function placeOf(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realPath(path)
    : join(placeOf(dirname(path)), basename(path));
}

/** `folders` are real paths. A symbolic link that leads out of them is outside. */
export function isWithin(folders: readonly string[], path: string): boolean {
  const place = placeOf(resolve(path));
  return folders.some((folder) => isInside(folder, place));
}

/** The same files, with nothing outside the folders. The way down to them shows, and nothing beside it. */
export function confined(files: SiteFiles, folders: readonly string[]): SiteFiles {
  const leadsIn = (path: string): boolean => folders.some((folder) => isInside(realPath(path), folder));
  return {
    list(folder) {
      if (isWithin(folders, folder)) return files.list(folder);
      return leadsIn(folder)
        ? (files.list(folder)?.filter((name) => leadsIn(join(folder, name))) ?? null)
        : null;
    },
    read: (path) => (isWithin(folders, path) ? files.read(path) : null),
  };
}
