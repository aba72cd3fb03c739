import { parse, type ParserPlugin } from '@babel/parser';
import type { Node, Program } from '@babel/types';

/** Parses code as posts show it: a script, a module or the inside of a function. Throws on what it cannot read. */
export function parseJavaScript(
  code: string,
  plugins: ParserPlugin[] = [],
): { program: Program; errors: { reasonCode: string; message: string; pos: number }[] } {
  const { program, errors } = parse(code, {
    sourceType: 'unambiguous',
    errorRecovery: true,
    attachComment: false,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
    allowImportExportEverywhere: true,
    allowSuperOutsideMethod: true,
    allowUndeclaredExports: true,
    plugins,
  });
  return { program, errors: errors ?? [] };
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

/** Every node of a tree with its parent, parents first and in the code's order. */
export function* nodesOf(root: Node): Generator<[Node, Node | null]> {
  const stack: [Node, Node | null][] = [[root, null]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    yield next;
    const [node] = next;
    for (const child of Object.values(node).flat().filter(isNode).toReversed()) stack.push([child, node]);
  }
}

/** The names that a declaration's left side brings into being. */
export function namesInPattern(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((each) =>
        namesInPattern(each.type === 'RestElement' ? each : each.value),
      );
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesInPattern);
    case 'RestElement':
      return namesInPattern(pattern.argument);
    case 'AssignmentPattern':
      return namesInPattern(pattern.left);
    default:
      return [];
  }
}
