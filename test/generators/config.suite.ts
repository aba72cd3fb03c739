import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SiteBuild } from '../../src/document/site-build.ts';
import { findSite, siteFiles } from '../../src/store/site.ts';
import { blogWith } from '../checks/render/blog.ts';
import { review } from '../checks/render/review.ts';
import { build, builds, flavourOf, isMissing, siteWith } from './build.ts';

const own = (flavour, name) => siteWith(flavour, []).files[name];
const hugo = (more) => ({ 'config.toml': `baseURL = "/"\nuglyURLs = true\n${more}` });
const jekyll = (more) => ({
  '_config.yml': more.includes('defaults') ? more : own('jekyll', '_config.yml') + more,
});
const mkdocs = (names) => ({
  'mkdocs.yml': own('mkdocs', 'mkdocs.yml').replace(/\[admonition.*\]/, `[${names}]`),
});
const passing = (delimiters) =>
  hugo(`[markup.goldmark.extensions.passthrough]\nenable = true\ndelimiters = { ${delimiters} }`);
const [DOLLARS, BRACKETS] = ["block = [['$$', '$$']]", "block = [['\\[', '\\]']]"].map(passing);
const mdbook = (more) => ({ 'book.toml': own('mdbook', 'book.toml') + more });
const quarto = (more) => ({ '_quarto.yml': own('quarto', '_quarto.yml') + more });
const vuepress = (options) => ({ '.vuepress/config.js': `export default { markdown: { ${options} } };` });
const NO_LIQUID = 'defaults: [{ scope: { path: "" }, values: { render_with_liquid: false } }]';

