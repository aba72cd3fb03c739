import { type Data, switchAt, textAt } from './data.ts';
import type { Generator } from './generator.ts';
import { dateParts, filled, stemBelow } from './permalink.ts';
import { PYTHON_MARKDOWN } from './quirks.ts';

function contentFolder(config: Data): string {
  return textAt(config, 'PATH') ?? 'content';
}

function slugOf(words: string | undefined): string | undefined {
  const plain = words?.normalize('NFKD').replace(/[^\w\s-]/g, '');
  return plain
    ?.trim()
    .toLowerCase()
    .replace(/[-\s]+/g, '-');
}

export const pelican: Generator = {
  id: 'pelican',
  name: 'Pelican',
  flavour: 'pelican',
  slugs: 'pythonMarkdown',
  quirks: [...PYTHON_MARKDOWN, 'anyIds', 'knownAddresses', 'keepsSourceLinks'],
  marks: [{ name: /^pelicanconf\.py$/ }],
  signs: [['body', /[("](?:\{(?:filename|static|attach)\}|\|filename\|)/]],
  hints: [['settings', /(?<![^])(?:\w+:.*\r?\n)*(?:Title|Slug|Category):/]],
  syntax: { value: /\{(?:filename|static|attach|tag|category|author|index)\}|\|filename\|/ },
  port: 8000,
  configure: (config) => ({ smartDashes: switchAt(config, 'TYPOGRIFY') }),
  served: (config) => [contentFolder(config)],
  home: (config) => textAt(config, 'SITEURL'),
  address(config, { path, settings }) {
    const stem = stemBelow(contentFolder(config), path);
    if (stem === null) return null;
    const isPage = stem.startsWith('pages/');
    const usual = isPage ? 'pages/{slug}.html' : '{slug}.html';
    const pattern = textAt(settings, 'url') ?? textAt(config, isPage ? 'PAGE_URL' : 'ARTICLE_URL') ?? usual;
    const { year, month, day } = dateParts(settings, stem);
    return filled(pattern, {
      slug: textAt(settings, 'slug') ?? slugOf(textAt(settings, 'title')),
      category: slugOf(textAt(settings, 'category')),
      'date:%Y': year,
      'date:%m': month,
      'date:%d': day,
    });
  },
  linkedFile(url, config) {
    const path = /^(?:\{(?:filename|static|attach)\}|\|filename\|)(.+)/.exec(url)?.[1];
    return path?.startsWith('/') ? `/${contentFolder(config)}${path}` : (path ?? null);
  },
};
