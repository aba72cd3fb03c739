/** Assembles kernel.wat: `node kernel.ts`. */
import { readFileSync, writeFileSync } from 'node:fs';
import wabt from 'wabt';
import { resourcePath } from '../../src/store/package-files.ts';

const source = readFileSync(new URL('kernel.wat', import.meta.url), 'utf8');
const module = (await wabt()).parseWat('kernel.wat', source, { simd: true });
module.validate();
writeFileSync(resourcePath('prose/kernel.wasm'), module.toBinary({}).buffer);
