import { type Data, namedAt, switchAt, textAt, valueAt } from './data.ts';
import type { Generator, SourceFile } from './generator.ts';
import { asFile, asFolder, dateParts, filled, stemBelow } from './permalink.ts';
import { EXPOSES_MATH, PYTHON_MARKDOWN, switched, type Switches } from './quirks.ts';

const IN_EXTRA = ['attr_list', 'footnotes'];

function configure(config: Data): Switches {
  const extensions = namedAt(config, 'markdown_extensions');
  const names = [...extensions.keys()].map((name) => name.replace(/^markdown\.extensions\.|^pymdownx\./, ''));
  const plugins = [...namedAt(config, 'plugins').keys()].join(' ');
  const has = (name: string): boolean =>
    names.includes(name) || (IN_EXTRA.includes(name) && names.includes('extra'));
  // A config that inherits from another, or a plugin that bundles extensions, may turn on more.
  const isWhole = valueAt(config, 'INHERIT') === undefined && !/techdocs/.test(plugins);
  const lacks = (name: string): boolean => isWhole && !has(name);
  const hasCallouts = /callout|alert|obsidian|gfm|quotes/.test(`${names.join(' ')} ${plugins}`);
  return {
    hashNeedsNoSpace: !has('saneheaders'),
    nestsByFour: !has('mdx_truly_sane_lists'),
    nestsByAnyIndent: has('mdx_truly_sane_lists'),
    listRunsOn: !has('mdx_breakless_lists'),
    restartsNumbers: !names.some((name) => /sane_lists|fancylists/.test(name)),
    onlyDottedNumbers: !has('fancylists'),
    breaksLines: has('nl2br'),
    smartDashes: has('smarty') && switchAt(extensions.get('smarty'), 'smart_dashes') !== false,
    anyIds: valueAt(extensions.get('toc'), 'slugify') !== undefined || !isWhole,
    definitionsElsewhere:
      /autorefs|mkdocstrings/.test(plugins) ||
      valueAt(extensions.get('pymdownx.snippets'), 'auto_append') !== undefined,
    knownAddresses: !/redirects|i18n|gen-files|monorepo|multirepo/.test(plugins),
    ...switched(EXPOSES_MATH, isWhole && !/arithmatex|math|katex/.test(names.join(' '))),
    noAdmonitions: lacks('admonition'),
    noCollapsibles: lacks('details'),
    noTabs: lacks('tabbed'),
    noFootnotes: lacks('footnotes'),
    noAttributes: lacks('attr_list'),
    noTaskLists: lacks('tasklist'),
    noStrikethrough: lacks('tilde'),
    noAlerts: isWhole && !hasCallouts,
  };
}

function docsFolder(config: Data): string {
  return textAt(config, 'docs_dir') ?? 'docs';
}

/** Material's blog plugin files its posts by date. */
function postAddress(blog: unknown, stem: string, { settings }: SourceFile): string | null | undefined {
  const folder = textAt(blog, 'blog_dir') ?? 'blog';
  if (blog === undefined || stemBelow(`${folder}/posts`.replace('./', ''), stem) === null) return undefined;
  const { year, month, day } = dateParts(settings);
  const title = textAt(settings, 'title')?.toLowerCase();
  return filled(`${folder.replace(/^\.$/, '')}/${textAt(blog, 'post_url_format') ?? '{date}/{slug}'}/`, {
    date: year && !textAt(blog, 'post_url_date_format') ? `${year}/${month}/${day}` : undefined,
    slug: textAt(settings, 'slug') ?? title?.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', '-'),
  });
}

export const mkdocs: Generator = {
  id: 'mkdocs',
  name: 'MkDocs',
  flavour: 'mkdocs',
  slugs: 'pythonMarkdown',
  quirks: [
    ...PYTHON_MARKDOWN,
    'headingIsTitle',
    'mathNeedsBlankLines',
    'blankLineEndsMath',
    'tightDollars',
    'frontMatterFirst',
    'knownAddresses',
  ],
  marks: [{ name: /^mkdocs\.ya?ml$/ }],
  signs: [['body', /^(?:!!!|\?\?\?\+?) [a-z]+(?: [a-z]+)*(?: "[^\r\n]*")?[ \t]*$|^=== "|^--8<--/m]],
  port: 8000,
  configure,
  served: (config) => [docsFolder(config)],
  home: (config) => textAt(config, 'site_url'),
  address(config, page) {
    const stem = stemBelow(docsFolder(config), page.path);
    if (stem === null) return null;
    const asPost = postAddress(namedAt(config, 'plugins').get('blog'), stem, page);
    if (asPost !== undefined) return asPost;
    return switchAt(config, 'use_directory_urls') === false ? asFile(stem) : asFolder(stem);
  },
};
