/** The paragraphs that the close read is trained and calibrated on, read as Stet reads a post. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { type Sentence, splitSentences, tokenise } from '../../src/checks/prose/english/tokens.ts';
import { parsePost } from '../../src/document/parse.ts';
import type { Passage } from '../../src/document/passage.ts';
import { extractProse } from '../../src/document/prose/extract.ts';

export interface Correction {
  start: number;
  end: number;
  before: string;
  after: string;
  kind: string;
}

export interface Paragraph {
  source: string;
  text: string;
  corrections?: Correction[];
}

/** The tagger never sees these. They calibrate it. */
export const HELD_OUT = new Set([
  'nodejs/nodejs.org',
  'quii/learn-go-with-tests',
  'vuejs/docs',
  'kubernetes/community',
  'rust-lang/rustc-dev-guide',
]);

/** Where a paragraph has code or a name, and so could have the name of any package. */
export const NAME_PLACE =
  /(?<=[a-z,] )(?:`[^`]+`|[A-Z][a-z]+[A-Z]\w+|Kubernetes|Laravel|Vue|Python|Rust|Swift)(?=[ ,.])/;

export function readParagraphs(folder: string, name: 'plain' | 'corrections'): Paragraph[] {
  const lines = gunzipSync(readFileSync(join(folder, `${name}.jsonl.gz`))).toString();
  return lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Paragraph);
}

export function passagesOf(markdown: string): Passage[] {
  return extractProse(parsePost(markdown, 'gfm'));
}

export function sentencesOf(markdown: string): Sentence[] {
  return passagesOf(markdown).flatMap(({ text, standIns }) => splitSentences(tokenise(text, standIns)));
}
