import type { BlockContent, Literal, Nodes, Parent, Root } from 'mdast';
// These two only add their node types to mdast's.
import type {} from 'mdast-util-math';
import type {} from 'mdast-util-mdx';
import type { Range } from './finding.ts';
import type { Flavour } from './flavour.ts';
import type { Generator } from './generators/generator.ts';

/** An MkDocs `!!! kind "Title"` block and its indented body. A `=== "Title"` block has the kind `tab`. */
export interface Admonition extends Parent {
  type: 'admonition';
  kind: string;
  /** The title's words, without their quotes. */
  title: Range | null;
  children: BlockContent[];
}

export interface TomlFrontMatter extends Literal {
  type: 'toml';
}

export interface JsonFrontMatter extends Literal {
  type: 'json';
}

declare module 'mdast' {
  interface BlockContentMap {
    admonition: Admonition;
  }
  interface RootContentMap {
    admonition: Admonition;
    toml: TomlFrontMatter;
    json: JsonFrontMatter;
  }
  interface Data {
    /** Of a link, an image or a definition: where its address is written. */
    destination?: Range;
    /** Of math: what opens it, such as `$`, `$$` or `\(`, and where the formula is written. */
    math?: { opener: string; formula: Range };
  }
}

export interface Template extends Range {
  /** A `value` stands for words and is masked by a run of `x`. A `silent` one adds no words to its sentence. */
  kind: 'value' | 'silent';
}

export interface FrontMatter extends Range {
  /** `fields` are Pelican's `Name: value` lines, with no fence. Their node is `yaml`. */
  format: 'yaml' | 'toml' | 'json' | 'fields';
  /** What a parser of that format is given. */
  body: Range;
}

/**
 * A parsed post. Every offset, in the tree too, points into `text`.
 *
 * The tree is built from a copy of equal length in which template syntax is masked, so a node's `value` or
 * `url` may hold the mask where `text` holds a template. Code and math are never masked. Highlight tags come
 * out as `code` nodes.
 */
export interface Post {
  text: string;
  flavour: Flavour;
  /** Whose Markdown it was read as. */
  generator: Generator;
  tree: Root;
  /** Liquid, shortcodes, attribute lists and the like, in order and apart. No fix may touch them. */
  templates: Template[];
  /** It is also the tree's first node. */
  frontMatter: FrontMatter | null;
  /** Why an MDX post does not compile. Its tree is then that of plain Markdown. */
  mdxError: (Range & { reason: string }) | null;
}

export function rangeOf(node: Nodes): Range {
  return { start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0 };
}
