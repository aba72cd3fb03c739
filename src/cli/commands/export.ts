import { statSync, writeFileSync } from 'node:fs';
import { StetError } from '../../document/stet-error.ts';
import type { ExportKind } from '../../service/contract.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { paintPatchLine } from '../print/diff.ts';
import { printFile, tell } from '../print/output.ts';
import { withService } from '../with-service.ts';

function isSameFile(first: string, second: string): boolean {
  try {
    const [a, b] = [statSync(first, { bigint: true }), statSync(second, { bigint: true })];
    return a.ino === b.ino && a.dev === b.dev;
  } catch {
    return false;
  }
}

function write(path: string, bytes: Uint8Array): void {
  try {
    writeFileSync(path, bytes);
  } catch (error) {
    throw new StetError(`${path} could not be written (${(error as NodeJS.ErrnoException).code}).`);
  }
  tell(`Written to ${path}.`);
}

export async function run(
  { as, output }: { as: ExportKind; output?: string },
  thread: string,
): Promise<ExitCode> {
  if (as === 'docx' && output === undefined && process.stdout.isTTY)
    throw new StetError('A Word file cannot be shown in a terminal: add --output FILE.docx.');
  const file = await withService(async (service) => {
    const post = output === undefined ? null : (await service.thread({ thread })).path;
    if (output !== undefined && post !== null && isSameFile(output, post))
      throw new StetError(`${output} is the post itself, which only "stet resume --save" writes.`);
    return service.exportThread({ thread, as });
  });
  const bytes = Buffer.from(file.base64, 'base64');
  if (output === undefined) printFile(bytes, as === 'patch' ? paintPatchLine : undefined);
  else write(output, bytes);
  return EXIT.ok;
}
