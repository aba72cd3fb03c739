import type { CheckedFile } from '../../service/host.ts';
import { checkSince } from '../../service/hosts/since.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import type { CheckFlags, Format } from '../options.ts';
import { annotationLines } from '../print/annotations.ts';
import { findingsLines } from '../print/findings.ts';
import { printJson, printLines } from '../print/output.ts';
import { sarifOf } from '../print/sarif.ts';
import { hasFailed, reportOf, runBatch } from '../run-batch.ts';

export async function run(
  flags: CheckFlags & { format: Format | 'sarif' | 'github'; since?: string },
  paths: string[],
): Promise<ExitCode> {
  const check = (posts: string[]): Promise<CheckedFile[]> => runBatch(posts, flags);
  const files = await (flags.since === undefined ? check(paths) : checkSince(paths, flags.since, check));
  if (flags.format === 'json') printJson({ files: files.map(reportOf) });
  else if (flags.format === 'sarif') printJson(sarifOf(files));
  else printLines(flags.format === 'github' ? annotationLines(files) : findingsLines(files));
  if (files.some(hasFailed)) return EXIT.failed;
  return files.some((file) => file.findings.length > 0) ? EXIT.no : EXIT.ok;
}
