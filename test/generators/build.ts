import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeFiles } from '../checks/render/blog.ts';

const hasFrontMatter = (post) => /^\s*(?:---|\+\+\+|\{\n)/.test(post);

/** The smallest site of each generator. A page is its title, then its content. */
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
  hugo: {
    files: {
      'config.toml': 'baseURL = "/"\nuglyURLs = true\n[markup.goldmark.renderer]\nunsafe = true\n',
      'layouts/_default/single.html': '<title>{{ .Title }}</title>{{ .Content }}',
    },
    source: (name, post) => [`content/${name}.md`, hasFrontMatter(post) ? post : `---\n---\n${post}`],
    commands: () => [['hugo', '--quiet', '--destination', 'out']],
  },
  // Quarto is not packaged for Debian. Pandoc, which reads its Markdown, stands for it.
  quarto: {
    files: { 'out/.keep': '' },
    source: (name, post) => [`${name}.md`, post],
    commands: (names) =>
      names.map((name) => ['pandoc', '--mathjax', '--wrap=none', `${name}.md`, '-o', `out/${name}.html`]),
  },
};

export const GENERATORS = Object.keys(SITES);

/** Each post's HTML, or `null` if the generator stops. A generator that is not installed throws. */
export function build(flavour, posts) {
  const site = SITES[flavour];
  const root = mkdtempSync(join(tmpdir(), 'stet-site-'));
  try {
    const names = posts.map((_, index) => `post${index}`);
    writeFiles(root, {
      ...site.files,
      ...Object.fromEntries(posts.map((post, index) => site.source(names[index], `${post}\n`))),
    });
    for (const [command, ...rest] of site.commands(names)) {
      const { status, error } = spawnSync(command, rest, {
        cwd: root,
        env: { ...process.env, LC_ALL: 'C.UTF-8' },
      });
      if (error) throw new Error(`This suite needs ${command}: see .ci/run.`, { cause: error });
      if (status !== 0) return null;
    }
    return names.map((name) =>
      readFileSync(join(root, 'out', `${name}.html`), 'utf8').replace(/\s*\n\s*/g, ''),
    );
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
