import { slug as gitHubSlug } from 'github-slugger';
import type { Heading, Nodes } from 'mdast';
import type { Flavour } from '../flavour.ts';
import { type Post, rangeOf } from '../post.ts';
import { lineAfter, lineAt } from './line-at.ts';
import { overlapping } from './ranges.ts';
import { walk } from './walk.ts';

function unaccented(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '');
}

/** How each generator makes an id from a heading's words. */
const STYLES = {
  github: (words: string) => gitHubSlug(words),
  kramdown: (words: string) => gitHubSlug(words.replace(/(?<=\s|^)-{2,3}(?=\s|$)/g, '')),
  pythonMarkdown: (words: string) =>
    unaccented(words)
      .replace(/[^\w\s-]/g, '')
      .trim()
      .toLowerCase()
      .replace(/[-\s]+/g, '-'),
  pandoc: (words: string) =>
    words
      .toLowerCase()
      .replace(/-{2,}|\.{3}|[^\p{L}\p{N}\s_.-]/gu, '')
      .trim()
      .replace(/\s+/g, '-')
      .replace(/^\P{L}+/u, '') || 'section',
  zola: (words: string) =>
    (
      unaccented(words)
        .toLowerCase()
        .match(/[a-z\d]+/g) ?? []
    ).join('-'),
  franklin: (words: string) =>
    (
      words
        .toLowerCase()
        .replace(/[^\p{L}\p{N}_\s-]/gu, '')
        .match(/\S+/g) ?? []
    ).join('_'),
  markdownIt: (words: string) => words.toLowerCase().replace(/\s+/g, '-'),
};

export type SlugStyle = keyof typeof STYLES;

export const SLUG_STYLES = Object.keys(STYLES) as SlugStyle[];

export const SLUG_STYLE_OF: Record<Flavour, SlugStyle> = {
  gfm: 'github',
  hugo: 'github',
  mdx: 'github',
  jekyll: 'kramdown',
  mkdocs: 'pythonMarkdown',
  quarto: 'pandoc',
};

export interface Section {
  heading: Heading;
  words: string;
  /** The id that the author gave it. */
  id: string | null;
}

function wordsOf(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode' || node.type === 'inlineMath') return node.value;
  return 'children' in node ? node.children.map(wordsOf).join('') : '';
}

const OWN_ID = /\{(?::? ?(?:[.\w][^\s{}]* )*|\/\* ?)#([^\s{}*]+)|\{\/\* ?([^\s*]+) ?\*\/\}/;

export function sectionsOf(post: Post): Section[] {
  const sections: Section[] = [];
  walk(post.tree, (node) => {
    if (node.type !== 'heading') return node.type !== 'paragraph' && node.type !== 'table';
    const range = rangeOf(node);
    // Kramdown also takes attributes from the line below.
    const below = lineAfter(post.text, lineAt(post.text, range.end));
    const end = below?.text.startsWith('{:') ? below.end : range.end;
    const expressions = node.children.filter((child) => child.type === 'mdxTextExpression').map(rangeOf);
    const marks = [...overlapping(post.templates, { start: range.start, end }), ...expressions];
    const [, id, commented] =
      OWN_ID.exec(marks.map((mark) => post.text.slice(mark.start, mark.end)).join('')) ?? [];
    sections.push({ heading: node, words: wordsOf(node).trim(), id: id ?? commented ?? null });
    return false;
  });
  return sections;
}

/** Each section's id, with repeats numbered as that generator numbers them. */
export function slugsOf(sections: readonly Section[], style: SlugStyle): string[] {
  const repeats = new Map<string, number>();
  return sections.map(({ words, id }) => {
    const base = id ?? STYLES[style](words.normalize());
    let slug = base;
    while (id === null && repeats.has(slug)) {
      const count = (repeats.get(base) ?? 0) + 1;
      repeats.set(base, count);
      slug = `${base}${style === 'pythonMarkdown' ? '_' : '-'}${count}`;
    }
    repeats.set(slug, repeats.get(slug) ?? 0);
    return slug;
  });
}

/** An address's part as it reads, with its percent escapes undone. */
export function unescaped(part: string): string {
  try {
    return decodeURIComponent(part).normalize();
  } catch {
    return part;
  }
}
