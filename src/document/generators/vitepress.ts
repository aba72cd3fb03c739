import { switchAt, textAt } from './data.ts';
import type { Generator } from './generator.ts';
import { asFile, stemBelow } from './permalink.ts';

export const vitepress: Generator = {
  id: 'vitepress',
  name: 'VitePress',
  flavour: 'vitepress',
  slugs: 'vue',
  quirks: [
    'headingIsTitle',
    'components',
    'closesEmptyTags',
    'colonBlocks',
    'frontMatterFirst',
    'noAdmonitions',
  ],
  marks: [{ name: /^\.vitepress$/ }],
  moreConfig: [{ folder: '.vitepress', name: /^config\.[cm]?[jt]s$/ }],
  signs: [['body', /^<script setup|^::: ?code-group|^<<< @\/|<!--\s*@include:/m]],
  hints: [
    ['settings', /^outline: *(?:deep|\[)/m],
    ['body', /^\[\[toc\]\]|^::: (?:tip|warning|danger|details)\b|<Badge /m],
  ],
  // Code that is taken from a file.
  syntax: { silent: /^<<< .*|^@\[code[^\]\r\n]*\]\(.*\)/ },
  port: 5173,
  configure: (config) => ({ breaksLines: switchAt(config, 'breaks') }),
  served: (config) => [textAt(config, 'srcDir') ?? '.'].flatMap((folder) => [`${folder}/public`, folder]),
  home: (config) => textAt(config, 'base'),
  address(config, { path }) {
    const stem = stemBelow(textAt(config, 'srcDir') ?? '.', path);
    return stem === null ? null : asFile(stem).replace(/\.html$/, switchAt(config, 'cleanUrls') ? '' : '$&');
  },
};
