import type { Heading, Nodes } from 'mdast';
import { type Post, rangeOf } from '../post.ts';
import { lineAfter, lineAt } from './line-at.ts';
import { overlapping } from './ranges.ts';
import { type SlugStyle, STYLES } from './slug-styles.ts';
import { walk } from './walk.ts';

export interface Section {
  heading: Heading;
  words: string;
  /** The same, with two or three hyphens outside code set as a dash. */
  typeset: string;
  /** The id that the author gave it. */
  id: string | null;
}

function wordsOf(node: Nodes, isTypeset = false): string {
  if (node.type === 'text' && isTypeset) return node.value.replaceAll('---', '—').replaceAll('--', '–');
  if (node.type === 'text' || node.type === 'inlineCode' || node.type === 'inlineMath') return node.value;
  return 'children' in node ? node.children.map((child) => wordsOf(child, isTypeset)).join('') : '';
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
    sections.push({
      heading: node,
      words: wordsOf(node).trim(),
      typeset: wordsOf(node, true).trim(),
      id: id ?? commented ?? null,
    });
    return false;
  });
  return sections;
}

/** Each section's id, with repeats numbered as that generator numbers them. */
export function slugsOf(sections: readonly Section[], style: SlugStyle): string[] {
  const repeats = new Map<string, number>();
  return sections.map(({ words, typeset, id }) => {
    const base = id ?? STYLES[style](words.normalize(), typeset.normalize());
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
