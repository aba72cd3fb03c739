/** Writes the trigram model: `node phrases.ts SPHINX_MODEL WORK`. */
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

const ENTRIES_PER_BUCKET = 12;

function write(grams: Iterable<Gram>): void {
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
    resourcePath('prose/general.bin'),
    Int32Array.from([buckets.length].concat(starts, buckets.flat())),
  );
  console.error(`${entries.length} entries`);
}

/** Phrases with a word that is rare in speech and in manuals alike, mostly a name, are left out. */
function* generalGrams(sphinx: string, vocabulary: Set<string>): Generator<Gram> {
  for (const gram of readSphinx(sphinx)) {
    if (gram.words.length === 1 || gram.words.every((word) => vocabulary.has(word))) yield gram;
  }
}

const [sphinx = '', work = ''] = process.argv.slice(2);
const vocabulary = new Set([
  OPENING,
  CLOSING,
  ...readFileSync(join(work, 'vocabulary.txt'), 'utf8').split('\n'),
]);
write(generalGrams(sphinx, vocabulary));
