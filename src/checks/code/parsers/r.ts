import type { Node } from 'web-tree-sitter';
import type { CodeTools, SyntaxFault } from './parser.ts';
import { firstError, loadGrammar, type ReadTree } from './tree-sitter.ts';

export interface RParser {
  read: ReadTree;
  findFault(code: string): SyntaxFault | null;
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

export async function loadRParser(tools: CodeTools): Promise<RParser> {
  const read = await loadGrammar('r', tools);
  return { read, findFault: (code) => read(code, (root) => firstError(root) ?? firstRunOn(root, code)) };
}
