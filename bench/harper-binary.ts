import { readFileSync } from 'node:fs';

/** Harper's own loader fails where the path has a space or a drive letter, so its binary is read here. */
export function readHarperBinary(): Uint8Array {
  return readFileSync(new URL('harper_wasm_bg.wasm', import.meta.resolve('harper.js/binary')));
}
