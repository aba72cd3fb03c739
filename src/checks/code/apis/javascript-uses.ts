import type { Node } from '@babel/types';
import { namesInPattern, nodesOf } from '../../../document/code/javascript.ts';
import type { Edit, Range } from '../../../document/finding.ts';
import { readJavaScript } from '../parsers/javascript.ts';
import type { Use, UseReader } from './use.ts';

const GLOBALS = ['Buffer', 'process'];

const rangeOf = (node: Node): Range => ({ start: node.start ?? 0, end: node.end ?? 0 });
const moduleName = (specifier: string): string => specifier.replace(/^node:/, '');

export class JavaScriptUses implements UseReader {
  /** Each local name's full name; `null` for a name that is the post's own. */
  private readonly names = new Map<string, string | null>(GLOBALS.map((name) => [name, name]));

  private spell(name: string): string | null {
    const [root = ''] = name.split('.');
    if (/^[A-Z]/.test(root))
      return (this.names.get(root) ?? root) === root && this.names.get(root) !== null ? name : null;
    const [alias, full] =
      [...this.names].find(([, each]) => each !== null && `${name}.`.startsWith(`${each}.`)) ?? [];
    return alias && full ? alias + name.slice(full.length) : null;
  }

  private fullName(node: Node | null | undefined, depth = 0): string | null {
    if (node?.type === 'Identifier') return this.names.get(node.name) ?? null;
    if (
      node?.type === 'CallExpression' &&
      node.callee.type === 'Identifier' &&
      node.callee.name === 'require'
    ) {
      return node.arguments[0]?.type === 'StringLiteral' ? moduleName(node.arguments[0].value) : null;
    }
    if (
      node?.type !== 'MemberExpression' ||
      node.computed ||
      node.property.type !== 'Identifier' ||
      depth > 4
    )
      return null;
    const owner = this.fullName(node.object, depth + 1);
    return owner && `${owner}.${node.property.name}`;
  }

  private bind(local: string, full: string | null): void {
    this.names.set(local, full === 'buffer.Buffer' ? 'Buffer' : full);
  }

  private noteNames(node: Node): void {
    if (node.type === 'ImportDeclaration') {
      const module = moduleName(node.source.value);
      for (const each of node.specifiers) {
        const member =
          each.type === 'ImportSpecifier' && each.imported.type === 'Identifier'
            ? `.${each.imported.name}`
            : '';
        this.bind(each.local.name, module + member);
      }
    } else if (node.type === 'VariableDeclarator') {
      const full = this.fullName(node.init);
      for (const name of namesInPattern(node.id))
        this.bind(name, node.id.type === 'Identifier' ? full : null);
      for (const each of full && node.id.type === 'ObjectPattern' ? node.id.properties : []) {
        if (
          each.type === 'ObjectProperty' &&
          each.key.type === 'Identifier' &&
          each.value.type === 'Identifier'
        ) {
          this.bind(each.value.name, `${full}.${each.key.name}`);
        }
      }
    } else {
      if ('params' in node)
        for (const name of (node.params as Node[]).flatMap(namesInPattern)) this.bind(name, null);
      if ((node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') && node.id)
        this.bind(node.id.name, null);
    }
  }

  read(code: string): Use[] {
    const program = readJavaScript(code);
    if (!('type' in program)) return [];
    const uses: Use[] = [];
    for (const [node, parent] of nodesOf(program)) {
      this.noteNames(node);
      const isCalled =
        (parent?.type === 'CallExpression' || parent?.type === 'NewExpression') && parent.callee === node;
      const name = isCalled || node.type === 'MemberExpression' ? this.fullName(node) : null;
      if (!name) continue;
      const { end } = rangeOf(node);
      const start = isCalled && parent.type === 'NewExpression' ? rangeOf(parent).start : rangeOf(node).start;
      const call = isCalled ? { keywords: [], inside: code.slice(end + 1, rangeOf(parent).end - 1) } : null;
      const rename = (to: string): Edit | null => {
        const replacement = this.spell(to);
        return replacement === null ? null : { start, end, replacement };
      };
      uses.push({ kind: 'name', name, start, end, call, rename });
    }
    return /if \(!?Buffer\.(?:from|alloc)/.test(code) ? uses.map((use) => ({ ...use, guarded: true })) : uses;
  }
}
