import { statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { findPosts } from './find-posts.ts';
import { readPost } from './read-post.ts';

/** In characters: enough to show a blog's habits, and little enough to read while the reviewer waits. */
const ENOUGH = 1_500_000;
const NO_POST =
  /(?:^|[\\/])(?:_?drafts[\\/]|(?:readme|changelog|contributing|licen[cs]e|code_of_conduct)\.\w+$)|\.ipynb$/i;
const UNPUBLISHED = /^(?:draft\s*[:=]\s*true|published\s*[:=]\s*false)\s*$/m;

/** The newest posts below a folder that are no drafts. One that cannot be read shows no habits, so it is left out. */
export function publishedPosts(folder: string, except: string): { path: string; text: string }[] {
  const paths = findPosts([folder])
    .filter(
      ({ path, error }) =>
        !error && resolve(path) !== resolve(except) && !NO_POST.test(relative(folder, path)),
    )
    .map(({ path }) => ({ path, changed: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .sort((a, b) => b.changed - a.changed);
  const posts: { path: string; text: string }[] = [];
  let length = 0;
  for (const { path } of paths) {
    if (length > ENOUGH) break;
    try {
      const { text } = readPost(path);
      if (UNPUBLISHED.test(text.slice(0, 2000))) continue;
      posts.push({ path, text });
      length += text.length;
    } catch {
      continue;
    }
  }
  return posts;
}
