import { existsSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { applyEdits, createScanner, findNodeAtLocation, modify, parseTree } from 'jsonc-parser';
import type { StyleChange } from '../document/house-style.ts';
import { lineEndAt } from '../document/lines.ts';
import { messageOf, StetError } from '../document/stet-error.ts';
import { parseSettings, readSettings } from './word-lists.ts';

function settingsOf({ dialect, conventions = {}, terms = {} }: StyleChange): [string[], string | null][] {
  const all = [
    [['dialect'], dialect],
    ...Object.entries(conventions).map(([name, choice]) => [['conventions', name], choice]),
    ...Object.entries(terms).map(([avoided, preferred]) => [['terms', avoided], preferred]),
  ] as [string[], string | null | undefined][];
  return all.filter((setting): setting is [string[], string | null] => setting[1] !== undefined);
}

/** The library would take the comment before a setting away with it. */
function without(text: string, path: string[]): string {
  const root = parseTree(text);
  const setting = root && findNodeAtLocation(root, path)?.parent;
  if (!setting) return text;
  const commaAfter = ({ offset, length }: typeof setting): number | undefined => {
    const scanner = createScanner(text, true);
    scanner.setPosition(offset + length);
    scanner.scan();
    return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined;
  };
  const earlier = setting.parent?.children?.findLast(({ offset }) => offset < setting.offset);
  const comma = commaAfter(setting) ?? (earlier && commaAfter(earlier));
  const end = setting.offset + setting.length;
  const endsLine = /^,?[ \t]*(?:[\r\n]|\})/.test(text.slice(end));
  const offset = endsLine ? text.slice(0, setting.offset).search(/(?:\r?\n)?[ \t]*$/) : setting.offset;
  return applyEdits(text, [
    { offset, length: end - offset, content: '' },
    ...(comma === undefined ? [] : [{ offset: comma, length: 1, content: '' }]),
  ]);
}

function changed(text: string, change: StyleChange): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol: lineEndAt(text) };
  parseSettings(text);
  let result = text;
  for (const [path, value] of settingsOf(change)) {
    // A new setting goes first: at the end it would come between the last one and a comment on its line.
    const options = { formattingOptions, getInsertionIndex: () => 0 };
    result =
      value === null ? without(result, path) : applyEdits(result, modify(result, path, value, options));
  }
  return result;
}

function encoded(text: string, old: Buffer): Buffer {
  if (old[0] === 0xff) return Buffer.from(`\uFEFF${text}`, 'utf16le');
  if (old[0] === 0xfe) return Buffer.from(`\uFEFF${text}`, 'utf16le').swap16();
  return Buffer.from(old[0] === 0xef ? `\uFEFF${text}` : text);
}

/** Changes those settings alone: comments, other settings and the encoding stay. The file is made if need be. */
export function writeHouseStyle(path: string, change: StyleChange): void {
  const exists = existsSync(path);
  const real = exists ? realpathSync(path) : path;
  const temporary = `${real}.${process.pid}.tmp`;
  try {
    const old = readSettings(real);
    const text = changed(old?.trim() ? old : '{}\n', change);
    const bytes = old === null ? Buffer.from(text) : encoded(text, readFileSync(real));
    writeFileSync(temporary, bytes, { flush: true, ...(exists && { mode: statSync(real).mode }) });
    renameSync(temporary, real);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw new StetError(`The house style in ${path} was not changed: ${messageOf(error)}.`);
  }
}
