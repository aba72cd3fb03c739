import { statSync } from 'node:fs';
import { StetError } from '../../document/stet-error.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { type CheckFlags, type Format, reviewOptionsOf } from '../options.ts';
import { printThread } from '../print/thread.ts';
import { withService } from '../with-service.ts';

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export async function run(flags: CheckFlags & { format: Format }, path: string): Promise<ExitCode> {
  if (isFolder(path))
    throw new StetError(`${path} is a folder: give one post, or use "stet check" for many.`);
  const options = reviewOptionsOf(flags);
  const view = await withService(async (service) => {
    const { threads, errors } = await service.open({ paths: [path], options });
    if (!threads[0]) throw new StetError(errors[0]?.message ?? `${path} is not a post.`);
    return service.proceed({ thread: threads[0].thread });
  });
  printThread(view, flags.format);
  return view.status === 'failed' ? EXIT.failed : EXIT.ok;
}
