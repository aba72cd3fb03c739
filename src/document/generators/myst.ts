import { PROSE_DIRECTIVE } from '../syntax/directives.ts';
import type { Generator } from './generator.ts';
import { asFile, stemBelow } from './permalink.ts';

/** Sphinx, Jupyter Book and mystmd. */
export const myst: Generator = {
  id: 'myst',
  name: 'MyST',
  flavour: 'myst',
  slugs: 'github',
  quirks: ['headingIsTitle', 'directives', 'colonBlocks', 'anyIds', 'labelsElsewhere', 'noAdmonitions'],
  marks: [
    { name: /^myst\.yml$/ },
    { name: /^_toc\.yml$/, holds: /^(?:root|format):/m },
    { name: /^conf\.py$/, holds: /myst[_-](?:parser|nb)/ },
  ],
  signs: [
    ['fences', PROSE_DIRECTIVE],
    [
      'fences',
      /^[ \t>]*[`~]{3,}\{(?:image|toctree|code-cell|code-block|literalinclude|eval-rst|math|include|contents)\}/m,
    ],
    ['body', /^:{3,}\{[a-z][\w-]*\}|^\([\w:.-]+\)=[ \t]*$|\{(?:ref|doc|term|cite|numref|eq|py:\w+)\}code/m],
  ],
  // The name of a role; a target, a comment and a break between cells.
  syntax: { value: /\{[a-z][\w:+-]{0,40}\}(?=`)/, silent: /^\([\w:. -]+\)=(?=[ \t]*$)|^%.*|^\+\+\+.*/ },
  served: () => ['.'],
  address: (_, { path }) => asFile(stemBelow('.', path) ?? ''),
};
