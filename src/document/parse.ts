import type { Point } from 'unist';
import { generatorOf } from './detect-flavour.ts';
import type { Flavour } from './flavour.ts';
import { lineStarts, positionAt } from './lines.ts';
import type { Post } from './post.ts';
import { findFrontMatter } from './syntax/front-matter.ts';
import type { Reading } from './syntax/markdown.ts';
import { maskTemplates } from './syntax/mask.ts';
import { MdxError } from './syntax/mdx-error.ts';
import { readSections } from './syntax/sections.ts';
import { unmask } from './syntax/unmask.ts';

type Source = Pick<Post, 'text' | 'flavour' | 'generator' | 'frontMatter'>;

function read(source: Source, reading: Reading, mdxError: Post['mdxError'] = null): Post {
  const { text, generator, frontMatter } = source;
  // The parser drops a byte-order mark without counting it, which would shift every offset.
  const from = frontMatter?.end ?? (text.startsWith('\uFEFF') ? 1 : 0);
  const masked = maskTemplates(text, generator, reading === 'compiled', from);
  const tree = readSections(masked.source, reading, lineStarts(text));
  const templates = unmask(tree, text, masked);
  if (frontMatter) {
    const starts = lineStarts(text.slice(0, frontMatter.end));
    const point = (offset: number): Point => ({ ...positionAt(starts, offset), offset });
    tree.children.unshift({
      type: frontMatter.format === 'fields' ? 'yaml' : frontMatter.format,
      value: text.slice(frontMatter.body.start, frontMatter.body.end),
      position: { start: point(frontMatter.start), end: point(frontMatter.end) },
    });
  }
  return { ...source, tree, templates, mdxError };
}

export function parsePost(text: string, flavour: Flavour): Post {
  const generator = generatorOf(text, flavour);
  const source = { text, flavour, generator, frontMatter: findFrontMatter(text) };
  if (!generator.quirks.includes('jsx'))
    return read(source, generator.quirks.includes('admonitions') ? 'admonitions' : 'plain');
  try {
    return read(source, 'compiled');
  } catch (error) {
    if (!(error instanceof MdxError)) throw error;
    return read(source, 'plain', error.fault);
  }
}
