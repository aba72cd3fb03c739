import { switchAt, textAt } from './data.ts';
import type { Generator } from './generator.ts';
import { asFile, stemBelow } from './permalink.ts';

export const mdbook: Generator = {
  id: 'mdbook',
  name: 'mdBook',
  flavour: 'mdbook',
  slugs: 'github',
  quirks: ['headingIsTitle', 'sectionsAtLevelOne', 'noAdmonitions'],
  marks: [{ name: /^book\.toml$/ }],
  signs: [['body', /\{\{#(?:include|rustdoc_include|playground|title) /]],
  port: 3000,
  configure: (config) => ({
    smartDashes:
      switchAt(config, 'output.html.smart-punctuation') ?? switchAt(config, 'output.html.curly-quotes'),
  }),
  served: (config) => [textAt(config, 'book.src') ?? 'src'],
  home: (config) => textAt(config, 'output.html.site-url'),
  address(config, { path }) {
    const stem = stemBelow(textAt(config, 'book.src') ?? 'src', path);
    return stem === null ? null : asFile(stem);
  },
};
