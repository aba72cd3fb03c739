import { readFileSync } from 'node:fs';
import { checkCode } from '../../../src/checks/code/index.ts';
import { extractCode } from '../../../src/document/code/extract.ts';
import { applyEdits } from '../../../src/document/edits.ts';
import { isFix, type Flag } from '../../../src/document/finding.ts';
import type { Flavour } from '../../../src/document/flavour.ts';
import { parsePost } from '../../../src/document/parse.ts';
import { resourcePath } from '../../../src/store/package-files.ts';

export const fence = (label: string, code: string) => `\`\`\`${label}\n${code}\n\`\`\`\n\n`;

export const outcomeOf = (text: string, flags: Flag[]) => ({
  draft: applyEdits(text, flags.filter(isFix)),
  queried: flags.filter((flag) => !isFix(flag)).map((flag) => text.slice(flag.start, flag.end)),
});

export async function check(text: string, flavour: Flavour = 'gfm') {
  const post = parsePost(text, flavour);
  const blocks = extractCode(post);
  const result = await checkCode(post, blocks, { readResource: (name) => readFileSync(resourcePath(name)) });
  return { ...result, ...outcomeOf(text, result.flags), blocks };
}
