import type { Flavour } from '../flavour.ts';
import type { GeneratorId } from '../site.ts';
import { astro } from './astro.ts';
import { docusaurus } from './docusaurus.ts';
import { eleventy } from './eleventy.ts';
import { franklin } from './franklin.ts';
import { gatsby } from './gatsby.ts';
import type { Generator } from './generator.ts';
import { github } from './github.ts';
import { hexo } from './hexo.ts';
import { hugo } from './hugo.ts';
import { jekyll } from './jekyll.ts';
import { jupyter } from './jupyter.ts';
import { mdbook } from './mdbook.ts';
import { mdx } from './mdx.ts';
import { mkdocs } from './mkdocs.ts';
import { myst } from './myst.ts';
import { next } from './next.ts';
import { pelican } from './pelican.ts';
import { quarto } from './quarto.ts';
import { unknown } from './unknown.ts';
import { vitepress } from './vitepress.ts';
import { vuepress } from './vuepress.ts';
import { zola } from './zola.ts';

/** Where the marks or signs of several fit, the first wins. So those that others share come last. */
export const GENERATORS: readonly Generator[] = [
  franklin,
  myst,
  quarto,
  mdbook,
  vitepress,
  vuepress,
  mdx,
  docusaurus,
  hugo,
  zola,
  pelican,
  mkdocs,
  astro,
  eleventy,
  gatsby,
  next,
  hexo,
  jekyll,
  jupyter,
  github,
  unknown,
];

export function generatorNamed(id: GeneratorId | undefined): Generator | undefined {
  return GENERATORS.find((generator) => generator.id === id);
}

/** Whether `generatorOfFolder` may want to read a file of this name. */
export function isConfigName(name: string): boolean {
  return GENERATORS.some(({ marks = [] }) => marks.some((mark) => mark.holds && mark.name.test(name)));
}

/** The generator whose site has its root in a folder that holds these names. */
export function generatorOfFolder(
  names: readonly string[],
  read: (name: string) => string | null,
): Generator | undefined {
  return GENERATORS.find(({ marks = [] }) =>
    marks.some(({ name, holds }) =>
      names.some((each) => name.test(each) && (holds?.test(read(each) ?? '') ?? true)),
    ),
  );
}

/** The generator that a flavour is named after. */
export function generatorOfFlavour(flavour: Flavour): Generator {
  return GENERATORS.find(({ id }) => id === flavour) ?? github;
}
