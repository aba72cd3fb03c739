import { Language, Parser, type Node } from 'web-tree-sitter';
import type { CodeTools, SyntaxFault } from './parser.ts';

export interface RParser {
  /** The tree lives only for the call. */
  read<T>(code: string, use: (root: Node) => T): T;
  findFault(code: string): SyntaxFault | null;
}

function firstError(root: Node): SyntaxFault | null {
  if (!root.hasError) return null;
  let node = root;
  for (let child; (child = node.children.find((each) => each.hasError || each.isMissing));) node = child;
  if (node.isMissing) return { offset: node.startIndex, message: `Expected “${node.type}”` };
  return { offset: node.startIndex, message: 'Unexpected or unfinished code' };
}

/** The grammar lets two expressions share a line, which R does not. */
function firstRunOn(root: Node, code: string): SyntaxFault | null {
  for (const parent of [root, ...root.descendantsOfType('braced_expression')]) {
    const parts = parent.namedChildren.filter((each) => each.type !== 'comment');
    const second = parts.find(
      (each, index) => index > 0 && !/[\n;]/.test(code.slice(parts[index - 1]?.endIndex, each.startIndex)),
    );
    if (second) return { offset: second.startIndex, message: 'Unexpected symbol' };
  }
  return null;
}

async function load(tools: CodeTools): Promise<RParser> {
  await Parser.init();
  const parser = new Parser();
  parser.setLanguage(await Language.load(tools.readResource('code/tree-sitter-r.wasm')));
  const read = <T>(code: string, use: (root: Node) => T): T => {
    const tree = parser.parse(code);
    if (!tree) throw new Error('The R parser gave no result.');
    try {
      return use(tree.rootNode);
    } finally {
      tree.delete();
    }
  };
  return { read, findFault: (code) => read(code, (root) => firstError(root) ?? firstRunOn(root, code)) };
}

let loaded: Promise<RParser> | undefined;

export function loadRParser(tools: CodeTools): Promise<RParser> {
  loaded ??= load(tools).catch((error: unknown) => {
    loaded = undefined;
    throw error;
  });
  return loaded;
}
