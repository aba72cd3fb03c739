import {
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  statSync,
  type Stats,
} from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';

function orNull<T>(read: () => T): T | null {
  try {
    return read();
  } catch {
    return null;
  }
}

export const statOf = (path: string): Stats | null => orNull(() => statSync(path));
export const realPathOf = (path: string): string | null => orNull(() => realpathSync(path));
export const namesIn = (folder: string): string[] => orNull(() => readdirSync(folder)) ?? [];

/** Windows refuses to `stat` the alias by which the Store, or Python's Install Manager, offers a program. */
export function isProgram(path: string): boolean {
  const stats = statOf(path);
  return stats ? stats.isFile() : process.platform === 'win32' && orNull(() => lstatSync(path)) !== null;
}

/** A small plain file's text, or else nothing: a pipe or a device would never end. */
export function textOf(path: string): string {
  const stats = statOf(path);
  return stats?.isFile() && stats.size < 1_000_000 ? (orNull(() => readFileSync(path, 'utf8')) ?? '') : '';
}

/** A folder is within itself. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Opening such a folder to the code would open all of the user's files. */
export function holdsHome(folder: string): boolean {
  return isWithin(realPathOf(folder) ?? folder, realPathOf(homedir()) ?? homedir());
}

const linkTargetOf = (path: string): string | null =>
  orNull(() => resolve(dirname(path), readlinkSync(path)));

/** The path, and each one that its symbolic links lead through. */
export function linkChain(path: string): string[] {
  const chain = [path];
  for (let next = linkTargetOf(path); next && chain.length < 20; next = linkTargetOf(next)) chain.push(next);
  return chain;
}
