import { printParseErrorCode, visit } from 'jsonc-parser';
import type { SyntaxFault } from './parser.ts';

/** Comments pass, as posts use them to explain. */
export function findJsonFault(code: string, allowTrailingComma = false): SyntaxFault | null {
  let first: SyntaxFault | null = null;
  const onError = (error: number, offset: number): void => {
    first ??= {
      offset,
      message: printParseErrorCode(error).replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
    };
  };
  visit(code, { onError }, { allowTrailingComma, allowEmptyContent: true });
  return first;
}
