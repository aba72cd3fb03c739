import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeFiles } from '../checks/render/blog.ts';

const hasFrontMatter = (post) => /^\s*(?:---|\+\+\+|\{\n)/.test(post);

const RENDER = join(import.meta.dirname, 'render.ts');
const CONDA = join(import.meta.dirname, '.conda');
const withTitle = (post) => (hasFrontMatter(post) ? post : `---\ntitle: A\ndate: 2024-01-02\n---\n${post}`);

/** A page's title, then its content, on one line. */
const contentOf = (page) =>
  page.replace(/^<!DOCTYPE[^]*?(<title>.*<\/title>)[^]*?<body[^>]*>/, '$1').replace(/\s*\n\s*/g, '');

/** A generator that is a library of Node's. */
const library = (name, files = {}) => ({
  files,
  source: (post, text) => [`${post}.md`, text],
  commands: (names) => [[process.execPath, RENDER, name, ...names]],
});

const HUGO = {
  files: {
    'config.toml': 'baseURL = "/"\nuglyURLs = true\n[markup.goldmark.renderer]\nunsafe = true\n',
    'layouts/_default/single.html': '<title>{{ .Title }}</title>{{ .Content }}',
  },
  source: (name, post) => [`content/${name}.md`, hasFrontMatter(post) ? post : `---\n---\n${post}`],
  commands: () => [['hugo', '--quiet', '--destination', 'out']],
};

/** The smallest site of each generator, whose name is its flavour too unless it gives one. */
const SITES = {
  mkdocs: {
    files: {
      'mkdocs.yml': `site_name: Test
use_directory_urls: false
theme: { name: null, custom_dir: theme }
plugins: []
markdown_extensions: [admonition, attr_list, footnotes, md_in_html, pymdownx.superfences, pymdownx.arithmatex]
`,
      'theme/main.html': '<title>{{ page.meta.title }}</title>{{ page.content }}',
    },
    source: (name, post) => [
      `docs/${name}.md`,
      hasFrontMatter(post) ? post : `---\ndraft: false\n---\n${post}`,
    ],
    commands: () => [['mkdocs', 'build', '--quiet', '--site-dir', 'out']],
  },
  jekyll: {
    files: {
      '_config.yml':
        'strict_front_matter: true\ndefaults: [{ scope: { path: "" }, values: { layout: page } }]\n',
      '_layouts/page.html': '<title>{{ page.title }}</title>{{ content }}',
    },
    source: (name, post) => [`${name}.md`, hasFrontMatter(post) ? post : `---\n---\n${post}`],
    commands: () => [['jekyll', 'build', '--quiet', '--destination', 'out']],
  },
  hugo: HUGO,
  // Debian's is from 2023, and has no passthrough.
  'new hugo': { ...HUGO, flavour: 'hugo', isFromConda: true },
  quarto: {
    files: {
      '_quarto.yml': `project: { type: default, output-dir: out }
format: { html: { minimal: true, html-math-method: mathjax, section-divs: false, wrap: none } }
`,
    },
    source: (name, post) => [`${name}.qmd`, post],
    commands: () => [['quarto', 'render', '--quiet', '--no-execute']],
    isFromConda: true,
  },
  // R Markdown is knitr, and then Pandoc.
  knitr: {
    flavour: 'quarto',
    files: { 'out/.keep': '', '_quarto.yml': 'project: { type: website }' },
    source: (name, post) => [`${name}.Rmd`, post],
    commands: (names) => [
      ['Rscript', '-e', 'for (post in Sys.glob("*.Rmd")) knitr::knit(post, quiet = TRUE)'],
      ...names.map((name) => ['pandoc', '--mathjax', '--wrap=none', `${name}.md`, '-o', `out/${name}.html`]),
    ],
  },
  mdbook: {
    files: { 'book.toml': '[build]\nbuild-dir = "out"\n', 'theme/index.hbs': '{{{ content }}}' },
    index: (paths) => ({
      'src/SUMMARY.md': paths.map((path) => `- [A](<${path.replace('src/', '')}>)\n`).join(''),
    }),
    source: (name, post) => [`src/${name}.md`, post],
    commands: () => [['mdbook', 'build']],
    isFromConda: true,
  },
  gfm: {
    files: { 'out/.keep': '' },
    source: (name, post) => [`${name}.md`, post],
    commands: (names) =>
      names.map((name) => [
        'sh',
        '-c',
        `cmark-gfm --unsafe -e table -e strikethrough -e autolink -e footnotes ${name}.md > out/${name}.html`,
      ]),
  },
  mdx: library('mdx', { 'docusaurus.config.js': '' }),
  astro: library('astro', { 'astro.config.mjs': '' }),
  vitepress: library('vitepress', { '.vitepress/config.js': 'export default {};' }),
  vuepress: library('vuepress', { '.vuepress/config.js': 'export default {};' }),
  eleventy: {
    ...library('eleventy', { 'eleventy.config.mjs': 'export default function () {}' }),
    page: (name) => `${name}/index.html`,
  },
  hexo: {
    ...library('hexo', {
      'package.json': '{ "hexo": {} }',
      '_config.yml': 'public_dir: out\ntheme: plain\npermalink: ":title.html"\nsyntax_highlighter: ""\n',
      'themes/plain/layout/post.njk': '{{ page.content | safe }}',
    }),
    source: (name, post) => [`source/_posts/${name}.md`, withTitle(post)],
  },
  pelican: {
    files: {
      'pelicanconf.py': `PATH = 'content'
THEME = 'simple'
TIMEZONE = 'UTC'
FEED_ALL_ATOM = CATEGORY_FEED_ATOM = AUTHOR_FEED_ATOM = AUTHOR_FEED_RSS = TRANSLATION_FEED_ATOM = None
MARKDOWN = {'extension_configs': {'extra': {}, 'meta': {}, 'toc': {}}}
`,
    },
    source: (name, post) => [`content/${name}.md`, `Title: ${name}\nDate: 2024-01-02\n\n${post}`],
    commands: () => [['pelican', '--quiet', '--fatal', 'errors', '--output', 'out']],
  },
  myst: {
    files: {
      'conf.py': "extensions = ['myst_parser']\nmyst_heading_anchors = 3\nhtml_theme = 'basic'\n",
      'index.md': '# Index',
    },
    source: (name, post) => [`${name}.md`, post],
    commands: () => [['sphinx-build', '-q', '.', 'out']],
  },
};

export const GENERATORS = Object.keys(SITES);

export const flavourOf = (generator) => SITES[generator].flavour ?? generator;

/** Only those from conda-forge may be missing, as not every machine has micromamba. */
export const isMissing = (generator) => SITES[generator].isFromConda === true && !existsSync(CONDA);

/** The files of a generator's smallest site, with these posts in it. */
export function siteWith(generator, posts) {
  const { files, source, index } = SITES[generator];
  const sources = posts.map((post, at) => source(`post${at}`, `${post}\n`));
  const paths = sources.map(([path]) => path);
  return { files: { ...files, ...index?.(paths), ...Object.fromEntries(sources) }, paths };
}

/** Whether the site in this folder builds, into `out`. A generator that is not installed throws. */
export function builds(generator, root, names = []) {
  const { commands, isFromConda } = SITES[generator];
  return commands(names).every((words) => {
    const [command, ...rest] = isFromConda ? ['micromamba', 'run', '--prefix', CONDA, ...words] : words;
    const env = { ...process.env, LC_ALL: 'C.UTF-8', TZ: 'UTC' };
    const { status, error, stderr } = spawnSync(command, rest, { cwd: root, env, encoding: 'utf8' });
    if (error || status === 127 || /Cannot find (?:package|module)|no package called/.test(stderr))
      throw new Error(`This suite needs ${generator}: see .ci/run. ${stderr}`, { cause: error });
    return status === 0;
  });
}

/** Each post's HTML, or `null` if the generator stops. `files` take the place of the site's own. */
export function build(generator, posts, files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'stet-site-'));
  try {
    const names = posts.map((_, index) => `post${index}`);
    writeFiles(root, { ...siteWith(generator, posts).files, ...files });
    if (!builds(generator, root, names)) return null;
    const { page = (name) => `${name}.html` } = SITES[generator];
    return names.map((name) => contentOf(readFileSync(join(root, 'out', page(name)), 'utf8')));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
