import type { Generator } from './generator.ts';

export const next: Generator = {
  id: 'next',
  name: 'Next.js',
  flavour: 'gfm',
  slugs: 'github',
  quirks: ['anyIds', 'components'],
  marks: [{ name: /^next\.config\.[cm]?[jt]s$/ }],
  port: 3000,
  served: () => ['public'],
};
