export const post = (title: string, ...paragraphs: string[]) =>
  `---\ntitle: ${title}\n---\n\n${paragraphs.join('\n\n')}\n`;

export const STARTER =
  'A starter needs flour, water and a warm shelf. Feed it every morning for a week, and it will double in size by the time you come home from work.';
export const POSTS = {
  '_config.yml': 'baseurl: /notes\npermalink: /:year/:title/\n',
  '_posts/2023-01-05-bread.md': post(
    'Keeping a sourdough starter',
    STARTER,
    'Bake the loaf in a hot oven with a pan of water under it, and let it cool on a rack for an hour before you cut the first slice.',
  ),
  '_posts/2023-03-09-index.md': post(
    'Why the query was slow',
    'Postgres scanned the whole table, as no index covered the column. `EXPLAIN ANALYZE` showed it at once.',
  ),
  '_posts/2023-06-11-bike.md': post(
    'Mending a flat tyre',
    'Take the wheel off, find the hole in the inner tube under water, and glue a patch over it.',
  ),
};
