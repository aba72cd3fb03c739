/** The preview, with the images that it may read from the disk. */
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { locate } from '../../checks/render/local-target.ts';
import { Page } from '../../checks/render/page.ts';
import type { Post } from '../../document/post.ts';
import type { Site } from '../../document/site.ts';
import { unescaped } from '../../document/syntax/slugs.ts';
import type { ImageSource, LocalImages } from '../../preview/images.ts';
import * as preview from '../../preview/index.ts';
import { isInside } from '../../store/paths.ts';
import { siteFiles } from '../../store/site.ts';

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

export class SiteImages implements LocalImages {
  private readonly page: Page;
  private room = MAX_TOTAL_BYTES;

  constructor(post: Post, site: Site) {
    this.page = new Page(post, { site, files: siteFiles, flavourChosen: true });
  }

  find(url: string): ImageSource {
    const templated = /\{[{%]/.test(unescaped(url));
    const target = locate(this.page, { url: templated ? unescaped(url) : url, templated });
    try {
      if (target.kind === 'found') return this.read(target.path);
    } catch {
      return { why: 'Image that could not be read' };
    }
    return { why: 'Image not found' };
  }

  private read(path: string): ImageSource {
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

type Request = Omit<preview.PreviewInput, 'imagesOf'> & { site: Site };

export function renderPreview(request: Request): Promise<preview.Preview> {
  return preview.renderPreview({ ...request, imagesOf: (post) => new SiteImages(post, request.site) });
}

export function renderPage(request: Request & { title: string }): Promise<string> {
  return preview.renderPage({ ...request, imagesOf: (post) => new SiteImages(post, request.site) });
}
