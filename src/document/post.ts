import type { Nodes, Root } from 'mdast';
import type { Range } from './finding.ts';
import type { Flavour } from './flavour.ts';
import type { BlockContent, Parent } from 'mdast';

/** An MkDocs `!!! kind "Title"` block and its indented body. */
export interface Admonition extends Parent {
  type: 'admonition';
  kind: string;
  /** The title's words, without their quotes. */
  title: Range | null;
  children: BlockContent[];
}

declare module 'mdast' {
  interface BlockContentMap {
    admonition: Admonition;
  }
  interface RootContentMap {
    admonition: Admonition;
  }
}

/**
 * A parsed post. Every offset, in the tree too, points into `text`.
 *
 * The tree is built from a copy of equal length in which template syntax is masked, so a node's `value` or
 * `url` may hold the mask where `text` holds a template. Highlight tags come out as `code` nodes.
 */
export interface Post {
  text: string;
  flavour: Flavour;
  tree: Root;
  /** Liquid, shortcodes, attribute lists and the like, in order. No fix may touch them. */
  templates: Range[];
}

export function rangeOf(node: Nodes): Range {
  return { start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0 };
}
