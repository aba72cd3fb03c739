import { gunzipSync } from 'node:zlib';

/** Gives the bytes of a file under `resources/`. */
export type ReadResource = (name: string) => Uint8Array;

export function readText(read: ReadResource, name: string): string {
  const bytes = read(`prose/${name}`);
  return new TextDecoder().decode(name.endsWith('.gz') ? gunzipSync(bytes) : bytes).trimEnd();
}

export function readLines(read: ReadResource, name: string): string[] {
  return readText(read, name).split(/\r?\n/);
}
