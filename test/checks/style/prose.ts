import { readFileSync } from 'node:fs';
import { Lexicon } from '../../../src/checks/prose/english/lexicon.ts';
import { proseOf } from '../../../src/checks/style/index.ts';
import { type HouseStyle, NO_HOUSE_STYLE } from '../../../src/document/house-style.ts';
import { parsePost } from '../../../src/document/parse.ts';
import { extractProse } from '../../../src/document/prose/extract.ts';
import { resourcePath } from '../../../src/store/package-files.ts';

export const lexicon = new Lexicon((name) => readFileSync(resourcePath(name)));

export function proseIn(text: string, style: Partial<HouseStyle> = {}) {
  const post = parsePost(text, 'gfm');
  return proseOf(post, extractProse(post), { ...NO_HOUSE_STYLE, ...style }, lexicon);
}
