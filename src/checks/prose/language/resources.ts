import { gunzipSync } from 'node:zlib';

/** Gives the bytes of a file under `resources/`. */
export type ReadResource = (name: string) => Uint8Array;

export function readLines(read: ReadResource, name: string): string[] {
  const bytes = read(`prose/${name}`);
  const text = new TextDecoder().decode(name.endsWith('.gz') ? gunzipSync(bytes) : bytes);
  return text.trimEnd().split(/\r?\n/);
}
