import { parse, TomlError } from 'smol-toml';
import { lineStarts } from '../../../document/lines.ts';
import type { SyntaxFault } from './parser.ts';

/** A key may come twice, as a post often shows two ways to set it. */
export function findTomlFault(code: string): SyntaxFault | null {
  try {
    parse(code, { integersAsBigInt: 'asNeeded' });
    return null;
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const message = error.message.split('\n', 1)[0]?.replace('Invalid TOML document: ', '') ?? '';
    if (message.includes('redefine')) return null;
    return { offset: (lineStarts(code)[error.line - 1] ?? 0) + error.column - 1, message };
  }
}
