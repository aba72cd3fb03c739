import { join } from 'node:path';
import { expect, test } from 'vitest';
import { detectFlavour } from '../../../src/document/detect-flavour.ts';
import { NO_SITE } from '../../../src/document/site.ts';
import { findSite, siteFiles } from '../../../src/store/site.ts';
import { blogWith } from './blog.ts';
import { review } from './review.ts';

function reviewIn(files, name, text) {
  const site = findSite(join(blogWith({ ...files, [name]: text }), name));
  return review(text, detectFlavour(name, text, site), { site, files: siteFiles });
}

test('a name in the wrong letter case is corrected, folder and all', async () => {
  const { draft } = await reviewIn({ 'Img/My Loss.PNG': '' }, 'post.md', '![A](img/my%20loss.png?v=2)');
  expect(draft).toBe('![A](Img/My%20Loss.PNG?v=2)');
});

test('a missing image offers the files that are near it', async () => {
  const { flags } = await reviewIn({ 'img/loss.jpg': '' }, 'post.md', '<img alt="A" src="img/loss.png">');
  expect(flags).toMatchObject([
    { rule: 'link/missing-file', replacement: null, alternatives: ['img/loss.jpg'] },
  ]);
});

test('an accent matches whether or not it is decomposed', async () => {
  expect((await reviewIn({ 'cafe\u0301.png': '' }, 'post.md', '![A](caf%C3%A9.png)')).flags).toEqual([]);
});

test("Hugo's static files, pretty addresses, slugs and refs are resolved from the site's root", async () => {
  const files = {
    'hugo.toml': '',
    'static/img/a.png': '',
    'content/posts/first.md': '',
    'content/posts/b/index.md': '---\nslug: second\n---\n',
  };
  const good =
    '![A](/img/a.png) [A](/posts/first/) [A](../first/) [A](/posts/second/) [A](/tags/go/) [A]({{< ref "first.md" >}})';
  const bad = '![B](/img/b.png) [B](/posts/third/) [B]({{< ref "fourth.md" >}}) {{< figure src="c.png" >}}';
  const { queried } = await reviewIn(files, 'content/posts/post.md', `${good} ${bad}`);
  expect(queried).toEqual(['/img/b.png', '/posts/third/', '{{< ref "fourth.md" >}}', 'c.png']);
});

test("Jekyll's base address and dated posts are understood", async () => {
  const files = { '_config.yml': 'baseurl: /blog', 'assets/a.png': '', '_posts/2024-01-02-first.md': '' };
  const text =
    "![A](/blog/assets/a.png) ![A]({{ '/assets/a.png' | relative_url }}) [A](/2024/01/02/first.html) ![B]({{ site.baseurl }}/assets/b.png)";
  expect((await reviewIn(files, '_posts/2024-02-03-post.md', text)).queried).toEqual([
    '{{ site.baseurl }}/assets/b.png',
  ]);
});

test('a link to a heading on another page is checked there', async () => {
  const files = { 'mkdocs.yml': '', 'docs/guide.md': '## Q & A\n' };
  expect((await reviewIn(files, 'docs/post.md', '[A](guide.md#q-a) [B](guide.md#q--a)')).draft).toBe(
    '[A](guide.md#q-a) [B](guide.md#q-a)',
  );
});

test('where the root is not known, a site-absolute link gets a note and no alarm', async () => {
  const { flags, notes } = await reviewIn({}, 'post.md', '![A](/img/a.png) [B](/about/)');
  expect(flags).toEqual([]);
  expect(notes).toEqual([expect.stringContaining('were not checked')]);
});

test('a post with no place on disk says that its images were not checked', async () => {
  const { flags, notes } = await review('![A](a.png)', 'gfm', { site: NO_SITE });
  expect(flags).toEqual([]);
  expect(notes).toEqual([expect.stringContaining('no place on disk')]);
});
