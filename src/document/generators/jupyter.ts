import type { Generator } from './generator.ts';

/** A notebook's Markdown cells. Many programs show them, so only what all of those do is taken for sure. */
export const jupyter: Generator = {
  id: 'jupyter',
  name: 'Jupyter',
  flavour: 'jupyter',
  slugs: 'jupyter',
  quirks: ['anyIds', 'headingIsTitle', 'sectionsAtLevelOne', 'htmlSpansBlankLines'],
};
