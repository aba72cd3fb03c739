import { textAt, valueAt } from './data.ts';
import type { Generator } from './generator.ts';
import { asFolder, stemBelow } from './permalink.ts';

export const eleventy: Generator = {
  id: 'eleventy',
  name: 'Eleventy',
  flavour: 'eleventy',
  slugs: 'github',
  quirks: [
    'liquid',
    'globalData',
    'anyIds',
    'noIndentedCode',
    'htmlSpansBlankLines',
    'components',
    'frontMatterFirst',
  ],
  marks: [{ name: /^(?:\.eleventy|eleventy\.config)\.[cm]?[jt]s$/ }],
  // Only its config says which template language a post is in.
  hints: [['settings', /^(?:eleventy[A-Z]\w+|templateEngineOverride):|^layout: .*\.(?:njk|11ty\.js)/m]],
  // Nunjucks' comments.
  syntax: { silent: /\{#\s(?:(?!\{#)[^]){0,4000}?#\}/ },
  port: 8080,
  configure: (config) => ({
    liquid: (valueAt(config, 'markdownTemplateEngine') ?? 'liquid') === 'liquid',
    breaksLines: valueAt(config, 'breaks') === true,
  }),
  served: (config) => [textAt(config, 'input') ?? '.', '.', 'src', 'public', 'content'],
  home: (config) => textAt(config, 'pathPrefix'),
  address(config, { path, settings }) {
    const own = valueAt(settings, 'permalink');
    if (own !== undefined) return typeof own === 'string' && !own.includes('{') ? `/${own}` : null;
    const stem = stemBelow(textAt(config, 'input') ?? '.', path);
    return stem === null ? null : asFolder(stem.replace(/(^|\/)([^/]+)\/\2$/, '$1$2'));
  },
};
