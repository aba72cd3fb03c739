import type { ReadResource } from '../english/resources.ts';

export const [OPENING, CLOSING] = ['<s>', '</s>'];
/** An entry is 32 bits: part of its hash, then its log-probability and its back-off in 7 bits each. */
export const PRINT_MASK = ~0x3fff;
export const [PROBABILITY_STEP, BACK_OFF_STEP, BACK_OFF_ZERO] = [0.15, 0.08, 110];
const UNKNOWN = -18;

/** Two independent 32-bit hashes of some words: one picks the bucket, the other tells its entries apart. */
export function hashPhrase(words: readonly string[], start = 0, end = words.length): [number, number] {
  let bucket = 0x811c9dc5;
  let print = 0x9e3779b9;
  for (let index = start; index < end; index++) {
    const word = words[index] ?? '';
    for (let at = 0; at <= word.length; at++) {
      const code = at < word.length ? word.charCodeAt(at) : 32;
      bucket = Math.imul(bucket ^ code, 0x01000193);
      print = Math.imul(print ^ (print >>> 15) ^ code, 0x85ebca6b);
    }
  }
  return [(bucket ^ (bucket >>> 16)) >>> 0, print & PRINT_MASK];
}

/** A back-off trigram model, read in place: a count of buckets, where each begins, and then the entries. */
export class Phrases {
  private readonly table: Int32Array;

  constructor(read: ReadResource) {
    const file = read('prose/general.bin');
    const bytes = file.byteOffset % 4 === 0 ? file : new Uint8Array(file);
    this.table = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
    if (this.table[1 + (this.table[0] ?? 0)] !== this.table.length)
      throw new Error('its language data is damaged');
  }

  has(words: readonly string[], start = 0, end = words.length): boolean {
    return this.find(words, start, end) !== null;
  }

  /** The log-probability of the words from `from` on, each given the two before it. */
  score(words: readonly string[], from: number): number {
    let sum = 0;
    for (let last = from; last < words.length; last++) {
      let entry: number | null = null;
      for (let first = Math.max(0, last - 2); first <= last; first++) {
        entry = this.find(words, first, last + 1);
        if (entry !== null) break;
        const context = first < last ? this.find(words, first, last) : null;
        if (context !== null) sum += ((context & 127) - BACK_OFF_ZERO) * BACK_OFF_STEP;
      }
      sum += entry === null ? UNKNOWN : -((entry >> 7) & 127) * PROBABILITY_STEP;
    }
    return sum;
  }

  private find(words: readonly string[], start: number, end: number): number | null {
    const { table } = this;
    const [hash, print] = hashPhrase(words, start, end);
    const bucket = 1 + (hash % (table[0] ?? 1));
    for (let at = table[bucket] ?? 0, stop = table[bucket + 1] ?? 0; at < stop; at++) {
      const entry = table[at] ?? 0;
      if ((entry & PRINT_MASK) === print) return entry;
    }
    return null;
  }
}
