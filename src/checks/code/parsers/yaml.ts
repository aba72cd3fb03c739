import { parseAllDocuments } from 'yaml';
import type { SyntaxFault } from './parser.ts';

/** A key may come twice, as a post often shows two ways to set it. Tags are the reading program's business. */
export function findYamlFault(code: string): SyntaxFault | null {
  const error = parseAllDocuments(code, { uniqueKeys: false, prettyErrors: false, strict: false })
    .flatMap((document) => document.errors)
    .find(({ code: kind }) => kind !== 'TAG_RESOLVE_FAILED');
  return error ? { offset: error.pos[0], message: error.message } : null;
}
