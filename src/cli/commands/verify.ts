import { readFile } from 'node:fs/promises';
import { counted } from '../../document/words/counted.ts';
import { visibleLine } from '../../document/words/visible-text.ts';
import { decode } from '../../document/encoding.ts';
import { StetError } from '../../document/stet-error.ts';
import { replayRecord } from '../../service/hosts/records.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import type { Format } from '../options.ts';
import { printJson, printLines, warn } from '../print/output.ts';

const READ_FAULTS: Record<string, string> = { ENOENT: 'does not exist', EISDIR: 'is a folder, not a record' };

/** Decoded like a post, since a shell's `>` may have written it as UTF-16 or with a BOM. */
async function readRecord(path: string): Promise<string> {
  const bytes = await readFile(path).catch(({ code = '' }: NodeJS.ErrnoException) => {
    throw new StetError(`${path} ${READ_FAULTS[code] ?? `cannot be read (${code})`}.`);
  });
  try {
    return decode(bytes, path).text;
  } catch {
    throw new StetError(`${path} is a binary file, not a record.`);
  }
}

export async function run({ format }: { format: Format }, path: string): Promise<ExitCode> {
  const verdict = replayRecord(await readRecord(path));
  if (format === 'json') printJson(verdict);
  if (!verdict.holds) {
    warn(`${path} does not hold: ${verdict.reason}.`);
    return EXIT.no;
  }
  if (format === 'text') {
    const { post, applied, rejected, before, after } = verdict;
    printLines([
      `The record of ${visibleLine(post)} holds: ${counted(applied, 'edit')} made, ${rejected} rejected.`,
      `SHA-256 before  ${before}`,
      `SHA-256 after   ${after}`,
    ]);
  }
  return EXIT.ok;
}
