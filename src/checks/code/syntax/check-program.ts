import type { Node } from 'web-tree-sitter';
import type { CodeBlock } from '../../../document/code-block.ts';
import { meantToFail } from '../../../document/code/intent.ts';
import { lineOf, lineRange, toPostRange } from '../../../document/code/snippet.ts';
import type { Flag } from '../../../document/finding.ts';
import type { CodeTools } from '../parsers/parser.ts';
import { firstError, loadGrammar } from '../parsers/tree-sitter.ts';
import { syntaxError } from '../rules/syntax-error.ts';
import type { ProgramLanguage } from './whole-programs.ts';

/** How many characters are parsed in the search for a cure. */
const CURE_BUDGET = 600_000;
const PAIRS = ['{}', '()', '[]'];

interface Cure {
  /** From 0. */
  line: number;
  /** What stands in for the line. */
  text: string;
  cause: string;
}

function tokensOf(root: Node): Node[] {
  const tokens: Node[] = [];
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (node.childCount > 0 && !node.type.includes('comment')) stack.push(...node.children);
    else if (!node.isMissing) tokens.push(node);
  }
  return tokens;
}

/** The kind of bracket that does not pair up, and where each line's closing comment starts. */
function survey(root: Node): { odd: string | undefined; comments: Map<number, number> } {
  const tokens = tokensOf(root);
  const count = (mark = ''): number => tokens.filter(({ type }) => type === mark).length;
  const comments = tokens.filter(({ type }) => type.includes('comment'));
  return {
    odd: PAIRS.find(([open, close]) => count(open) !== count(close)),
    comments: new Map(comments.map(({ startPosition }) => [startPosition.row, startPosition.column])),
  };
}

function curesFor(line: number, whole: string, comment: number | undefined, endings: string[]): Cure[] {
  const code = whole.slice(0, comment).trimEnd();
  // A word alone on its line is a macro or a label, which the grammar cannot know.
  if (/^\s*(?:#|$)|^\s*[A-Z_]+(?:\(.*\))?$/.test(code)) return [];
  const rest = whole.slice(code.length);
  const [, head = code, tail = ''] = /^(.*?)(;| \{)$/.exec(code) ?? [];
  const lacks = (mark: string): string => `a “${mark.replace(/^[;\s]+(?=\S)/, '')}” seems to be missing`;
  return [
    ...endings.map((mark) => ({ line, text: code + mark + rest, cause: lacks(mark) })),
    ...(tail ? [{ line, text: `${head})${tail}${rest}`, cause: lacks(')') }] : []),
    ...(tail ? [{ line, text: head.replace(/\)*$/, '"$&') + tail + rest, cause: lacks('"') }] : []),
    ...(head.endsWith(')')
      ? [{ line, text: head.slice(0, -1) + tail + rest, cause: 'there is one “)” too many' }]
      : []),
  ];
}

const indentOf = (line = ''): number => line.search(/\S|$/);

/** It stops in the middle of its last function, which the post may well go on with. */
function isCut(lines: string[]): boolean {
  const last = lines.findLast((line) => line.trim() !== '') ?? '';
  return /[{(,]$/.test(last.trimEnd()) || (indentOf(last) > 0 && !/^\s*(?:\}|return\b)/.test(last));
}

/**
 * A grammar lags behind its language and knows no macros, so its word alone is not taken. An error counts only
 * if one mark more or less makes the whole program parse, or if its brackets do not pair up.
 */
export async function checkProgram(
  block: CodeBlock,
  { name, grammar, endings }: ProgramLanguage,
  tools: CodeTools,
): Promise<Flag[]> {
  const code = `${block.body.text}\n`;
  const read = await loadGrammar(grammar, tools);
  const fault = read(code, firstError);
  const lines = code.split('\n');
  if (!fault || (grammar !== 'bash' && isCut(lines))) return [];
  const at = lineOf(code, fault.offset) - 1;
  const cell = { code: block.body, shown: null, hasMagics: false };
  if (meantToFail({ ...block, language: grammar === 'bash' ? 'r' : 'javascript' }, cell, at + 1, []))
    return [];

  const { odd, comments } = read(code, survey);
  // A line that the next is indented under, with nothing to open a block, is the likeliest place.
  const remoteness = ({ line, text }: Cure): number =>
    /(?: \{|; then|; do)\s*(?:\/\/.*|#.*)?$/.test(text) && indentOf(lines[line + 1]) > indentOf(lines[line])
      ? Math.abs(line - at) / 1000
      : 1 + Math.abs(line - at);
  const cure = lines
    .flatMap((text, line) => curesFor(line, text, comments.get(line), endings))
    .toSorted((a, b) => remoteness(a) - remoteness(b))
    .slice(0, CURE_BUDGET / code.length)
    .find(({ line, text }) => !read(lines.with(line, text).join('\n'), (root) => root.hasError));
  // Branches of the preprocessor, and a shell's `case`, leave brackets unpaired in sound code.
  const cause =
    cure?.cause ??
    (odd && grammar !== 'bash' && !/^\s*# ?(?:if|define.*[{}\\])/m.test(code)
      ? `its “${odd[0]}” and “${odd[1]}” do not pair up`
      : null);
  if (!cause) return [];
  return [
    {
      ...toPostRange(block.body, lineRange(code, (cure?.line ?? at) + 1)),
      category: 'code',
      rule: syntaxError.id,
      message: `This is not valid ${name}: ${cause}.`,
      replacement: null,
      // A block may end in many places and still parse.
      alternatives: cure && !cure.text.includes('\n') ? [cure.text.trim()] : [],
    },
  ];
}
