import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Indexes } from '../../src/archive/indexes.ts';
import type { Embed } from '../../src/language/embedder.ts';
import { scratch } from '../cli/scratch.ts';
import { POSTS } from './posts.ts';

export function blogOf(files: Record<string, string> = POSTS, embed: Embed | null = null) {
  const [folder, home] = [scratch(files), scratch()];
  const indexes = new Indexes(home, async () => embed);
  onTestFinished(() => indexes.close());
  const blog = { folder, isFlat: false };
  const search = (query: string) => indexes.search(blog, { query, limit: 5, wait: 60 });
  return {
    folder,
    home,
    search,
    titles: async (query: string) => (await search(query)).results.map(({ title }) => title),
    advise: (name: string, text: string) =>
      indexes.advise(blog, { path: join(folder, name), text, flavour: 'jekyll' }),
  };
}
