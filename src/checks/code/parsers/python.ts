import { PositionEncoding, Workspace, type Diagnostic } from '@astral-sh/ruff-wasm-nodejs';
import type { Range } from '../../../document/finding.ts';
import { lineStarts } from '../../../document/lines.ts';
import type { SyntaxFault } from './parser.ts';

// From 3.14 on, Python 2's `except Error, name:` parses, with another meaning. Newer syntax is let through below.
const workspace = new Workspace({ 'target-version': 'py313', lint: { select: [] } }, PositionEncoding.Utf16);

/** Complaints about a version or about the code's surroundings, which a post need not show. */
const NOT_FAULTS =
  /^Cannot use .* on Python|outside (?:of )?(?:an? )?(?:async\w* )?(?:function|loop)|nonlocal|__future__/;

export function findPythonFault(code: string): SyntaxFault | null {
  const starts = lineStarts(code);
  const faults = (workspace.check(code) as Diagnostic[])
    .filter(({ message }) => !NOT_FAULTS.test(message))
    .map(({ message, start_location: { row, column } }) => ({
      message,
      offset: (starts[row - 1] ?? code.length) + column - 1,
    }));
  const [first] = faults.toSorted((a, b) => a.offset - b.offset);
  return first ? { ...first, count: faults.length } : null;
}

export interface Token extends Range {
  kind: string;
  text: string;
}

/** Ruff's tokens, less comments and the line breaks within brackets. Code with errors has tokens too. */
export function pythonTokens(code: string): Token[] {
  // Ruff counts bytes, so each unit outside ASCII is handed over as one letter.
  const listing = workspace.tokens(code.replace(/[\u0080-\uffff]/g, 'x'));
  return [...listing.matchAll(/^ +(\w+) (\d+)\.\.(\d+)/gm)]
    .map(([, kind = '', start, end]) => ({
      kind,
      start: Number(start),
      end: Number(end),
      text: code.slice(Number(start), Number(end)),
    }))
    .filter(({ kind }) => kind !== 'Comment' && kind !== 'NonLogicalNewline');
}
