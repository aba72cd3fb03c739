/** Writes what train.py learns from: `node examples.ts SPHINX_MODEL WORK`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EDGE, endingId, idOf, RESERVED } from '../../src/checks/prose/context/vocabulary.ts';
import { keyOf, shapeOf, SHAPES } from '../../src/checks/prose/english/tokens.ts';
import { readSphinx } from './sphinx.ts';

const SIZE = 24_000;

const [sphinx = '', work = ''] = process.argv.slice(2);
const sentences = readFileSync(join(work, 'sentences.txt'), 'utf8')
  .split('\n')
  .map((line) => line.split(' '));
const total = sentences.reduce((sum, sentence) => sum + sentence.length, 0);

// Names are left to one id, so only what is written in lower case counts towards a place of its own.
const lower = new Map<string, number>();
for (const text of sentences.flat()) {
  if (shapeOf(text) === 'lower' || /^I(?:'|$)/.test(text))
    lower.set(keyOf(text), (lower.get(keyOf(text)) ?? 0) + 1);
}
const general = new Map<string, number>();
for (const { words, logProbability } of readSphinx(sphinx)) {
  if (words.length === 1) general.set(words.join(''), Math.exp(logProbability));
}
for (const name of 'january february april june july september october november december monday tuesday wednesday thursday friday saturday sunday'.split(
  ' ',
)) {
  lower.set(name, 1);
}
const weight = (key: string): number =>
  (lower.get(key) ?? 0) / total / (general.has(key) ? 1 : 4) + (general.get(key) ?? 0) / 2;
const vocabulary = [...RESERVED, ...[...lower.keys()].sort((a, b) => weight(b) - weight(a))].slice(0, SIZE);
const ids = new Map(vocabulary.map((key, id) => [key, id]));

const stream = new Uint16Array((total + sentences.length) * 2);
let at = 0;
for (const sentence of sentences) {
  for (const text of sentence) {
    stream[at++] = idOf(ids, { key: keyOf(text), text });
    stream[at++] = SHAPES.indexOf(shapeOf(text));
  }
  stream[at] = EDGE;
  at += 2;
}

const pairs: number[] = [];
for (const { words, logProbability } of readSphinx(sphinx)) {
  const [left, right] = words.map((word) => (word.startsWith('<') ? EDGE : ids.get(word)));
  if (words.length !== 2 || left === undefined || right === undefined) continue;
  pairs.push(
    left,
    right,
    (left === EDGE ? 0.05 : (general.get(words[0] ?? '') ?? 0)) * Math.exp(logProbability),
  );
}

writeFileSync(join(work, 'vocabulary.txt'), vocabulary.join('\n'));
writeFileSync(
  join(work, 'endings.u16'),
  Uint16Array.from(vocabulary, (key, id) => (id < RESERVED.length ? id : endingId(key))),
);
writeFileSync(join(work, 'stream.u16'), stream);
writeFileSync(join(work, 'general-pairs.f32'), Float32Array.from(pairs));
