import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { detectFlavour } from '../document/detect-flavour.ts';
import { markdownOf } from '../document/notebook/view.ts';
import { parsePost } from '../document/parse.ts';
import { isPostName } from '../document/post-files.ts';
import type { Site } from '../document/site.ts';
import { messageOf } from '../document/stet-error.ts';
import type { Embed } from '../language/embedder.ts';
import { isWithin } from '../store/confined.ts';
import { findPosts } from '../store/find-posts.ts';
import { readPost } from '../store/read-post.ts';
import { findSite } from '../store/site.ts';
import { entryOf } from './entry.ts';
import type { IndexFile } from './index-file.ts';

export interface Blog {
  /** A real path. Nothing outside it is read, wherever its links lead. */
  folder: string;
  /** Only the posts that lie directly in the folder, which may be anything, such as Downloads. */
  isFlat: boolean;
}

/** Few enough that a search does not wait long behind them. */
const PASSAGES_AT_ONCE = 8;

function postsOf({ folder, isFlat }: Blog): string[] {
  if (!isFlat) return findPosts([folder]).flatMap(({ path }) => (path === folder ? [] : [path]));
  return readdirSync(folder)
    .filter(isPostName)
    .map((name) => join(folder, name));
}

/** Brings the keywords up to date with the files that changed. Gives a note for each that could not be read. */
export async function refresh(index: IndexFile, blog: Blog, signal?: AbortSignal): Promise<string[]> {
  const stamps = new Map(index.posts().map(({ path, stamp }) => [path, stamp]));
  const notes: string[] = [];
  const sites = new Map<string, Site>();
  const siteOf = (path: string): Site => {
    const site = sites.get(dirname(path)) ?? findSite(path);
    sites.set(dirname(path), site);
    return { ...site, postPath: path };
  };
  for (const path of postsOf(blog)) {
    let entry;
    try {
      const { mtimeMs, ctimeMs, size } = statSync(path);
      const stamp = `${mtimeMs} ${ctimeMs} ${size}`;
      if (stamps.get(path) !== stamp) {
        if (!isWithin([blog.folder], path)) continue;
        const { text } = readPost(path);
        const post = parsePost(markdownOf(text), detectFlavour(basename(path), text, siteOf(path)));
        entry = { stamp, read: entryOf(path, post) };
      }
    } catch (error) {
      notes.push(`${path} was not searched: ${messageOf(error)}`);
      continue;
    }
    stamps.delete(path);
    if (!entry) continue;
    index.put(path, entry.stamp, entry.read);
    await breathe();
    signal?.throwIfAborted();
  }
  for (const path of stamps.keys()) index.put(path, '', null);
  return notes;
}

/** Has the model read the passages that are new. What is done is kept, so it may stop at any point. */
export async function readForMeaning(index: IndexFile, embed: Embed, signal?: AbortSignal): Promise<void> {
  for (let texts; !signal?.aborted && (texts = index.unread(PASSAGES_AT_ONCE)).length > 0;) {
    index.putVectors(texts, await embed(texts));
    await breathe();
  }
}
