/** Where a finding is, in the terms that CI services use. */
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Finding } from '../../service/contract.ts';
import { lineStarts, positionAt } from '../../document/lines.ts';

/** The path from a folder, with forward slashes; `null` if the file is not inside it. */
export function pathWithin(folder: string, path: string): string | null {
  const way = relative(folder, resolve(path));
  return isAbsolute(way) || way.split(sep)[0] === '..' ? null : way.replaceAll(sep, '/') || '.';
}

/** The position just after a finding's text. */
export function endOf({ line, column, original }: Finding): { endLine: number; endColumn: number } {
  const end = positionAt(lineStarts(original), original.length);
  return { endLine: line + end.line - 1, endColumn: end.line === 1 ? column + end.column - 1 : end.column };
}

/** A fix ranks above a query, and a fault in code, page or link above one in the words. */
export function levelOf({ category, replacement }: Finding): 'error' | 'warning' | 'note' {
  const isWords = category === 'spelling' || category === 'grammar' || category === 'style';
  if (replacement === null) return isWords ? 'note' : 'warning';
  return isWords ? 'warning' : 'error';
}
