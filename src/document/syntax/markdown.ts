import type { Root } from 'mdast';
import { type Extension as TreeExtension, fromMarkdown, type Handle } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { mdxFromMarkdown } from 'mdast-util-mdx';
import { gfmAutolinkLiteral } from 'micromark-extension-gfm-autolink-literal';
import { gfmFootnote } from 'micromark-extension-gfm-footnote';
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough';
import { gfmTable } from 'micromark-extension-gfm-table';
import { gfmTaskListItem } from 'micromark-extension-gfm-task-list-item';
import { mdxjs } from 'micromark-extension-mdxjs';
import type { Construct, Extension } from 'micromark-util-types';
import { admonitionNodes, admonitionSyntax } from './admonition.ts';
import { mathNodes, mathSyntax } from './math.ts';

/** `compiled` is MDX as its compiler reads it, where braces are JavaScript and need no mask. */
export type Reading = 'plain' | 'admonitions' | 'compiled';

/**
 * Bare addresses are tried at the start of every word, and tables at every line, which is much of the parser's
 * time. So each is switched on only for a post that could hold one.
 */
function bareLinks(source: string): Extension {
  const wanted = new Set<string | undefined>();
  if (/(?<!\]\()https?:\/\//i.test(source)) wanted.add('protocolAutolink');
  if (/(?<!\/)www\./i.test(source)) wanted.add('wwwAutolink');
  if (/\w@[\w-]+\.\w/.test(source)) wanted.add('emailAutolink');
  const entries = Object.entries(gfmAutolinkLiteral().text ?? {}).map(([code, constructs]) => {
    return [
      code,
      [constructs ?? []].flat().filter((construct: Construct) => wanted.has(construct.name)),
    ] as const;
  });
  return { text: Object.fromEntries(entries.filter(([, constructs]) => constructs.length > 0)) };
}

const noteDestination: Handle = function (token) {
  const node = this.stack.at(-1);
  if (node && node.type !== 'fragment')
    node.data = { ...node.data, destination: { start: token.start.offset, end: token.end.offset } };
  this.buffer();
};

const NODES: TreeExtension[] = [
  // GFM's second search for bare links makes nodes that have no position.
  ...gfmFromMarkdown().map((extension) => ({ ...extension, transforms: [] })),
  mathNodes,
  admonitionNodes,
  { enter: { resourceDestinationString: noteDestination, definitionDestinationString: noteDestination } },
];

/** The tree of a masked post. Only the `compiled` reading can throw. */
export function readMarkdown(source: string, reading: Reading): Root {
  const extensions = [
    bareLinks(source),
    gfmFootnote(),
    gfmStrikethrough({ singleTilde: false }),
    gfmTaskListItem(),
    mathSyntax(source),
  ];
  if (/-[ \t:]*\||\|[ \t:]*-/.test(source)) extensions.push(gfmTable());
  if (reading === 'admonitions') extensions.push(admonitionSyntax(source));
  if (reading === 'compiled') extensions.push(mdxjs());
  const mdastExtensions = reading === 'compiled' ? [NODES, mdxFromMarkdown()] : [NODES];
  return fromMarkdown(source, { extensions, mdastExtensions });
}
