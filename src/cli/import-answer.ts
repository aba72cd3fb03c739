import { readFileSync, statSync } from 'node:fs';
import { checkAnswerSize } from '../document/answer-file.ts';
import { StetError } from '../document/stet-error.ts';
import type { ReviewService, ThreadView } from '../service/contract.ts';
import { tell } from './print/output.ts';

function read(path: string): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new StetError(`${path} is not a regular file.`);
    checkAnswerSize(stats.size, path);
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw error instanceof StetError
      ? error
      : new StetError(`${path} ${code === 'ENOENT' ? 'does not exist' : `cannot be read (${code})`}.`);
  }
}

/** Takes the author's Word file into the thread, and says what it held. */
export async function importAnswer(
  service: ReviewService,
  thread: string,
  path: string,
): Promise<ThreadView> {
  const { view, summary } = await service.importAnswer({
    thread,
    name: path,
    base64: read(path).toString('base64'),
  });
  tell(summary);
  return view;
}
