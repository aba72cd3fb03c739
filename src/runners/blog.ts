import { dirname } from 'node:path';
import type { Site } from '../document/site.ts';
import { holdsHome, isWithin, realPathOf } from './paths.ts';

/** Real paths. Whatever lies under `root` came with the post, and is run only after consent and in the sandbox. */
export interface Blog {
  root: string;
  /** The post's own folder. */
  folder: string;
}

export function blogOf(site: Site): Blog | null {
  const folder = site.postPath && realPathOf(dirname(site.postPath));
  if (!folder) return null;
  const root = site.root && realPathOf(site.root);
  return { folder, root: root && isWithin(root, folder) && !holdsHome(root) ? root : folder };
}

/** A post that lies loose in the home folder does not make all of that folder its own. */
export function cameWithPost(blog: Blog | null, path: string): boolean {
  if (!blog || holdsHome(blog.root)) return false;
  return [path, realPathOf(dirname(path)), realPathOf(path)].some(
    (each) => each !== null && isWithin(blog.root, each),
  );
}

/** From the post's folder up to the root. */
export function foldersOf(blog: Blog | null): string[] {
  const folders: string[] = [];
  for (let folder = blog?.folder; blog && folder; folder = folder === blog.root ? undefined : dirname(folder))
    folders.push(folder);
  return folders;
}
