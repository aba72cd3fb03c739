import { gunzipSync } from 'node:zlib';
import { Language, Parser, type Node } from 'web-tree-sitter';
import type { CodeTools, SyntaxFault } from './parser.ts';

/** Parses some code. The tree lives only for the call. */
export type ReadTree = <T>(code: string, use: (root: Node) => T) => T;

export function firstError(root: Node): SyntaxFault | null {
  if (!root.hasError) return null;
  let node = root;
  for (let child; (child = node.children.find((each) => each.hasError || each.isMissing));) node = child;
  if (node.isMissing) return { offset: node.startIndex, message: `Expected “${node.type}”` };
  return { offset: node.startIndex, message: 'Unexpected or unfinished code' };
}

let started: Promise<void> | undefined;

async function load(grammar: string, tools: CodeTools): Promise<ReadTree> {
  await (started ??= Parser.init());
  const parser = new Parser();
  parser.setLanguage(
    await Language.load(gunzipSync(tools.readResource(`code/tree-sitter-${grammar}.wasm.gz`))),
  );
  return (code, use) => {
    const tree = parser.parse(code);
    if (!tree) throw new Error('The parser gave no result.');
    try {
      return use(tree.rootNode);
    } finally {
      tree.delete();
    }
  };
}

const loaded = new Map<string, Promise<ReadTree>>();

/** Each grammar is loaded by the first block that needs it. */
export function loadGrammar(grammar: string, tools: CodeTools): Promise<ReadTree> {
  const loading =
    loaded.get(grammar) ??
    load(grammar, tools).catch((error: unknown) => {
      loaded.delete(grammar);
      throw error;
    });
  loaded.set(grammar, loading);
  return loading;
}
