import { type Data, dataAt, listAt, switchAt, textAt, textsAt, valueAt } from './data.ts';
import type { Generator, SourceFile } from './generator.ts';
import { dateParts, filled, folderOf, lastStep, stemBelow } from './permalink.ts';
import type { Switches } from './quirks.ts';

function configure(config: Data): Switches {
  const goldmark = dataAt(config, 'markup.goldmark');
  const extensions = dataAt(goldmark, 'extensions');
  const isOff = (name: string): boolean =>
    switchAt(extensions, name) === false || switchAt(extensions, `${name}.disable`) === true;
  // A theme's settings may be merged in, and an older site may use another renderer.
  const isKnown =
    !/"_merge"|blackfriday/i.test(JSON.stringify([valueAt(config, 'markup'), Object.keys(config)])) &&
    (textAt(config, 'markup.defaultMarkdownHandler') ?? 'goldmark') === 'goldmark';
  const passed = switchAt(extensions, 'passthrough.enable')
    ? ['inline', 'block'].flatMap((kind) => listAt(extensions, `passthrough.delimiters.${kind}`).flat())
    : [];
  const exposes = (opener: string): boolean => isKnown && !passed.includes(opener);
  const idType = textAt(goldmark, 'parser.autoHeadingIDType') ?? textAt(goldmark, 'parser.autoIDType');
  return {
    dropsRawHtml: isKnown && switchAt(goldmark, 'renderer.unsafe') !== true,
    breaksLines: switchAt(goldmark, 'renderer.hardWraps'),
    smartDashes: !isOff('typographer') && textAt(extensions, 'typographer.enDash') !== '--',
    exposesSingleDollars: exposes('$'),
    exposesDoubleDollars: exposes('$$'),
    exposesParentheses: exposes('\\('),
    exposesBrackets: exposes('\\['),
    exposesEnvironments: isKnown && !passed.some((each) => String(each).startsWith('\\begin')),
    noFootnotes: isOff('footnote') || switchAt(extensions, 'footnote.enable') === false,
    noTaskLists: isOff('taskList'),
    noStrikethrough: isOff('strikethrough') && !switchAt(extensions, 'extras.delete.enable'),
    anyIds: !isKnown || (idType ?? 'github') !== 'github',
    lowerCaseAddresses: !switchAt(config, 'disablePathToLower'),
    knownAddresses:
      Object.keys(dataAt(config, 'languages')).length < 2 &&
      !switchAt(config, 'defaultContentLanguageInSubdir') &&
      valueAt(config, 'module.mounts') === undefined,
  };
}

function contentFolder(config: Data): string {
  return textAt(config, 'contentDir') ?? 'content';
}

function address(config: Data, { path, settings }: SourceFile): string | null {
  const stem = stemBelow(contentFolder(config), path);
  if (stem === null) return null;
  const url = textAt(settings, 'url');
  if (url) return /[:{]/.test(url) ? null : `/${url}`;
  const inAddress = (words: string): string => {
    const kept = words
      .trim()
      .replace(/[^\p{L}\p{M}\p{N}\s_./#+~@-]/gu, '')
      .replace(/-?\s+-?\s*/g, '-');
    return switchAt(config, 'disablePathToLower') ? kept : kept.toLowerCase();
  };
  if (lastStep(stem) === '_index') return inAddress(`/${folderOf(stem)}/`);
  const page = stem.replace(/\/index$/, '');
  const [filename, sections] = [lastStep(page), folderOf(page)];
  const section = sections.split('/')[0] ?? '';
  const [slug, title] = [textAt(settings, 'slug'), textAt(settings, 'title')];
  const pattern =
    textAt(config, `permalinks.page.${section || '/'}`) ??
    textAt(config, `permalinks.${section || '/'}`) ??
    '/:sections/:slugorfilename/';
  const made = filled(pattern, {
    ...dateParts(settings),
    section,
    sections,
    title,
    slug: slug ?? title,
    filename,
    contentbasename: filename,
    slugorfilename: slug ?? filename,
    slugorcontentbasename: slug ?? filename,
  });
  return made && inAddress(made).replace(/\/?$/, switchAt(config, 'uglyURLs') ? '.html' : '/');
}

export const hugo: Generator = {
  id: 'hugo',
  name: 'Hugo',
  flavour: 'hugo',
  slugs: 'typeset',
  quirks: [
    'smartDashes',
    'blankLineEndsMath',
    'blocksCutMath',
    'shortcodes',
    'shortcodesInCode',
    'spaceBeforeFrontMatter',
    'idsFromSource',
    'lowerCaseAddresses',
    'knownAddresses',
    'noAdmonitions',
    'noColonBlocks',
  ],
  marks: [
    { name: /^hugo\.(?:toml|ya?ml|json)$/ },
    {
      name: /^config\.(?:toml|ya?ml|json)$/,
      holds: /^[ \t{]*"?(?:base(?:URL|url|Url)|languageCode)"?[ \t]*[=:]/m,
    },
  ],
  moreConfig: ['config/_default', 'config/production'].map((folder) => ({
    folder,
    name: /^\w+\.(?:toml|ya?ml|json)$/,
  })),
  signs: [['body', /\{\{[<%]/]],
  port: 1313,
  configure,
  served: (config) => [...textsAt(config, 'staticDir'), 'static', contentFolder(config), 'assets'],
  home: (config) => textAt(config, 'baseURL'),
  address,
};
