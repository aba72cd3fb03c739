import { textAt } from './data.ts';
import type { Generator } from './generator.ts';
import { mdx } from './mdx.ts';
import { stemBelow } from './permalink.ts';

export const docusaurus: Generator = {
  id: 'docusaurus',
  name: 'Docusaurus',
  flavour: 'mdx',
  slugs: 'github',
  quirks: [...mdx.quirks, 'headingIsTitle', 'htmlCommentsInJsx', 'strikesSingleTilde', 'noAdmonitions'],
  marks: [{ name: /^docusaurus\.config\.[cm]?[jt]s$/ }],
  port: 3000,
  served: () => ['static', '.'],
  home: (config) => (textAt(config, 'url') ?? '').replace(/\/$/, '') + (textAt(config, 'baseUrl') ?? ''),
  address(_, { path, settings }) {
    const stem = stemBelow('blog', path)?.replace(/\/index$/, '');
    const dated = stem?.replace(/^(\d{4})[-/](\d\d)[-/](\d\d)[-/]/, '$1/$2/$3/');
    return dated === undefined ? null : `/blog/${textAt(settings, 'slug') ?? dated}`;
  },
  linkedFile: (url) => /^@site(\/.*)/.exec(url)?.[1] ?? null,
};
