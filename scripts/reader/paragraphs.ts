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

/** Mulberry32. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}
