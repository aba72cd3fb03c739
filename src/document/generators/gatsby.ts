import type { Generator } from './generator.ts';

export const gatsby: Generator = {
  id: 'gatsby',
  name: 'Gatsby',
  flavour: 'gfm',
  slugs: 'github',
  quirks: ['anyIds', 'components'],
  marks: [{ name: /^gatsby-config\.[cm]?[jt]s$/ }],
  port: 8000,
  served: () => ['static'],
};
