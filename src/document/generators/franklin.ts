import type { Generator } from './generator.ts';
import { asFolder, stemBelow } from './permalink.ts';

/** Its pages look like other generators' in places, but follow none of their rules. */
export const franklin: Generator = {
  id: 'franklin',
  name: 'Franklin',
  flavour: 'gfm',
  slugs: 'franklin',
  quirks: [
    'anyIds',
    'sectionsAtLevelOne',
    'headingIsTitle',
    'noIndentedCode',
    'tildesHoldHtml',
    'markdownInAllHtml',
    'codeInFrontMatter',
    'definitionsFollowText',
  ],
  marks: [{ name: /^_layout$/ }],
  signs: [
    ['body', /^@def \w+ *=/m],
    ['settings', /^(?:rss_pubdate|mintoclevel|maxtoclevel|hascode|hasmath) *=|^\w+ *= *Date\(/m],
  ],
  syntax: { value: /~~~<[^~\r\n]{1,2000}~~~/ },
  port: 8000,
  served: () => ['.'],
  address: (_, { path }) => asFolder(stemBelow('.', path) ?? ''),
};
