/** The file in which an author answers. */
import { StetError } from './stet-error.ts';

const MAX_ANSWER_BYTES = 70_000_000;

export function isAnswerFile(name: string): boolean {
  return /\.docx$/i.test(name);
}

/** For before the file is read. */
export function checkAnswerSize(size: number, name: string): void {
  if (size > MAX_ANSWER_BYTES)
    throw new StetError(
      `${name} is larger than the ${MAX_ANSWER_BYTES / 1e6} MB that Stet takes as an answer.`,
    );
}
