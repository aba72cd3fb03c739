/** Turns RoBERTa's safetensors into the weights that the close read's graph expects. */
import { open } from 'node:fs/promises';

/** As scripts/reader/export.py writes it. A part with `scalesAt` is 8-bit, with a scale for each block. */
export interface Layout {
  size: number;
  block: number;
  parts: { tensors: string[]; at: number; scalesAt?: number }[];
}

type Header = Record<string, { data_offsets: [number, number] }>;

const FLOATS_AT_ONCE = 1 << 20;
const ZERO = 128;

function quantiseBlocks(values: Float32Array, block: number, bytes: Uint8Array, scales: Float32Array): void {
  for (let from = 0; from < values.length; from += block) {
    let largest = 0;
    for (let at = from; at < from + block; at++) largest = Math.max(largest, Math.abs(values[at] ?? 0));
    const scale = (scales[from / block] = Math.fround(largest / 127) || 1);
    for (let at = from; at < from + block; at++) bytes[at] = Math.round((values[at] ?? 0) / scale) + ZERO;
  }
}

/** The arithmetic is IEEE's, so every machine makes the same bytes, and the result can be pinned too. */
export async function quantise(
  path: string,
  layout: Layout,
  onProgress: (share: number) => void,
): Promise<Uint8Array> {
  await using file = await open(path);
  const read = async (at: number, length: number): Promise<Buffer> =>
    (await file.read(Buffer.alloc(length), 0, length, at)).buffer;
  const headerLength = (await read(0, 8)).readUInt32LE();
  const header = JSON.parse((await read(8, headerLength)).toString()) as Header;
  const weights = new Uint8Array(layout.size);
  for (const { tensors, at, scalesAt } of layout.parts) {
    let done = 0;
    for (const name of tensors) {
      const [start, end] = header[name]?.data_offsets ?? [0, 0];
      for (let from = start; from < end; from += 4 * FLOATS_AT_ONCE) {
        const bytes = await read(8 + headerLength + from, Math.min(4 * FLOATS_AT_ONCE, end - from));
        const values = new Float32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
        if (scalesAt === undefined) weights.set(bytes, at + 4 * done);
        else {
          const scales = new Float32Array(weights.buffer, scalesAt + (4 * done) / layout.block);
          quantiseBlocks(values, layout.block, weights.subarray(at + done), scales);
        }
        done += values.length;
      }
    }
    onProgress(at / layout.size);
  }
  return weights;
}
