import { switchAt, textAt } from './data.ts';
import type { Generator } from './generator.ts';
import { asFile, dateParts, filled, lastStep, stemBelow } from './permalink.ts';

export const hexo: Generator = {
  id: 'hexo',
  name: 'Hexo',
  flavour: 'hexo',
  slugs: 'hexo',
  quirks: ['breaksLines', 'smartDashes', 'strikesSingleTilde', 'knownAddresses'],
  marks: [
    { name: /^_config\.yml$/, holds: /^(?:source_dir|new_post_name|post_asset_folder|public_dir):/m },
    { name: /^package\.json$/, holds: /"hexo":\s*\{/ },
  ],
  moreConfig: [{ folder: '.', name: /^_config\.yml$/ }],
  signs: [['body', /\{%\s*(?:asset_(?:img|path|link)|post_(?:link|path))\s/]],
  hints: [['body', /\{%\s*(?:codeblock|blockquote|pullquote)\b/]],
  port: 4000,
  configure: (config) => ({
    breaksLines: switchAt(config, 'marked.breaks'),
    smartDashes: switchAt(config, 'marked.smartypants'),
    anyIds: Number(textAt(config, 'marked.modifyAnchors') ?? 0) > 0 || 'markdown' in config,
  }),
  served: (config) => [textAt(config, 'source_dir') ?? 'source'],
  home: (config) => textAt(config, 'url'),
  address(config, { path, settings }) {
    const stem = stemBelow(textAt(config, 'source_dir') ?? 'source', path);
    const own = textAt(settings, 'permalink');
    if (stem === null || own) return own ? `/${own}` : null;
    if (!stem.startsWith('_posts/')) return asFile(stem);
    const isDated = textAt(config, 'new_post_name')?.startsWith(':year');
    const title = stem.slice('_posts/'.length).replace(/^\d{4}-\d\d?-\d\d?-/, isDated ? '' : '$&');
    const fields = Object.fromEntries(Object.keys(settings).map((key) => [key, textAt(settings, key)]));
    return filled(textAt(config, 'permalink') ?? ':year/:month/:day/:title/', {
      ...fields,
      ...dateParts(settings, stem),
      title: textAt(settings, 'slug') ?? title,
      name: lastStep(title),
    });
  },
};
