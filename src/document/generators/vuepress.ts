import { textAt } from './data.ts';
import type { Generator } from './generator.ts';
import { asFile, stemBelow } from './permalink.ts';
import { vitepress } from './vitepress.ts';

/** Its Markdown is VitePress's, which grew out of it. */
export const vuepress: Generator = {
  ...vitepress,
  id: 'vuepress',
  name: 'VuePress',
  flavour: 'vuepress',
  marks: [{ name: /^\.vuepress$/ }],
  moreConfig: [{ folder: '.vuepress', name: /^config\.[cm]?[jt]s$/ }],
  signs: [['body', /^@\[code[^\]\r\n]*\]\(/m]],
  hints: [['settings', /^(?:sidebarDepth:|sidebar: *auto)/m]],
  port: 8080,
  served: () => ['.vuepress/public', '.'],
  address: (_, { path, settings }) => textAt(settings, 'permalink') ?? asFile(stemBelow('.', path) ?? ''),
};
