import type { Element } from 'hast';
import { unescaped } from '../document/syntax/slugs.ts';
import { element } from './changes.ts';

/** An address that is safe to load, or why there is none. */
export type ImageSource = { src: string } | { why: string };

export interface LocalImages {
  /** The image at an address of the post's own site, as a `data:` address. */
  find(url: string): ImageSource;
}

/** Decides what each image of a preview may show. Local ones are inlined, so the preview needs no server. */
export class Images {
  /** The addresses that were left out for being remote. */
  readonly blocked = new Set<string>();
  private readonly local: LocalImages;
  private readonly allowRemote: boolean;

  constructor(local: LocalImages, allowRemote: boolean) {
    this.local = local;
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

  private source(url: string): ImageSource {
    if (/^data:image\/(?:png|jpeg|gif|webp|avif|svg\+xml)[;,]/i.test(url)) return { src: url };
    if (/^(?:https?:)?\/\//i.test(url)) {
      if (this.allowRemote) return { src: url.replace(/^\/\//, 'https://') };
      this.blocked.add(url);
      return { why: 'Remote image, not loaded' };
    }
    return this.local.find(url);
  }
}
