import type { Point } from 'unist';
import type { Flavour } from './flavour.ts';
import { lineStarts, positionAt } from './lines.ts';
import type { FrontMatter, Post } from './post.ts';
import { findFrontMatter } from './syntax/front-matter.ts';
import { maskTemplates, type Reading } from './syntax/mask.ts';
import { MdxError } from './syntax/mdx-error.ts';
import { readSections } from './syntax/sections.ts';
import { unmask } from './syntax/unmask.ts';

function read(
  text: string,
  reading: Reading,
  frontMatter: FrontMatter | null,
): Pick<Post, 'tree' | 'templates'> {
  // The parser drops a byte-order mark without counting it, which would shift every offset.
  const masked = maskTemplates(text, reading, frontMatter?.end ?? (text.startsWith('\uFEFF') ? 1 : 0));
  const tree = readSections(masked.source, reading);
  const templates = unmask(tree, text, masked);
  if (frontMatter) {
    const starts = lineStarts(text.slice(0, frontMatter.end));
    const point = (offset: number): Point => ({ ...positionAt(starts, offset), offset });
    tree.children.unshift({
      type: frontMatter.format,
      value: text.slice(frontMatter.body.start, frontMatter.body.end),
      position: { start: point(frontMatter.start), end: point(frontMatter.end) },
    });
  }
  return { tree, templates };
}

export function parsePost(text: string, flavour: Flavour): Post {
  const frontMatter = findFrontMatter(text);
  let mdxError: Post['mdxError'] = null;
  if (flavour === 'mdx') {
    try {
      return { text, flavour, frontMatter, mdxError, ...read(text, 'compiled', frontMatter) };
    } catch (error) {
      if (!(error instanceof MdxError)) throw error;
      mdxError = error.fault;
    }
  }
  return { text, flavour, frontMatter, mdxError, ...read(text, flavour, frontMatter) };
}
