import { EXIT, type ExitCode } from '../exit-codes.ts';
import type { CheckFlags, Format } from '../options.ts';
import { annotationLines } from '../print/annotations.ts';
import { findingsLines } from '../print/findings.ts';
import { printJson, printLines } from '../print/output.ts';
import { sarifOf } from '../print/sarif.ts';
import { hasFailed, reportOf, runBatch } from '../run-batch.ts';

export async function run(
  flags: CheckFlags & { format: Format | 'sarif' | 'github' },
  paths: string[],
): Promise<ExitCode> {
  const files = await runBatch(paths, flags);
  if (flags.format === 'json') printJson({ files: files.map(reportOf) });
  else if (flags.format === 'sarif') printJson(sarifOf(files));
  else printLines(flags.format === 'github' ? annotationLines(files) : findingsLines(files));
  if (files.some(hasFailed)) return EXIT.failed;
  return files.some((file) => file.findings.length > 0) ? EXIT.no : EXIT.ok;
}
