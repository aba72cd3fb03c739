/** A Jupyter notebook's cells, each character with its place in the JSON. */
import { findNodeAtLocation, type Node, type ParseError, parseTree } from 'jsonc-parser';
import type { Range } from '../finding.ts';
import { messageOf, StetError } from '../stet-error.ts';

/** Text that a notebook holds as one string, or as a list of lines. */
export interface Source {
  text: string;
  /** For each UTF-16 unit of `text`, where it is written. An escape is several units long. */
  starts: number[];
  ends: number[];
  /** What stands between two strings of the list; `null` if it is one string. */
  separator: string | null;
  /** From within its first string to within its last; `null` if it has none. */
  within: Range | null;
}

export interface Cell extends Range {
  type: string;
  source: Source;
  /** What it printed or returned, and then any error. */
  outputs: Source[];
  error: string | null;
  /** `data:` addresses of what it drew. */
  pictures: string[];
  tags: string[];
}

export interface Notebook {
  language: string;
  cells: Cell[];
}

const UNIT = /\\u[\da-fA-F]{4}|\\[^]|[^]/g;

/** By its keys alone, so that a damaged notebook is not taken for Markdown. */
export function isNotebook(text: string): boolean {
  return (
    /^\s*\{\s*"(?:cells|metadata|nbformat|nbformat_minor|worksheets)"\s*:/.test(text.slice(0, 200)) &&
    /"(?:cells|worksheets)"\s*:\s*\[/.test(text)
  );
}

function at(node: Node | undefined, ...path: string[]): Node | undefined {
  return node && findNodeAtLocation(node, path);
}

function stringsOf(node: Node | undefined): Node[] {
  return (node?.type === 'array' ? (node.children ?? []) : node ? [node] : []).filter(
    ({ type }) => type === 'string',
  );
}

function textOf(node: Node | undefined): string {
  return stringsOf(node)
    .map(({ value }) => value as string)
    .join('');
}

function sourceOf(json: string, node: Node | undefined): Source {
  const strings = stringsOf(node);
  const source: Source = { text: textOf(node), starts: [], ends: [], separator: null, within: null };
  for (const { offset, length } of strings) {
    for (const { 0: unit, index } of json.slice(offset + 1, offset + length - 1).matchAll(UNIT)) {
      source.starts.push(offset + 1 + index);
      source.ends.push(offset + 1 + index + unit.length);
    }
  }
  const [first, last] = [strings[0], strings.at(-1)];
  if (first && last) source.within = { start: first.offset + 1, end: last.offset + last.length - 1 };
  if (node && first && first !== node) source.separator = `",${json.slice(node.offset + 1, first.offset)}"`;
  return source;
}

function cellOf(json: string, node: Node): Cell {
  const outputs = at(node, 'outputs')?.children ?? [];
  const drawn = (output: Node): string[] =>
    ['image/png', 'image/jpeg', 'image/gif'].flatMap((type) => {
      const data = textOf(at(output, 'data', type)).replace(/[^\w+/=]/g, '');
      return data ? `data:${type};base64,${data}` : [];
    });
  const printed = (output: Node): Node | undefined => {
    if (textOf(at(output, 'name')) === 'stdout') return at(output, 'text');
    // Beside a picture or a table, the plain text is a placeholder that no reader sees.
    return at(output, 'data')?.children?.length === 1 ? at(output, 'data', 'text/plain') : undefined;
  };
  const failed = outputs.find((output) => textOf(at(output, 'output_type')) === 'error');
  return {
    start: node.offset,
    end: node.offset + node.length,
    type: textOf(at(node, 'cell_type')),
    source: sourceOf(json, at(node, 'source')),
    outputs: outputs
      .map((output) => sourceOf(json, printed(output)))
      .filter(({ text }) => text.trim() !== ''),
    error: failed ? `${textOf(at(failed, 'ename'))}: ${textOf(at(failed, 'evalue'))}` : null,
    pictures: outputs.flatMap(drawn),
    tags: stringsOf(at(node, 'metadata', 'tags')).map(({ value }) => value as string),
  };
}

function treeOf(json: string, name: string): Node | undefined {
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(json, errors, { disallowComments: true });
  } catch {
    throw new StetError(`${name} is a notebook whose JSON nests too deep to read.`);
  }
  if (!errors[0]) return root;
  const line = json.slice(0, errors[0].offset).split(/\r\n?|\n/).length;
  throw new StetError(`${name} is a notebook whose JSON is broken at line ${line}.`);
}

export function readNotebook(json: string, name = 'This post'): Notebook {
  const root = treeOf(json, name);
  const cells = at(root, 'cells');
  if (cells?.type !== 'array')
    throw new StetError(`${name} is a notebook in an old format: open it in Jupyter and save it again.`);
  const named =
    textOf(at(root, 'metadata', 'kernelspec', 'language')) ||
    textOf(at(root, 'metadata', 'language_info', 'name'));
  return {
    language: /^[\w+#-]+/.exec(named.toLowerCase())?.[0] ?? 'python',
    cells: (cells.children ?? []).map((cell) => cellOf(json, cell)),
  };
}

/** Why a notebook's draft cannot be saved; `null` if it can, or if the post is no notebook. */
export function notebookFault(original: string, draft: string): string | null {
  try {
    if (isNotebook(original)) readNotebook(draft, 'The draft');
    return null;
  } catch (error) {
    return `${messageOf(error)} Nothing was written: take back the change there.`;
  }
}
