import { franklin } from './franklin.ts';
import type { Generator } from './generator.ts';

/** Front matter shows that some generator builds the post. Its quirks count only if the reviewer chose `gfm`. */
export const unknown: Generator = {
  id: 'unknown',
  name: 'Markdown',
  flavour: 'gfm',
  slugs: 'github',
  quirks: ['anyIds', 'htmlSpansBlankLines', 'components', 'strikesSingleTilde', 'bareAlerts'],
  syntax: franklin.syntax,
  served: () => ['.', 'static', 'public'],
};
