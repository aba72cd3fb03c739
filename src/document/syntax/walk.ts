import type { Nodes, Parents } from 'mdast';

/** Visits a node and all below it in the order of the source. Returning `false` skips a node's children. */
export function walk(
  node: Nodes,
  visit: (node: Nodes, parent: Parents | null) => boolean | void,
  parent: Parents | null = null,
): void {
  if (visit(node, parent) === false || !('children' in node)) return;
  for (const child of node.children) walk(child, visit, node);
}
