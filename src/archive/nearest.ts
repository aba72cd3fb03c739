/**
 * Finds near vectors without reading them all. Two vectors that point alike have most signs in common, so the
 * signs alone, at one bit each, pick the few whose cosine is worth working out.
 */

export function signsOf(vector: Float32Array): Uint32Array {
  const signs = new Uint32Array(Math.ceil(vector.length / 32));
  vector.forEach((value, at) => {
    if (value > 0) signs[at >> 5] = (signs[at >> 5] ?? 0) | (1 << (at % 32));
  });
  return signs;
}

export function cosine(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] ?? 0) * (b[at] ?? 0);
  return sum;
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The `count` rows of `table` whose signs differ least from the vector's. */
export function nearestRows(table: Uint32Array, vector: Float32Array, count: number): number[] {
  const signs = signsOf(vector);
  const gaps = new Uint16Array(table.length / signs.length);
  const tally = new Uint32Array(signs.length * 32 + 1);
  for (let row = 0, at = 0; row < gaps.length; row++) {
    let gap = 0;
    for (let word = 0; word < signs.length; word++) gap += countBits((table[at++] ?? 0) ^ (signs[word] ?? 0));
    gaps[row] = gap;
    tally[gap] = (tally[gap] ?? 0) + 1;
  }
  let [widest, room] = [0, count];
  while (widest < tally.length && (tally[widest] ?? 0) < room) room -= tally[widest++] ?? 0;
  const rows: number[] = [];
  for (let row = 0; row < gaps.length; row++) {
    const gap = gaps[row] ?? 0;
    if (gap < widest || (gap === widest && room-- > 0)) rows.push(row);
  }
  return rows;
}
