import type { ParserPlugin } from '@babel/parser';
import type { Program } from '@babel/types';
import { parseJavaScript } from '../../../document/code/javascript.ts';
import { messageOf } from '../../../document/stet-error.ts';
import type { SyntaxFault } from './parser.ts';

const PROPOSALS: ParserPlugin[] = [
  'decorators',
  'decoratorAutoAccessors',
  'explicitResourceManagement',
  'deprecatedImportAssert',
  'exportDefaultFrom',
  'v8intrinsic',
  'sourcePhaseImports',
  'deferredImportEvaluation',
];

/** Posts label JSX, TypeScript and Flow as `js`, so every dialect gets a try. */
const DIALECTS: ParserPlugin[][] = [['jsx', 'typescript'], ['typescript'], ['jsx', 'flow']];

/**
 * The faults that Babel reads past and that are wrong wherever the code stands. The others, such as a name
 * declared twice, are usual in a block that shows several ways to do one thing.
 */
const ALWAYS_WRONG = new Set([
  'MissingSemicolon',
  'UnexpectedToken',
  'InvalidLhs',
  'UnterminatedString',
  'InvalidCoverInitializedName',
  'UnexpectedKeyword',
]);

function read(code: string, dialect: ParserPlugin[]): Program | SyntaxFault {
  const fault = (message: string, offset: number): SyntaxFault => ({
    offset,
    message: message.replace(/\.? \(\d+:\d+\)$/, ''),
  });
  try {
    const { program, errors } = parseJavaScript(code, [...dialect, ...PROPOSALS]);
    const error = errors.find(({ reasonCode }) => ALWAYS_WRONG.has(reasonCode));
    return error ? fault(error.message, error.pos) : program;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return fault(messageOf(error), 'pos' in error ? Number(error.pos) : 0);
  }
}

function readAnyDialect(code: string): Program | SyntaxFault {
  let furthest: SyntaxFault = { offset: -1, message: '' };
  for (const dialect of DIALECTS) {
    const result = read(code, dialect);
    if ('type' in result) return result;
    if (result.offset > furthest.offset) furthest = result;
  }
  return furthest;
}

let last: { code: string; result: Program | SyntaxFault } | undefined;

/** The tree, or else the fault of the dialect that read furthest. Two checks read each cell, one after the other. */
export function readJavaScript(code: string): Program | SyntaxFault {
  if (last?.code !== code) last = { code, result: readAnyDialect(code) };
  return last.result;
}

export function findJavaScriptFault(code: string): SyntaxFault | null {
  const result = readJavaScript(code);
  return 'type' in result ? null : result;
}
