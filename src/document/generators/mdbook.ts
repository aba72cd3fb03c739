import { type Data, dataAt, switchAt, textAt } from './data.ts';
import type { Generator } from './generator.ts';
import { asFile, stemBelow } from './permalink.ts';
import { EXPOSES_MATH, switched, type Switches } from './quirks.ts';

function configure(config: Data): Switches {
  const html = dataAt(config, 'output.html');
  // A preprocessor may read any syntax.
  const isPlain = Object.keys(dataAt(config, 'preprocessor')).length === 0;
  // Dashes are on by default since 0.5, which refuses this key of earlier releases.
  const isRecent = switchAt(config, 'book.multilingual') === undefined;
  return {
    ...switched(EXPOSES_MATH, isPlain && switchAt(html, 'mathjax-support') === true),
    exposesSingleDollars: false,
    smartDashes: switchAt(html, 'smart-punctuation') ?? switchAt(html, 'curly-quotes') ?? isRecent,
    bareAlerts: isPlain,
    noColonBlocks: isPlain,
  };
}

export const mdbook: Generator = {
  id: 'mdbook',
  name: 'mdBook',
  flavour: 'mdbook',
  slugs: 'typeset',
  quirks: [
    'headingIsTitle',
    'sectionsAtLevelOne',
    'smartDashes',
    'blocksCutMath',
    'nestedAlerts',
    'noAdmonitions',
  ],
  marks: [{ name: /^book\.toml$/ }],
  signs: [['body', /\{\{#(?:include|rustdoc_include|playground|title) /]],
  port: 3000,
  configure,
  served: (config) => [textAt(config, 'book.src') ?? 'src'],
  home: (config) => textAt(config, 'output.html.site-url'),
  address(config, { path }) {
    const stem = stemBelow(textAt(config, 'book.src') ?? 'src', path);
    return stem === null ? null : asFile(stem);
  },
};
