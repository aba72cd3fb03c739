import type { Flavour } from './flavour.ts';
import type { Site } from './site.ts';

/** The flavour by the file's name, else by the site's config, else by the post's own syntax. */
export function detectFlavour(name: string, text: string, site: Site): Flavour {
  if (/\.mdx$/i.test(name)) return 'mdx';
  if (/\.[qr]md$/i.test(name)) return 'quarto';
  return site.flavour ?? (/\{\{[<%]/.test(text) ? 'hugo' : 'gfm');
}
