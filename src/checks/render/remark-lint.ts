import type { Nodes, Root, RootContent } from 'mdast';
import { type Pluggable, unified } from 'unified';
import { VFile } from 'vfile';

export interface Complaint {
  node: Nodes;
  /** The earlier node that it clashes with. */
  earlier: Nodes | undefined;
}

function nodeOf(message: unknown): Nodes | undefined {
  return (message as { ancestors?: Nodes[] } | undefined)?.ancestors?.at(-1);
}

/** Runs one of remark-lint's rules on the nodes that concern it. The wording and the fix are left to the caller. */
export function lint(rule: Pluggable, children: RootContent[]): Complaint[] {
  if (children.length === 0) return [];
  const file = new VFile();
  const tree: Root = { type: 'root', children };
  unified().use([rule]).runSync(tree, file);
  return file.messages.flatMap((message) => {
    const node = nodeOf(message);
    return node ? [{ node, earlier: nodeOf(message.cause) }] : [];
  });
}
