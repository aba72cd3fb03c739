import { expect, it } from 'vitest';
import { aboutPost } from '../../src/document/about.ts';
import { notPosts } from '../../src/document/not-posts.ts';

/** A name that ends in `*` is dated, and one that starts with `-` should be left out. */
it.each([
  ['a Jekyll blog', '-README.md -about.md -talks.md _posts/a.md* _drafts/b.md'],
  [
    'a Hugo blog',
    '-archetypes/default.md -content/team.md* -content/posts/_index.md content/posts/a/index.md*',
  ],
  ['a Quarto blog', '-index.qmd posts/a/index.qmd* -posts/a/index.md'],
  ['posts by year, among pages', '2023/a.md* 2024/b.md* 2024/c.md* 2024/undated.md -docs/install.md'],
  ['a folder of notes', 'a.md b.md* deep/c.md -LICENSE.md'],
  ['a folder with only a README', 'README.md'],
])('tells the posts in %s', (_, listing) => {
  const names = listing.split(' ');
  const files = names.map((name) => ({
    name,
    path: name.replace(/^-|\*$/g, ''),
    text: '',
    date: name.endsWith('*') ? '2024-01-01' : null,
  }));
  expect([...notPosts(files)].map(({ name }) => name)).toEqual(names.filter((name) => name.startsWith('-')));
});

it.each([
  [
    '---\ntitle: "A: b"\ndate: 2024-03-04T23:00:00-08:00\nauthor:\n  - name: Ann\n  - Bo\n---\n',
    'A: b',
    '2024-03-04',
    'Ann, Bo',
  ],
  ['+++\ntitle = "T"\ndate = 2024-03-04\nauthors = ["Ann"]\n+++\n', 'T', '2024-03-04', 'Ann'],
  ['---\ntitle: Broken: yaml\ndate: March 4, 2024\n---\n', 'Broken: yaml', '2024-03-04', null],
  ['+++\ntitle = "T"\npath = "2024/03/04/t"\n+++\n', 'T', '2024-03-04', null],
  ['@def title = "T"\n@def rss_pubdate = Date(2024, 3, 4)\n', 'T', '2024-03-04', null],
  ['```sh\n# not this\n```\n\n# This\n', 'This', '2020-01-02', null],
])('reads the title, date and author of %j', (post, title, date, author) => {
  expect(aboutPost(post, '_posts/2020-01-02-a.md')).toMatchObject({ title, date, author });
});

it('counts the words that a reader reads', () => {
  const post =
    '---\ntitle: No\n---\n\n## One\n\n[Two](https://a.b/c d) <b class="x y">three</b>.\n\n```\nno\n```\n- Four\n';
  expect(aboutPost(post, 'a.md').words).toBe(4);
});