/** A post, what a right page holds, a config under which it is broken, and one under which it is right. */
test.for([
  [
    'hugo',
    '<iframe src="https://example.org"></iframe>',
    /<iframe/,
    hugo(''),
    hugo('[markup.goldmark.renderer]\nunsafe = true'),
  ],
  ['hugo', 'Add --force.', /--force/, hugo(''), hugo('[markup.goldmark.extensions]\ntypographer = false')],
  [
    'hugo',
    'Build: passing\nCoverage: high',
    /<br/,
    hugo(''),
    hugo('[markup.goldmark.renderer]\nhardWraps = true'),
  ],
  ['jekyll', 'Write `{{ a }}`.', /\{\{ a/, jekyll(''), jekyll(NO_LIQUID)],
  [
    'jekyll',
    '<div>\n**Note**\n</div>',
    /<strong>/,
    jekyll(''),
    jekyll('kramdown: { parse_block_html: true }'),
  ],
  ['jekyll', 'Build: passing\nCoverage: high', /<br/, jekyll(''), jekyll('kramdown: { hard_wrap: true }')],
  ['mkdocs', '!!! tip\n    Warm it.', /admonition/, mkdocs(''), mkdocs('admonition')],
  ['mkdocs', '??? tip\n    Warm it.', /<details/, mkdocs('admonition'), mkdocs('pymdownx.details')],
  ['mkdocs', '=== "One"\n    Warm it.', /tabbed/, mkdocs(''), mkdocs('pymdownx.tabbed')],
  ['mkdocs', 'One.[^a]\n\n[^a]: It is two.', /<sup/, mkdocs(''), mkdocs('extra')],
  ['mkdocs', '## One {#a}', /id="a"/, mkdocs(''), mkdocs('attr_list')],
  ['mkdocs', '- [x] Done', /checkbox/, mkdocs(''), mkdocs('pymdownx.tasklist')],
  ['mkdocs', 'It is ~~slow~~.', /<del>/, mkdocs(''), mkdocs('pymdownx.tilde')],
  ['mkdocs', 'Add --force.', /--force/, mkdocs('smarty'), mkdocs('')],
  ['mkdocs', '1. A\n\nB\n\n2. C', /start="2"/, mkdocs(''), mkdocs('sane_lists')],
  ['mkdocs', 'Take $\\{a\\}$.', /\\\{a/, mkdocs(''), mkdocs('pymdownx.arithmatex')],
  ['new hugo', '$$\na \\\\ b\n$$', /a \\\\ b/, BRACKETS, DOLLARS],
  ['new hugo', '\\[ a_1 \\\\ b \\]', /\\\[ a_1 \\\\ b/, DOLLARS, BRACKETS],
  ['new hugo', 'Take $a*b*c$.', /a\*b\*c/, DOLLARS, passing("inline = [['$', '$']]")],
  ['new hugo', 'Take \\(x^2\\).', /\\\(x/, BRACKETS, passing("inline = [['\\(', '\\)']]")],
  ['mdbook', 'Add --force.', /--force/, mdbook(''), mdbook('[output.html]\nsmart-punctuation = false')],
  ['quarto', 'Add --force.', /--force/, quarto(''), quarto('from: markdown-smart')],
  ['vuepress', 'Build: passing\nCoverage: high', /<br/, vuepress(''), vuepress('breaks: true')],
])(
  "in %s, the site's config decides whether %j is broken",
  async ([generator, post, right, ...configs], { skip }) => {
    skip(isMissing(generator));
    const outcomes = [];
    for (const config of configs) {
      const { files, paths } = siteWith(generator, [post]);
      const site = findSite(join(blogWith({ ...files, ...config }), paths[0]));
      const { flags } = await review(files[paths[0]], flavourOf(generator), {
        site,
        files: siteFiles,
        flavourChosen: false,
      });
      outcomes.push({
        isFlagged: flags.length > 0,
        isRight: right.test(build(generator, [post], config)[0]),
      });
    }
    expect(outcomes).toEqual([
      { isFlagged: true, isRight: false },
      { isFlagged: false, isRight: true },
    ]);
  },
);

test.each([
  ['Take $a*b*c$ here.', '$a*b*c$'],
  ['$$\na \\\\ b \\{c\\}\n$$', 'a \\\\ b \\{c\\}'],
  ['Take \\(x^2\\) here.', '\\(x^2\\)'],
])('Hugo without passthrough breaks %j, and the alternative mends it', async (post, formula) => {
  const site = findSite(join(blogWith(hugo('')), 'content/post.md'));
  const [{ start, end, alternatives }] = (await review(post, 'hugo', { site, files: siteFiles })).flags;
  const mended = post.slice(0, start) + alternatives[0] + post.slice(end);
  expect(build('hugo', [post, mended]).map((page) => page.includes(formula))).toEqual([false, true]);
  expect((await review(mended, 'hugo', { site, files: siteFiles })).flags).toEqual([]);
});

test.for([
  ['mdbook', '> [!TIP] Warm it.', /blockquote-tag/, mdbook('')],
  ['mdbook', '- One\n  > [!TIP] Warm it.', /blockquote-tag/, mdbook('')],
  ['mdbook', 'Take \\(x^2\\).', /\\\(x/, mdbook('[output.html]\nmathjax-support = true')],
  ['new hugo', '$$\na \\\\\n- b\n$$', /a \\\\ - b/, DOLLARS],
  [
    'pelican',
    '[One](post0.md)',
    /href="\/a\.html">One/,
    { 'pelicanconf.py': `${own('pelican', 'pelicanconf.py')}ARTICLE_URL = 'a.html'` },
  ],
])(
  'in %s, %j is broken, and its alternative mends it',
  async ([generator, post, right, config], { skip }) => {
    skip(isMissing(generator));
    const { files, paths } = siteWith(generator, [post]);
    const site = findSite(join(blogWith({ ...files, ...config }), paths[0]));
    const [flag] = (await review(post, flavourOf(generator), { site, files: siteFiles })).flags;
    const mended = post.slice(0, flag.start) + flag.alternatives[0] + post.slice(flag.end);
    expect(build(generator, [post, mended], config).map((page) => right.test(page))).toEqual([false, true]);
  },
);

test("markdown-it's typographer leaves an option's hyphens, and so does Stet", async () => {
  const [post, config] = ['Add --force -- now.', vuepress('typographer: true')];
  const site = findSite(join(blogWith(config), 'post.md'));
  expect(build('vuepress', [post], config)[0]).toContain('--force – now');
  expect((await review(post, 'vuepress', { site, files: siteFiles })).flags).toEqual([]);
});

const post = (settings = '') => `---\ntitle: Hello, World\ndate: 2024-03-05\n${settings}\n---\nText.\n`;
const fields = (more = '') => `Title: Hello, World\nDate: 2024-03-05\n${more}\n\nText.\n`;

test.for([
  [
    'hugo',
    { 'config.toml': 'baseURL = "https://example.org/blog/"\n[permalinks]\nposts = "/:year/:month/:slug/"' },
    {
      'content/posts/a.md': post(),
      'content/posts/b/index.md': post('slug: two'),
      'content/notes/My Note.md': post(),
      'content/notes/deep/c.md': post('slug: three'),
      'content/d.md': post('url: /elsewhere/'),
    },
  ],
  [
    'jekyll',
    {},
    {
      '_posts/2024-03-05-one.md': post('categories: [Go, Web]'),
      'news/_posts/2024-03-05-Two-words.md': post(),
      'about.md': post(),
      'notes/index.md': post(),
    },
  ],
  [
    'jekyll',
    { '_config.yml': 'baseurl: /blog\npermalink: /:year/:title/\ncollections: { tips: { output: true } }' },
    {
      '_posts/2024-03-05-one.md': post(),
      '_posts/2024-03-05-two.md': post('permalink: /second/'),
      '_tips/three.md': post(),
      'about.md': post(),
    },
  ],
  [
    'mkdocs',
    { 'mkdocs.yml': own('mkdocs', 'mkdocs.yml').replace('use_directory_urls: false', 'docs_dir: pages') },
    { 'pages/a/one.md': post(), 'pages/b/README.md': post() },
  ],
  [
    'pelican',
    {
      'pelicanconf.py': `${own('pelican', 'pelicanconf.py')}ARTICLE_URL = '{date:%Y}/{slug}/'\nARTICLE_SAVE_AS = '{date:%Y}/{slug}/index.html'`,
    },
    { 'content/a.md': fields(), 'content/b.md': fields('Slug: two'), 'content/pages/c.md': fields() },
  ],
  [
    'hexo',
    { '_config.yml': 'public_dir: out\ntheme: plain' },
    { 'source/_posts/one.md': post(), 'source/_posts/two.md': post('permalink: second/') },
  ],
  ['eleventy', {}, { 'posts/one.md': post(), 'two/two.md': post(), 'three.md': post('permalink: /third/') }],
  ['vuepress', {}, { 'a/one.md': post(), 'b/README.md': post(), 'c.md': post('permalink: /third/') }],
  ['quarto', {}, { 'a/one.qmd': post(), 'b/index.qmd': post(), 'b/c.qmd': post('output-file: third.html') }],
  [
    'mdbook',
    { 'src/SUMMARY.md': '- [A](a/one.md)\n- [B](b/README.md)\n' },
    { 'src/a/one.md': 'Text.', 'src/b/README.md': 'Text.' },
  ],
])('%s with %j builds each page at the address that Stet expects', ([flavour, config, pages], { skip }) => {
  skip(isMissing(flavour));
  const root = blogWith({ ...siteWith(flavour, []).files, ...config, ...pages });
  expect(builds(flavour, root)).toBe(true);
  const missing = Object.entries(pages).flatMap(([name, text]) => {
    const site = SiteBuild.of(findSite(join(root, name)), siteFiles);
    const address = site.addressOf(join(root, name), text);
    const file = address.slice(site.base.length).replace(/\/$/, '/index.html');
    return existsSync(join(root, 'out', file)) ? [] : [[name, address]];
  });
  expect(missing).toEqual([]);
});
