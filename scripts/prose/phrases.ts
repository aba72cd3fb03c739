/** Writes the two trigram models: `node phrases.ts SPHINX_MODEL WORK`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  BACK_OFF_STEP,
  BACK_OFF_ZERO,
  CLOSING,
  hashPhrase,
  OPENING,
  PROBABILITY_STEP,
} from '../../src/checks/prose/context/phrases.ts';
import { resourcePath } from '../../src/store/package-files.ts';
import { readSphinx, type Gram } from './sphinx.ts';

const DISCOUNT = 0.8;
const ENTRIES_PER_BUCKET = 12;
const BASE = 2 ** 17;

function write(name: string, grams: Iterable<Gram>): void {
  const level = (value: number): number => Math.max(0, Math.min(127, Math.round(value)));
  const hashes: number[] = [];
  const entries: number[] = [];
  for (const { words, logProbability, backOff } of grams) {
    const [hash, print] = hashPhrase(words);
    hashes.push(hash);
    entries.push(
      print |
        (level(-logProbability / PROBABILITY_STEP) << 7) |
        level(backOff / BACK_OFF_STEP + BACK_OFF_ZERO),
    );
  }
  const buckets = Array.from({ length: Math.ceil(entries.length / ENTRIES_PER_BUCKET) }, (): number[] => []);
  entries.forEach((entry, index) => buckets[(hashes[index] ?? 0) % buckets.length]?.push(entry));
  const starts = [buckets.length + 2];
  for (const bucket of buckets) starts.push((starts.at(-1) ?? 0) + bucket.length);
  writeFileSync(
    resourcePath(`prose/${name}`),
    Int32Array.from([buckets.length].concat(starts, buckets.flat())),
  );
  console.error(`${name}: ${entries.length} entries`);
}

/** Phrases with a word that is rare in speech and in manuals alike, mostly a name, are left out. */
function* generalGrams(sphinx: string, vocabulary: Set<string>): Generator<Gram> {
  for (const gram of readSphinx(sphinx)) {
    if (gram.words.length === 1 || gram.words.every((word) => vocabulary.has(word))) yield gram;
  }
}

/** Each distinct value of a list, with its count. */
function tally(values: Float64Array): Map<number, number> {
  const counts = new Map<number, number>();
  values.sort();
  for (let from = 0, at = 1; at <= values.length; at++) {
    if (values[at] === values[from]) continue;
    if (at - from > 1) counts.set(values[from] ?? 0, at - from);
    from = at;
  }
  return counts;
}

/** Interpolated absolute discounting over the phrases that come at least twice. */
function* manualGrams(sentences: string): Generator<Gram> {
  const ids = new Map<string, number>();
  const stream = `${OPENING} ${sentences.toLowerCase().replaceAll('\n', ` ${CLOSING} ${OPENING} `)}`
    .split(' ')
    .map((word) => {
      if (!ids.has(word)) ids.set(word, ids.size + 1);
      return Math.min(ids.get(word) ?? 0, BASE - 1);
    });
  const names = ['', ...ids.keys()];
  const counts = new Map<number, number>();
  for (const order of [1, 2, 3]) {
    const keys = new Float64Array(stream.length - order + 1);
    for (let at = 0; at < keys.length; at++) {
      for (let each = 0; each < order; each++) keys[at] = (keys[at] ?? 0) * BASE + (stream[at + each] ?? 0);
    }
    for (const [key, count] of tally(keys)) counts.set(key, count);
  }
  const own = (key: number): number =>
    ((counts.get(key) ?? 0) - DISCOUNT) / (counts.get(Math.floor(key / BASE)) ?? stream.length);
  const left = new Map<number, number>();
  for (const key of counts.keys())
    left.set(Math.floor(key / BASE), (left.get(Math.floor(key / BASE)) ?? 1) - own(key));
  const probability = (key: number): number =>
    own(key) +
    (key < BASE
      ? 0
      : (left.get(Math.floor(key / BASE)) ?? 1) * probability(key % (key < BASE ** 2 ? BASE : BASE ** 2)));
  for (const key of counts.keys()) {
    const words = [key / BASE ** 2, key / BASE, key].flatMap((part) => names[Math.floor(part) % BASE] || []);
    yield { words, logProbability: Math.log(probability(key)), backOff: Math.log(left.get(key) ?? 1) };
  }
}

const [sphinx = '', work = ''] = process.argv.slice(2);
const vocabulary = new Set([
  OPENING,
  CLOSING,
  ...readFileSync(join(work, 'vocabulary.txt'), 'utf8').split('\n'),
]);
write('general.bin', generalGrams(sphinx, vocabulary));
write('technical.bin', manualGrams(readFileSync(join(work, 'sentences.txt'), 'utf8')));
