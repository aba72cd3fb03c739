import { join } from 'node:path';
import { expect, test } from 'vitest';
import { detectFlavour } from '../../../src/document/detect-flavour.ts';
import { findSite, siteFiles } from '../../../src/store/site.ts';
import { blogWith } from './blog.ts';
import { review } from './review.ts';

function reviewIn(files, name, text) {
  const site = findSite(join(blogWith({ ...files, [name]: text }), name));
  return review(text, detectFlavour(name, text, site), { site, files: siteFiles, flavourChosen: false });
}

const PASSTHROUGH =
  "[goldmark.extensions.passthrough]\nenable = true\ndelimiters = { block = [['$$', '$$']] }";

test("Hugo's config may be split over a folder, and passes through only the delimiters that it lists", async () => {
  const files = { 'config/_default/hugo.toml': 'baseURL = "/"', 'config/_default/markup.toml': PASSTHROUGH };
  const { queried } = await reviewIn(files, 'content/a.md', '$$\\{a\\}$$\n\nTake $\\{b\\}$.');
  expect(queried).toEqual(['$\\{b\\}$']);
});

test('Hugo drops each outermost element, but not a comment or what a shortcode is given', async () => {
  const text = '<div><b>A</b></div>\n\n<!--more-->\n\n{{< box >}}\n<i>B</i>\n{{< /box >}}';
  expect((await reviewIn({ 'hugo.yaml': 'title: A' }, 'content/a.md', text)).queried).toEqual(['<div>']);
});

test('a config that does not parse decides nothing, and Stet says so', async () => {
  const { flags, notes } = await reviewIn({ 'hugo.toml': 'title = ' }, 'content/a.md', '<b>A</b>');
  expect([flags, notes]).toEqual([[], [expect.stringContaining('does not parse')]]);
});

test("MkDocs' config may hold Python's tags, and one that inherits may turn on anything", async () => {
  const tagged = 'markdown_extensions:\n  - pymdownx.emoji:\n      emoji_index: !!python/name:a.b\n';
  const found = async (config) =>
    (await reviewIn({ 'mkdocs.yml': config }, 'docs/a.md', '!!! tip\n    A.')).queried;
  expect([await found(tagged), await found('INHERIT: base.yml')]).toEqual([['!!! tip'], []]);
});

test("Jekyll's defaults hold only within their scope", async () => {
  const files = {
    '_config.yml': 'defaults: [{ scope: { path: vue }, values: { render_with_liquid: false } }]',
  };
  const count = async (name) => (await reviewIn(files, name, '`{{ a }}`')).flags.length;
  expect([await count('vue/a.md'), await count('vuex/a.md')]).toEqual([0, 1]);
});

test('a link by folder is offered the permalink, and an alias or a permalink leads to its headings', async () => {
  const files = {
    'hugo.toml': '[permalinks]\nposts = "/:year/:filename/"',
    'content/posts/first.md': '---\ndate: 2023-01-02\naliases: [/old/]\n---\n## Results',
  };
  const text = '[A](/posts/first/#results) [B](/2023/first/#result) [C](/old/)';
  expect((await reviewIn(files, 'content/a.md', text)).flags).toMatchObject([
    { replacement: null, alternatives: ['/2023/first/#results'] },
    { replacement: 'results' },
  ]);
});

test.each([
  [{ 'config.toml': 'base_url = "/"' }, 'content', (name) => `[A](@/${name}.md)`],
  [{ 'pelicanconf.py': "PATH = 'posts'" }, 'posts', (name) => `[A]({filename}/${name}.md)`],
  [{ '_config.yml': 'source_dir: source' }, 'source/_posts', (name) => `{% post_link ${name} %}`],
])("with %j, a link in the generator's own form is followed", async (config, folder, link) => {
  const text = `See ${link('first')} and ${link('frist')}.`;
  const { queried } = await reviewIn({ ...config, [`${folder}/first.md`]: '' }, `${folder}/a.md`, text);
  expect(queried).toEqual([expect.stringContaining('frist')]);
});

test('Zola follows only a link in its own form, with the whole name of the file', async () => {
  const files = { 'config.toml': 'base_url = "/"', 'content/first.md': '' };
  const { flags } = await reviewIn(files, 'content/a.md', '[A](@/first#top) [B](first.md)');
  expect(flags.map(({ alternatives }) => alternatives)).toEqual([['@/first.md#top'], ['/first/']]);
});

test('Hugo is known by a config with no address, and its config for production counts', async () => {
  const site = { 'config.toml': 'languageCode = "en"' };
  const unsafe = { 'config/production/markup.toml': 'goldmark.renderer.unsafe = true' };
  const count = async (files) => (await reviewIn(files, 'content/a.md', '<b>A</b>')).flags.length;
  expect([await count(site), await count({ ...site, ...unsafe })]).toEqual([1, 0]);
});

test.each(['```{todo}\nSay more.[^a]\n```\n\n[^a]: Soon.', '{{picture `a.png` `A cat\n\non a wall`}}'])(
  'with no config, the syntax of %j raises no alarm',
  async (text) => {
    expect((await reviewIn({}, 'a.md', text)).flags).toEqual([]);
  },
);

test("in a book of bookdown's, a section may be another chapter's", async () => {
  const count = async (files) => (await reviewIn(files, 'a.Rmd', 'See \\@ref(intro).')).flags.length;
  expect([await count({}), await count({ '_bookdown.yml': '' })]).toEqual([1, 0]);
});

test("in a Quarto book, a label may be another chapter's", async () => {
  const { flags, notes } = await reviewIn(
    { '_quarto.yml': 'project: { type: book }' },
    'a.qmd',
    'See @fig-a.',
  );
  expect([flags, notes]).toEqual([[], [expect.stringContaining('not checked')]]);
});

test('where many sentences will show as code, a note says that they were not read', async () => {
  const sentence = 'We want to look at each of the columns before the process starts. ';
  const { notes } = await review(`<div>\n\n    <p>${sentence.repeat(5)}</p>\n\n</div>`, 'hugo');
  expect(notes).toEqual([expect.stringContaining('from line 3')]);
});
