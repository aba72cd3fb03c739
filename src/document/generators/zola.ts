import { dataAt, switchAt, textAt } from './data.ts';
import type { Generator } from './generator.ts';
import { asFolder, dashed, folderOf, lastStep, stemBelow } from './permalink.ts';
import { EXPOSES_MATH, switched } from './quirks.ts';

export const zola: Generator = {
  id: 'zola',
  name: 'Zola',
  flavour: 'zola',
  slugs: 'zola',
  quirks: [
    'spaceBeforeFrontMatter',
    'blocksCutMath',
    'knownAddresses',
    'keepsSourceLinks',
    'noAdmonitions',
    'noColonBlocks',
  ],
  marks: [{ name: /^zola\.toml$/ }, { name: /^config\.toml$/, holds: /^base_url[ \t]*=/m }],
  signs: [['body', /\]\(@\/[^\s()]+\.md[#)]/]],
  hints: [['settings', /^\[(?:taxonomies|extra)\]/m]],
  port: 1111,
  configure: (config) => ({
    ...switched(EXPOSES_MATH, true),
    smartDashes: switchAt(config, 'markdown.smart_punctuation'),
    noAlerts: !switchAt(config, 'markdown.github_alerts'),
    anyIds: (textAt(config, 'slugify.anchors') ?? 'on') !== 'on',
    knownAddresses:
      (textAt(config, 'slugify.paths') ?? 'on') === 'on' &&
      !switchAt(config, 'slugify.paths_keep_dates') &&
      Object.keys(dataAt(config, 'languages')).length === 0,
  }),
  served: () => ['static', 'content'],
  home: (config) => textAt(config, 'base_url'),
  address(_, { path, settings }) {
    const stem = stemBelow('content', path)?.replace(/\/index$/, '');
    if (stem === undefined || lastStep(stem) === '_index') return stem === undefined ? null : asFolder(stem);
    const name = textAt(settings, 'slug') ?? lastStep(stem).replace(/^\d{4}-\d\d-\d\d[-_]/, '');
    const slug = dashed(name.normalize('NFKD').replace(/\p{M}/gu, ''));
    return `/${textAt(settings, 'path') ?? `${folderOf(stem)}/${slug}`}/`;
  },
  linkedFile: (url) => (url.startsWith('@/') ? `/content${url.slice(1)}` : null),
};
