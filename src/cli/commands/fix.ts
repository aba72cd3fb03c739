import { counted } from '../../document/words/counted.ts';
import { visibleLine } from '../../document/words/visible-text.ts';
import { isFix } from '../../document/finding.ts';
import { messageOf } from '../../document/stet-error.ts';
import type { CheckedFile } from '../../service/host.ts';
import { patchBetween, patchPaths } from '../../service/hosts/patches.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import type { CheckFlags, Format } from '../options.ts';
import { paintPatchLine } from '../print/diff.ts';
import { groupedNotes } from '../print/findings.ts';
import { printFile, printJson, printLines, tell, warn } from '../print/output.ts';
import { hasFailed, reportOf, runBatch } from '../run-batch.ts';

function fixCount(file: CheckedFile): number {
  return file.error === undefined ? file.findings.filter(isFix).length : 0;
}

/** Returns whether every post's patch could be made: a fix may not fit a post's encoding. */
function printPatches(files: CheckedFile[]): boolean {
  const read = files.filter((file) => file.error === undefined);
  const names = patchPaths(read.map((file) => file.path));
  let complete = true;
  for (const [at, { path, text: before, fixed: after, form }] of read.entries()) {
    if (before === undefined || after === undefined || form === undefined) continue;
    try {
      printFile(patchBetween({ name: names[at] ?? path, before, after, form }), paintPatchLine);
    } catch (error) {
      warn(`${path}: ${messageOf(error)}`);
      complete = false;
    }
  }
  return complete;
}

function tellWhatIsLeft(files: CheckedFile[]): void {
  for (const note of groupedNotes(files)) tell(note);
  const queries = files.flatMap((file) => file.findings).filter((finding) => !isFix(finding)).length;
  if (queries > 0)
    tell(`${counted(queries, 'query', 'queries')} left for an editor: "stet check" lists them.`);
  if (!files.some((file) => hasFailed(file) || fixCount(file) > 0)) tell('Nothing to fix.');
}

export async function run(
  flags: CheckFlags & { format: Format; write?: boolean },
  paths: string[],
): Promise<ExitCode> {
  const { format, write = false } = flags;
  const files = await runBatch(paths, flags, write);
  let complete = !files.some(hasFailed);
  if (format === 'json') {
    const entries = files.map((file) => ({
      ...reportOf(file),
      draft: file.fixed,
      written: write && fixCount(file) > 0,
    }));
    printJson({ files: entries });
  } else {
    if (write) {
      const changed = files.filter((file) => fixCount(file) > 0);
      printLines(
        changed.map(
          (file) => `${visibleLine(file.path)}: ${counted(fixCount(file), 'fix', 'fixes')} written`,
        ),
      );
    } else complete = printPatches(files) && complete;
    tellWhatIsLeft(files);
  }
  return complete ? EXIT.ok : EXIT.failed;
}
