import { switchAt, textAt } from './data.ts';
import type { Generator } from './generator.ts';
import { asFolder, folderOf, stemBelow } from './permalink.ts';

/** Its `.md` posts. Those in `.mdx` have that flavour. */
export const astro: Generator = {
  id: 'astro',
  name: 'Astro',
  flavour: 'astro',
  slugs: 'typeset',
  quirks: ['smartDashes', 'strikesSingleTilde', 'noAdmonitions'],
  marks: [{ name: /^astro\.config\.[cm]?[jt]s$/ }],
  signs: [['settings', /^layout: .*\.astro\b/m]],
  hints: [['settings', /^(?:pubDate|pubDatetime|heroImage):/m]],
  port: 4321,
  configure: (config) => ({
    smartDashes: switchAt(config, 'smartypants'),
    strikesSingleTilde: switchAt(config, 'singleTilde') ?? switchAt(config, 'gfm'),
  }),
  served: () => ['public', 'src/pages', '.'],
  home: (config) => (textAt(config, 'site') ?? '').replace(/\/$/, '') + (textAt(config, 'base') ?? ''),
  // The site's own code routes a collection. Nearly all serve it under its name.
  address(_, { path, settings }) {
    const entry = stemBelow('src/content', path)?.toLowerCase().replaceAll(' ', '-');
    const slug = textAt(settings, 'slug');
    const stem = stemBelow('src/pages', path) ?? (entry && slug ? `${folderOf(entry)}/${slug}` : entry);
    return stem === undefined ? null : asFolder(stem);
  },
};
