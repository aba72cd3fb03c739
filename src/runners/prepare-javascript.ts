import type { ImportDeclaration, Node, Statement } from '@babel/types';
import { namesInPattern, nodesOf, parseJavaScript } from '../document/code/javascript.ts';
import { applyEdits } from '../document/edits.ts';
import type { Edit } from '../document/finding.ts';

function declaredBy(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => namesInPattern(id));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return node.id ? [node.id.name] : [];
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => local.name);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return declaredBy(node.declaration);
    default:
      return [];
  }
}

function importAsCall({ source, specifiers, attributes }: ImportDeclaration): string {
  const from = JSON.stringify(source.value);
  const options = attributes?.length
    ? `, { with: { type: ${JSON.stringify(attributes[0]?.value.value)} } }`
    : '';
  const module = `await import(${from}${options})`;
  const bindings = specifiers.map((each) => {
    if (each.type === 'ImportNamespaceSpecifier') return `const ${each.local.name} = ${module};`;
    const imported =
      each.type === 'ImportDefaultSpecifier'
        ? 'default'
        : each.imported.type === 'Identifier'
          ? each.imported.name
          : each.imported.value;
    const name = JSON.stringify(imported);
    return `const ${each.local.name} = __stet.exports(${module}, [${name}], ${from})[${name}];`;
  });
  return bindings.join(' ') || `${module};`;
}

/** An import becomes a call and an export its declaration, on as many lines as before. */
function withoutModuleSyntax(code: string, node: Statement): Edit[] {
  const start = node.start ?? 0;
  const replace = (end: number | null | undefined, text: string): Edit[] => [
    { start, end: end ?? start, replacement: text + code.slice(start, end ?? start).replace(/[^\n]/g, '') },
  ];
  if (node.type === 'ImportDeclaration') return replace(node.end, importAsCall(node));
  if (node.type === 'ExportAllDeclaration') return replace(node.end, ';');
  if (node.type !== 'ExportNamedDeclaration' && node.type !== 'ExportDefaultDeclaration') return [];
  if (!node.declaration) return replace(node.end, ';');
  if (declaredBy(node).length > 0) return replace(node.declaration.start, ';');
  return replace(
    start + (/^export\s+default/.exec(code.slice(start))?.[0].length ?? 0),
    ';exports.default =',
  );
}

/**
 * A cell as an async function, one line lower. It keeps its own scope, so `const` still means what it says, and
 * lends its names to later cells. Code that does not parse is left for Node to refuse.
 */
export function prepareJavaScript(code: string): string {
  let program;
  try {
    ({ program } = parseJavaScript(code));
  } catch {
    return `(async () => {\n${code}\n})`;
  }
  const edits = program.body.flatMap((node) => withoutModuleSyntax(code, node));
  const isStrict = edits.length > 0 || program.directives.some(({ value }) => value.value === 'use strict');
  for (const [node] of nodesOf(program)) {
    if (node.type === 'MetaProperty' && node.meta.name === 'import')
      edits.push({ start: node.start ?? 0, end: node.end ?? 0, replacement: '__stet.meta' });
  }
  if (program.interpreter) edits.push({ start: 0, end: 2, replacement: '//' });
  const last = program.body.at(-1) ?? program.directives.at(-1);
  if (last?.type === 'ExpressionStatement' || last?.type === 'Directive') {
    const [start, end] = [last.start ?? 0, (last.end ?? 0) - (code[(last.end ?? 0) - 1] === ';' ? 1 : 0)];
    edits.push({ start, end: start, replacement: ';return [(' }, { start: end, end, replacement: ')]' });
  }
  const shared = program.body
    .flatMap(declaredBy)
    .map((name) => `${name}: [() => ${name}, (__value) => { ${name} = __value; }]`);
  return `(async () => { ${isStrict ? "'use strict';" : ''} __stet.share({ ${shared.join(', ')} });\n${applyEdits(code, edits)}\n})`;
}
