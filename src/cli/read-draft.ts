import { readFileSync, statSync } from 'node:fs';
import { decode } from '../document/encoding.ts';
import { MAX_POST_BYTES } from '../document/limits.ts';
import { messageOf, StetError } from '../document/stet-error.ts';

/** The text of a file that holds an edited draft, in whatever encoding its editor saved it. */
export function readDraft(path: string): string {
  try {
    if (statSync(path).size > MAX_POST_BYTES) throw new StetError(`${path} is too large to be a draft.`);
    return decode(readFileSync(path), path).text;
  } catch (error) {
    if (error instanceof StetError) throw error;
    // Node's message reads "CODE: reason, call 'path'".
    throw new StetError(`Cannot read ${path}: ${messageOf(error).replace(/^\w+: |, \w+( '.*)?$/g, '')}.`);
  }
}
