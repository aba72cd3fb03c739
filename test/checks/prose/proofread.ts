import { readFileSync } from 'node:fs';
import { createProseChecker } from '../../../src/checks/prose/index.ts';
import { NO_CACHE } from '../../../src/document/cache.ts';
import { applyEdits } from '../../../src/document/edits.ts';
import { isFix } from '../../../src/document/finding.ts';
import type { Flavour } from '../../../src/document/flavour.ts';
import { NO_HOUSE_STYLE, type HouseStyle } from '../../../src/document/house-style.ts';
import { parsePost } from '../../../src/document/parse.ts';
import { extractProse } from '../../../src/document/prose/extract.ts';
import { resourcePath } from '../../../src/store/package-files.ts';

export const tools = {
  readResource: (name: string) => readFileSync(resourcePath(name)),
  cache: NO_CACHE,
};
export const checker = createProseChecker(tools);

export async function proofread(
  text: string,
  style: Partial<HouseStyle> = {},
  flavour: Flavour = 'gfm',
  using = checker,
) {
  const post = parsePost(text, flavour);
  const result = using.check(post, extractProse(post), { ...NO_HOUSE_STYLE, ...style });
  return {
    ...result,
    fixed: applyEdits(text, result.flags.filter(isFix)),
    queried: result.flags.filter((flag) => !isFix(flag)).map((flag) => text.slice(flag.start, flag.end)),
  };
}
