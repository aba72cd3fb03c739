import type { ExportKind } from '../../service/contract.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { paintPatchLine } from '../print/diff.ts';
import { printFile } from '../print/output.ts';
import { withService } from '../with-service.ts';

export async function run({ as }: { as: ExportKind }, thread: string): Promise<ExitCode> {
  const file = await withService((service) => service.exportThread({ thread, as }));
  printFile(Buffer.from(file.base64, 'base64'), as === 'patch' ? paintPatchLine : undefined);
  return EXIT.ok;
}
