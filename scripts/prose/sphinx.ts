import { readFileSync } from 'node:fs';

/** Natural logarithms, as in an ARPA back-off model. */
export interface Gram {
  words: string[];
  logProbability: number;
  backOff: number;
}

const LOG_BASE = Math.log(1.0001);
const BINS = 1 << 16;

/** Every entry of a CMU Sphinx binary trigram model. Its trie runs from the last word to the first. */
export function* readSphinx(path: string): Generator<Gram> {
  const file = readFileSync(path);
  const header = 'Trie Language Model'.length + 1;
  const [unigrams = 0, bigrams = 0, trigrams = 0] = [0, 4, 8].map((at) => file.readUInt32LE(header + at));
  const bins = header + 16;
  const bin = (table: number, index: number): number =>
    file.readFloatLE(bins + 4 * (table * BINS + index)) * LOG_BASE;
  const wordBits = 32 - Math.clz32(unigrams);
  const nextBits = 32 - Math.clz32(trigrams);
  const [middleBits, lastBits] = [wordBits + 32 + nextBits, wordBits + 16];
  const first = bins + 3 * BINS * 4;
  const middle = first + (unigrams + 1) * 12;
  const last = middle + Math.ceil(((bigrams + 1) * middleBits) / 8) + 8;
  const names = file
    .subarray(last + Math.ceil(((trigrams + 1) * lastBits) / 8) + 12)
    .toString()
    .split('\0');
  const bits = (base: number, at: number, width: number): number =>
    (file.readUInt32LE(base + Math.floor(at / 8)) >>> (at % 8)) & ((1 << width) - 1);
  const name = (id: number): string => names[id] ?? '';

  for (let word = 0; word < unigrams; word++) {
    const at = first + word * 12;
    yield {
      words: [name(word)],
      logProbability: file.readFloatLE(at) * LOG_BASE,
      backOff: file.readFloatLE(at + 4) * LOG_BASE,
    };
    for (let pair = file.readUInt32LE(at + 8); pair < file.readUInt32LE(at + 20); pair++) {
      const from = pair * middleBits;
      const words = [name(bits(middle, from, wordBits)), name(word)];
      yield {
        words,
        logProbability: bin(0, bits(middle, from + wordBits + 16, 16)),
        backOff: bin(1, bits(middle, from + wordBits, 16)),
      };
      const stop = bits(middle, from + middleBits + wordBits + 32, nextBits);
      for (let triple = bits(middle, from + wordBits + 32, nextBits); triple < stop; triple++) {
        yield {
          words: [name(bits(last, triple * lastBits, wordBits)), ...words],
          logProbability: bin(2, bits(last, triple * lastBits + wordBits, 16)),
          backOff: 0,
        };
      }
    }
  }
}
