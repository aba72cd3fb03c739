import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Element } from 'hast';
import { locate } from '../checks/render/local-target.ts';
import { Page } from '../checks/render/page.ts';
import type { Post } from '../document/post.ts';
import type { Site } from '../document/site.ts';
import { unescaped } from '../document/syntax/slugs.ts';
import { isInside } from '../store/paths.ts';
import { siteFiles } from '../store/site.ts';
import { element } from './changes.ts';

const MAX_IMAGE_BYTES = 10_000_000;
const MAX_TOTAL_BYTES = 60_000_000;

/** How each kind of image starts, read as Latin-1. A file's name proves nothing. */
const SIGNATURES: [type: string, start: RegExp][] = [
  ['png', /^\x89PNG/],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8[79]a/],
  ['webp', /^RIFF.{4}WEBP/s],
  ['avif', /^.{4}ftypavi[fs]/s],
  ['svg+xml', /^(?:\xef\xbb\xbf)?\s*(?:<(?:\?xml|!--|!DOCTYPE svg)[^]*)?<svg[\s>]/],
];

/** Decides what each image of a preview may show. Local ones are inlined, so the preview needs no server. */
export class Images {
  /** The addresses that were left out for being remote. */
  readonly blocked = new Set<string>();
  private readonly page: Page;
  private readonly allowRemote: boolean;
  private room = MAX_TOTAL_BYTES;

  constructor(post: Post, site: Site, allowRemote: boolean) {
    this.page = new Page(post, { site, files: siteFiles, flavourChosen: true });
    this.allowRemote = allowRemote;
  }

  /** The image with an address that is safe to load, or else a note in its place. */
  vet(image: Element): Element {
    const { src, alt } = image.properties;
    const url = String(src ?? '').trim();
    const found = this.source(url);
    if ('src' in found)
      return { ...image, properties: { ...image.properties, src: found.src, referrerPolicy: 'no-referrer' } };
    const name = String(alt ?? '') || unescaped(url).slice(0, 100);
    return element('span', 'stet-absent', `${found.why}: ${name}`);
  }

  private source(url: string): { src: string } | { why: string } {
    if (/^data:image\/(?:png|jpeg|gif|webp|avif|svg\+xml)[;,]/i.test(url)) return { src: url };
    if (/^(?:https?:)?\/\//i.test(url)) {
      if (this.allowRemote) return { src: url.replace(/^\/\//, 'https://') };
      this.blocked.add(url);
      return { why: 'Remote image, not loaded' };
    }
    const templated = /\{[{%]/.test(unescaped(url));
    const target = locate(this.page, { url: templated ? unescaped(url) : url, templated });
    try {
      if (target.kind === 'found') return this.read(target.path);
    } catch {
      return { why: 'Image that could not be read' };
    }
    return { why: 'Image not found' };
  }

  private read(path: string): { src: string } | { why: string } {
    const { root, postPath } = this.page.site;
    const real = realpathSync(path);
    if (!postPath || !isInside(realpathSync(root ?? dirname(postPath)), real))
      return { why: "Image outside the blog's folder" };
    const stats = statSync(real);
    if (!stats.isFile()) return { why: 'Not an image' };
    if (stats.size > Math.min(MAX_IMAGE_BYTES, this.room)) return { why: 'Image too large to preview' };
    const bytes = readFileSync(real);
    const type = SIGNATURES.find(([, start]) => start.test(bytes.toString('latin1', 0, 2000)))?.[0];
    if (!type) return { why: 'Not an image' };
    this.room -= bytes.length;
    return { src: `data:image/${type};base64,${bytes.toString('base64')}` };
  }
}
