import { readFileSync, statSync } from 'node:fs';
import { decode, type FileForm } from '../document/encoding.ts';
import { checkLimits, MAX_POST_BYTES } from '../document/limits.ts';
import { StetError } from '../document/stet-error.ts';
import { fileFault } from './faults.ts';

export interface PostFile {
  bytes: Uint8Array;
  text: string;
  form: FileForm;
}

function checkSize(size: number, name: string): void {
  if (size <= MAX_POST_BYTES) return;
  throw new StetError(`${name} is too large: Stet reviews posts of up to ${MAX_POST_BYTES / 1e6} MB.`);
}

export function postOf(bytes: Uint8Array, name: string): PostFile {
  checkSize(bytes.length, name);
  const { text, form } = decode(bytes, name);
  checkLimits(text, name);
  return { bytes, text, form };
}

/** `name` is the path as the user gave it. */
export function readPost(path: string, name: string = path): PostFile {
  try {
    const stats = statSync(path);
    // Reading a pipe or a device could wait for ever.
    if (!stats.isFile()) throw new StetError(`${name} is not a regular file.`);
    checkSize(stats.size, name);
    return postOf(readFileSync(path), name);
  } catch (error) {
    throw error instanceof StetError ? error : new StetError(`Cannot read ${name}: ${fileFault(error)}.`);
  }
}

/** In bytes. A post that cannot be read has none, and `readPost` says why. */
export function sizeOfPost(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}
