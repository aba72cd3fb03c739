import type { Flavour } from './flavour.ts';
import { franklin } from './generators/franklin.ts';
import type { Generator, Sign } from './generators/generator.ts';
import { generatorOfFlavour, GENERATORS } from './generators/index.ts';
import { unknown } from './generators/unknown.ts';
import type { Site } from './site.ts';
import { findFrontMatter } from './syntax/front-matter.ts';
import { findLiterals } from './syntax/literals.ts';

type Parts = Record<Sign[0], string>;

/** What a post only shows in code is no sign of its own generator. */
function partsOf(text: string): Parts {
  let from = findFrontMatter(text)?.end ?? 0;
  const parts = { settings: text.slice(0, from), body: '', fences: '' };
  for (const literal of findLiterals(text, from)) {
    parts.body += `${text.slice(from, literal.start)}code`;
    if (literal.kind === 'fence')
      parts.fences += `${text.slice(literal.start, literal.start + 40).split(/[\r\n]/)[0]}\n`;
    from = literal.end;
  }
  parts.body += text.slice(from);
  return parts;
}

function shows(parts: Parts, signs: Sign[] = []): boolean {
  return signs.some(([part, sign]) => sign.test(parts[part]));
}

function flavourByName(name: string, site: Site): Flavour | null {
  if (/\.mdx$/i.test(name)) return 'mdx';
  // These two read a notebook's cells as their own Markdown.
  if (/\.ipynb$/i.test(name))
    return site.flavour === 'quarto' || site.flavour === 'myst' ? site.flavour : 'jupyter';
  return /\.(?:qmd|rmd|rmarkdown)$/i.test(name) ? 'quarto' : null;
}

/** The flavour by the file's name, else by the site's config, else by the post's own syntax. */
export function weighFlavour(name: string, text: string, site: Site): { flavour: Flavour; hinted: boolean } {
  const known = flavourByName(name, site) ?? site.flavour;
  if (known) return { flavour: known, hinted: false };
  const parts = partsOf(text);
  const signed = GENERATORS.find(({ signs }) => shows(parts, signs));
  const hinted = signed ? undefined : GENERATORS.find(({ hints }) => shows(parts, hints));
  const flavour = (signed ?? hinted)?.flavour ?? 'gfm';
  // A generator with no flavour of its own here reads plain Markdown, unless it is set up for MDX.
  if (site.generator)
    return flavour === 'mdx' ? { flavour, hinted: true } : { flavour: 'gfm', hinted: false };
  return { flavour, hinted: hinted !== undefined };
}

export function detectFlavour(name: string, text: string, site: Site): Flavour {
  return weighFlavour(name, text, site).flavour;
}

/** The generator whose Markdown a post is read as. Several share `gfm`, and the post tells them apart. */
export function generatorOf(text: string, flavour: Flavour): Generator {
  if (flavour !== 'gfm') return generatorOfFlavour(flavour);
  const settings = text.slice(0, findFrontMatter(text)?.end ?? 0);
  if (shows({ settings, body: text, fences: '' }, franklin.signs)) return franklin;
  return settings ? unknown : generatorOfFlavour(flavour);
}
