import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { editsBetween } from '../../src/document/edits.ts';
import { NO_SITE } from '../../src/document/site.ts';
import { renderPage, renderPreview } from '../../src/review/checking/previews.ts';
import { findSite } from '../../src/store/site.ts';
import { blogWith } from '../checks/render/blog.ts';

const PNG = Buffer.from('89504e470d0a1a0a', 'hex');

function withLines(original, { draft = original, ...rest } = {}) {
  return renderPreview({
    original,
    edits: editsBetween(original, draft),
    flavour: 'gfm',
    site: NO_SITE,
    allowRemote: false,
    ...rest,
  });
}

async function preview(...input) {
  const { before, after, ...rest } = await withLines(...input);
  const bare = (html) => html.replace(/ data-line="\d+"/g, '');
  return { ...rest, before: bare(before), after: bare(after) };
}

test('each block says at which line its source starts', async () => {
  const { after } = await withLines('---\ntitle: A\n---\n\n## B\n\n- C\n\n```\nD\n```');
  expect(
    [...after.matchAll(/<(\w+)[^>]* data-line="(\d+)"/g)].map(([, tag, line]) => `${tag} ${line}`),
  ).toEqual(['h1 2', 'h2 5', 'li 7', 'pre 9']);
});

test.each([
  ['a paragraph with escapes', 'Q&amp;A \\* 🚀 teh end'],
  ['a wrapped quotation', '> One\r\n> teh end'],
  ['a title', '---\ntitle: "At teh end"\n---'],
  ['highlighted code', '```python\nx = 1  # teh end\n```'],
  ['a caption', '<figcaption class="a">At teh end</figcaption>'],
  ['text after a template', '{{ page.a }} teh end'],
])('a change in %s is marked on both sides', async (_, original) => {
  const { before, after } = await preview(original, { draft: original.replace('teh', 'the') });
  expect(before.match(/<(ins|del).*?<\/\1>/g)).toEqual(['<del class="stet-mark">teh</del>']);
  expect(after.match(/<(ins|del).*?<\/\1>/g)).toEqual(['<ins class="stet-mark">the</ins>']);
});

test('a list that MkDocs runs into its paragraph shows so before the fix, and the change is marked', async () => {
  const { before, after } = await preview('Do:\n- One\n', { draft: 'Do:\n\n- One\n', flavour: 'mkdocs' });
  expect(before).toContain('<p class="stet-changed">Do:\n- One</p>');
  expect(after).toContain('One</li>');
});

test('math, code and tables are rendered, with the macros of the post', async () => {
  const { after } = await preview(
    '$\\newcommand{\\h}{\\frac{1}{2}}$ $\\h$ $\\frac{a$\n\n```py\nimport os\n```\n\n|A|\n|-|\n|1|\n',
  );
  for (const part of ['<mfrac>', 'stet-error">\\frac{a<', 'hljs-keyword">import', '<td>1</td>'])
    expect(after).toContain(part);
});

test.each([
  ['mkdocs', '!!! warning "Mind"\n    Hot.'],
  ['quarto', '::: {.callout-warning title="Mind"}\nHot.\n:::'],
  ['mdx', ':::warning[Mind]\nHot.\n:::'],
])('an admonition in %s is a box', async (flavour, text) => {
  expect((await preview(text, { flavour })).after).toMatch(
    /stet-box stet-warning"><p class="stet-box-title">Mind<\/p>\s*<p>Hot\.<\/p>/,
  );
});

test('a formula whose marks are escaped from Markdown is typeset as it was meant', async () => {
  expect((await preview('$z^\\* + w\\_{i}$')).after).toMatch(/<msup>.*<msub>/);
});

test('links to headings and footnotes lead to ids on the same side', async () => {
  const { after } = await preview('## Go\n\n[A](#go)[^1]\n\n[^1]: B\n');
  const targets = [...after.matchAll(/href="#([^"]+)"/g)].map(([, id]) => id);
  expect(targets).toHaveLength(3);
  for (const id of targets) expect(after).toContain(`id="${id}"`);
});

test.each(['gfm', 'mdx'])('no script, style, form or frame survives in %s', async (flavour) => {
  const text = [
    '<script>run()</script>',
    '<p onclick="run()" style="color: red">A</p>',
    '[B](javascript:run())',
    '<style>p</style>',
    '<iframe src="https://a.test/v"></iframe>',
    '<form action="https://a.test"><button>C</button></form>',
    '<meta http-equiv="refresh" content="0" />',
    '<picture><source srcset="https://a.test/a.png" /></picture>',
    '<svg onload="run()"></svg>',
    '$\\href{https://a.test}{x}$',
  ].join('\n\n');
  const { after } = await preview(text, { flavour });
  expect(after).not.toMatch(
    /<(?:script|style|iframe|form|meta|source|svg)|\son\w+=|\sstyle=|javascript:|run\(\)|<m\w+ href/,
  );
  expect(after).toContain('<p>A</p>');
});

test('remote images are counted and left out until they are allowed', async () => {
  const text = '![A](https://a.test/a.png) <img src="//a.test/b.png" srcset="https://a.test/c.png">';
  const blocked = await preview(text);
  expect([blocked.blockedRemote, blocked.after.includes('<img')]).toEqual([2, false]);
  expect((await preview(text, { allowRemote: true })).after.match(/src\w*="[^"]*"/g)).toEqual([
    'src="https://a.test/a.png"',
    'src="https://a.test/b.png"',
  ]);
});

test("only real images under the blog's folder are inlined", async () => {
  const top = blogWith({
    'blog/hugo.toml': '',
    'blog/static/my a.png': PNG,
    'blog/content/notes.png': 'Not a picture',
    'outside.png': PNG,
  });
  symlinkSync(join(top, 'outside.png'), join(top, 'blog/content/linked.png'));
  const site = findSite(join(top, 'blog/content/post.md'));
  const { after } = await preview(
    '![A](/my%20a.png) ![B](../../outside.png) ![C](linked.png) ![D](notes.png) ![E](none.png)',
    { site },
  );
  expect(after.match(/<img[^>]*>/g)).toEqual([
    expect.stringContaining(`src="data:image/png;base64,${PNG.toString('base64')}" alt="A"`),
  ]);
  for (const note of ['folder: B', 'folder: C', 'Not an image: D', 'not found: E'])
    expect(after).toContain(note);
});

test('the exported page holds both sides of the preview under a policy of its own', async () => {
  const input = {
    original: 'teh',
    edits: [{ start: 0, end: 3, replacement: 'the' }],
    flavour: 'gfm',
    site: NO_SITE,
    allowRemote: false,
  };
  const page = await renderPage({ ...input, title: '</title><b>' });
  const { before, after, css } = await renderPreview(input);
  for (const part of [before, after, css, "default-src 'none'", '<title>&#x3C;/title>&#x3C;b></title>'])
    expect(page).toContain(part);
});
