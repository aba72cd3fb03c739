import { StetError } from './stet-error.ts';

export const MAX_POST_BYTES = 5_000_000;

export function checkLimits(text: string, name: string): void {
  if (text.length > MAX_POST_BYTES) throw new StetError(`${name} is larger than the 5 MB that Stet reviews.`);
  if (/^(?:> ?){100}/m.test(text) || text.includes('['.repeat(200)))
    throw new StetError(`${name} nests quotes or brackets too deeply to review.`);
}
