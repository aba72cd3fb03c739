import type { Generator } from './generator.ts';

/** Plain Markdown with no front matter is taken to be for GitHub. */
export const github: Generator = {
  id: 'github',
  name: 'GitHub',
  flavour: 'gfm',
  slugs: 'github',
  quirks: [
    'strikesSingleTilde',
    'tightDollars',
    'bareAlerts',
    'anyCaseIds',
    'showsSourceFiles',
    'noAdmonitions',
  ],
};
