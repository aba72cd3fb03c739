import { checkPosts } from '../service/batch.ts';
import type { CheckedFile } from '../service/host.ts';
import { type CheckFlags, reviewOptionsOf } from './options.ts';
import { showProgress, tell, warn } from './print/output.ts';
import { timeLeft } from '../document/words/time-left.ts';
import { beforeInterruptedExit, interruption } from './shutdown.ts';

/** Checks files and folders, with progress on a terminal. What failed is said on stderr, whatever the format. */
export async function runBatch(paths: string[], flags: CheckFlags, write = false): Promise<CheckedFile[]> {
  const left = timeLeft();
  const batch = checkPosts({
    paths,
    write,
    options: reviewOptionsOf(flags),
    signal: interruption,
    onNotice: tell,
    onProgress: (done, total, share) =>
      showProgress(`Checked ${done} of ${total} (${Math.floor(100 * share)}%)${left(share)}`),
  });
  showProgress('Checking');
  beforeInterruptedExit(() => batch);
  const files = await batch;
  interruption.throwIfAborted();
  for (const { path, error, failures = [] } of files) {
    if (error !== undefined) warn(error);
    for (const failure of failures) warn(`${path}: ${failure}`);
  }
  return files;
}

export function hasFailed({ error, failures = [] }: CheckedFile): boolean {
  return error !== undefined || failures.length > 0;
}

/** A file's entry in the JSON output. */
export function reportOf({ path, error, findings, notes, failures }: CheckedFile): object {
  return { path, error, findings, notes, failures };
}
