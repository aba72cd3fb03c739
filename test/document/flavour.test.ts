import { join } from 'node:path';
import { expect, test } from 'vitest';
import { detectFlavour } from '../../src/document/detect-flavour.ts';
import { NO_SITE } from '../../src/document/site.ts';
import { findSite } from '../../src/store/site.ts';
import { blogWith } from '../checks/render/blog.ts';
import { review } from '../checks/render/review.ts';

test.each([
  ['a.MDX', 'Text.', 'mdx'],
  ['a.Rmd', 'Text.', 'quarto'],
  ['a.md', '```{r}\n1\n```', 'quarto'],
  ['a.md', '{{< figure src="a.png" >}}', 'hugo'],
  ['a.md', '!!! note "Hi"\n    Text.', 'mkdocs'],
  ['a.md', '[a]({{ site.baseurl }}/a)', 'jekyll'],
  ['a.md', "import Chart from '../checks/render/chart';", 'mdx'],
  ['a.md', '<Intro>\n\nText.\n\n</Intro>', 'mdx'],
  ['a.md', '```{note}\nText.\n```', 'myst'],
  ['a.md', 'Title: A\nDate: 2024-01-02\n\nText.', 'pelican'],
  ['a.md', '{% asset_img a.png %}', 'hexo'],
  ['a.md', '{{#include a.md}}', 'mdbook'],
  ['a.md', '[A](@/blog/a.md)', 'zola'],
  ['a.md', '[[toc]]', 'vitepress'],
  ['a.ipynb', '{}', 'jupyter'],
  ['a.md', 'Hugo has `{{< ref >}}`.\n\n```md\n!!! note\n```', 'gfm'],
  ['a.md', '@def title = "A"\n\n{{ site.name }}', 'gfm'],
])('%s holding %j is %s', (name, text, flavour) => {
  expect(detectFlavour(name, text, NO_SITE)).toBe(flavour);
});

test.each([
  [{ 'mkdocs.yml': '' }, 'mkdocs', 'mkdocs'],
  [{ '_config.yml': '' }, 'jekyll', 'jekyll'],
  [{ '_config.yml': 'source_dir: source' }, 'hexo', 'hexo'],
  [{ 'config.toml': 'baseURL = "/"' }, 'hugo', 'hugo'],
  [{ 'config.toml': 'base_url = "/"' }, 'zola', 'zola'],
  [{ '_quarto.yml': '' }, 'quarto', 'quarto'],
  [{ 'docusaurus.config.ts': '' }, 'docusaurus', 'mdx'],
  [{ 'astro.config.mjs': '' }, 'astro', 'astro'],
  [{ 'eleventy.config.js': '' }, 'eleventy', 'eleventy'],
  [{ '.vitepress/config.mts': '' }, 'vitepress', 'vitepress'],
  [{ '.vuepress/config.js': '' }, 'vuepress', 'vuepress'],
  [{ 'pelicanconf.py': '' }, 'pelican', 'pelican'],
  [{ 'conf.py': 'extensions = ["myst_parser"]' }, 'myst', 'myst'],
  [{ '_config.yml': '', '_toc.yml': 'root: intro' }, 'myst', 'myst'],
  [{ 'book.toml': '' }, 'mdbook', 'mdbook'],
  [{ 'gatsby-config.js': '' }, 'gatsby', 'gfm'],
])('a post below %j belongs to %s', (files, generator, flavour) => {
  const root = blogWith({ ...files, 'a/b/post.md': '' });
  const site = findSite(join(root, 'a/b/post.md'));
  expect(site).toMatchObject({ root, generator });
  expect(detectFlavour('post.md', '{{< a >}}', site)).toBe(flavour);
});

test("the search for a config stops at the repository's top", () => {
  const root = blogWith({ 'mkdocs.yml': '', 'repo/.git/HEAD': '', 'repo/post.md': '' });
  expect(findSite(join(root, 'repo/post.md'))).toMatchObject({ root: join(root, 'repo'), flavour: null });
});

test("a flavour that rests on a hint raises no alarm for that generator's quirks", async () => {
  const text = '---\nlayout: post\n---\n\nThis | that.\n\n```rust\nprintln!("{{");\n```\n';
  expect(detectFlavour('post.md', text, NO_SITE)).toBe('jekyll');
  expect((await review(text, 'jekyll', { flavourChosen: false })).flags).toEqual([]);
  expect((await review(text, 'jekyll')).flags.map(({ rule }) => rule)).toEqual([
    'render/accidental-table',
    'render/liquid-unclosed',
  ]);
});

test("a post from an unknown generator may use any generator's heading ids", async () => {
  const body = '## Version 1.2\n\n[A](#version-1-2) [B](#version-1.2)\n';
  expect((await review(`---\ntitle: A\n---\n\n${body}`)).flags).toEqual([]);
  expect((await review(body)).flags).toHaveLength(2);
});
