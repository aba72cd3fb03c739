import { type Data, dataAt, listAt, switchAt, textAt, textsAt, valueAt } from './data.ts';
import type { Generator, SourceFile } from './generator.ts';
import { asFile, asFolder, dashed, dateParts, filled, folderOf, lastStep, stemBelow } from './permalink.ts';
import { EXPOSES_BACKSLASHED, EXPOSES_MATH, type Quirk, switched, type Switches } from './quirks.ts';

const KRAMDOWN: Quirk[] = [
  'tableRunsOn',
  'nestsByAnyIndent',
  'anyNumberStartsList',
  'onlyDottedNumbers',
  'restartsNumbers',
  'keepsPipeInCode',
  'anyPipeMakesTable',
  'letterFollowsEmphasis',
  'smartDashes',
  'unclosedFenceIsText',
  'htmlSpansBlankLines',
  'noMarkdownInHtml',
  'closesEmptyTags',
  'mathNeedsBlankLines',
  'inlineDoubleDollars',
  'exposesSingleDollars',
  ...EXPOSES_BACKSLASHED,
  'spacesInAddresses',
];

const STYLES = new Map([
  ['date', '/:categories/:year/:month/:day/:title:output_ext'],
  ['pretty', '/:categories/:year/:month/:day/:title/'],
  ['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
  ['weekdate', '/:categories/:year/W:week/:short_day/:title:output_ext'],
  ['none', '/:categories/:title:output_ext'],
]);

function sourceFolder(config: Data): string {
  return textAt(config, 'source') ?? '.';
}

function collectionOf(path: string): string {
  return /(?:^|\/)_(\w+)\//.exec(path)?.[1]?.replace('drafts', 'posts') ?? 'pages';
}

/** The front matter over the config's `defaults`, of which the longest path wins. */
function settingsOf(config: Data, { path, settings }: SourceFile): Data {
  const stem = stemBelow(sourceFolder(config), path) ?? path;
  const own = stem + (/\.\w+$/.exec(path)?.[0] ?? '');
  const pathOf = (entry: unknown): string =>
    (textAt(entry, 'scope.path') ?? '').replace(/^\.?\/|^\.$|\/$/g, '');
  const holds = (entry: unknown): boolean => {
    const steps = pathOf(entry)
      .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
      .replace(/\*+/g, '.*');
    const type = textAt(entry, 'scope.type') ?? collectionOf(own);
    return type === collectionOf(own) && (steps === '' || new RegExp(`^${steps}(?:/|$)`).test(own));
  };
  const defaults = listAt(config, 'defaults')
    .filter(holds)
    .sort((a, b) => pathOf(a).length - pathOf(b).length);
  return Object.assign({}, ...defaults.map((entry) => dataAt(entry, 'values')), settings) as Data;
}

function configure(config: Data, page: SourceFile): Switches {
  const liquid = switchAt(settingsOf(config, page), 'render_with_liquid') !== false;
  const plugins = textsAt(config, 'plugins').join(' ');
  const common = { liquid, noAlerts: !/alert|admonition|callout/.test(plugins) };
  if (/commonmark|gfm/i.test(textAt(config, 'markdown') ?? '')) {
    const options = textsAt(config, 'commonmark.options');
    const chosen = { smartDashes: options.includes('SMART'), breaksLines: options.includes('HARDBREAKS') };
    return { ...switched(KRAMDOWN, false), ...common, ...chosen };
  }
  const readsInHtml = switchAt(config, 'kramdown.parse_block_html') === true;
  return {
    ...common,
    noMarkdownInHtml: !readsInHtml,
    markdownInAllHtml: readsInHtml,
    breaksLines: switchAt(config, 'kramdown.hard_wrap'),
    smartDashes: textAt(config, 'kramdown.typographic_symbols.ndash') !== '--',
    anyIds: /^kramdown$/i.test(textAt(config, 'kramdown.input') ?? ''),
    ...(/spaceship|katex|math/.test(plugins) && switched(EXPOSES_MATH, false)),
  };
}

function address(config: Data, page: SourceFile): string | null {
  const stem = stemBelow(sourceFolder(config), page.path);
  if (stem === null) return null;
  const settings = settingsOf(config, page);
  const collection = collectionOf(stem);
  const style = textAt(config, 'permalink') ?? 'date';
  const sitePattern = STYLES.get(style) ?? style;
  const isPretty = sitePattern.endsWith('/');
  const own = textAt(settings, 'permalink');
  if (collection === 'pages') {
    const parts = { path: folderOf(stem), basename: lastStep(stem), output_ext: '.html' };
    return own ? filled(own, parts) : isPretty ? asFolder(stem) : asFile(stem);
  }
  if (collection !== 'posts' && valueAt(config, `collections.${collection}.output`) !== true) return null;
  const [above = '', below = ''] = stem.split(/(?:^|\/)_\w+\//);
  const name = lastStep(stem).replace(/^\d{4}-\d\d?-\d\d?-/, '');
  const title = textAt(settings, 'slug') ?? name;
  const listed = valueAt(settings, 'categories');
  const categories = [
    ...above.split('/'),
    ...textsAt(settings, 'category'),
    ...(typeof listed === 'string' ? listed.split(/\s+/) : textsAt(settings, 'categories')),
  ].map((each) => each.toLowerCase());
  const usual = collection === 'posts' ? sitePattern : `/:collection/:path${isPretty ? '/' : ':output_ext'}`;
  const pattern = own ?? textAt(config, `collections.${collection}.permalink`) ?? usual;
  return filled(STYLES.get(pattern) ?? pattern, {
    ...dateParts(settings, lastStep(stem)),
    title: title.replace(/[^\p{L}\p{M}\p{N}._~!$&'()+,;=@]+/gu, '-').replace(/^-|-$/g, ''),
    slug: dashed(title),
    name: dashed(lastStep(stem)),
    categories: [...new Set(categories)].join('/'),
    collection,
    path: below,
    output_ext: '.html',
  });
}

export const jekyll: Generator = {
  id: 'jekyll',
  name: 'Jekyll',
  flavour: 'jekyll',
  slugs: 'typeset',
  quirks: [
    ...KRAMDOWN,
    'liquid',
    'frontMatterFirst',
    'repeatedKeys',
    'knownAddresses',
    'noAdmonitions',
    'noColonBlocks',
    'noAlerts',
  ],
  marks: [{ name: /^_config\.(?:ya?ml|toml)$/ }],
  signs: [
    [
      'body',
      /\{%-?\s*(?:highlight|post_url|link|include_relative|include \w)|\{\{\s*site\.|\|\s*(?:relative|absolute)_url/,
    ],
  ],
  hints: [
    ['settings', /^layout: *["']?(?:post|single)["']?[ \t]*$/m],
    ['body', /\{:\s?(?:[.#]\w|toc\}|\w+=")/],
  ],
  port: 4000,
  configure,
  served: (config) => [sourceFolder(config), '.'],
  home: (config) => (textAt(config, 'url') ?? '').replace(/\/$/, '') + (textAt(config, 'baseurl') ?? ''),
  address,
};
