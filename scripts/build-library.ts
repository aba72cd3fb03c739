import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { isolatedDeclarationSync } from 'rolldown/experimental';

const ENTRIES = ['library', 'remark'];

/** Writes what `import 'stet'` gives, with its types. It holds no other package, so it adds no notices. */
export async function buildLibrary(root: string, dist: string): Promise<string[]> {
  const sourceOf = (name: string): string => join(root, 'src', 'library', `${name}.ts`);
  await build({
    input: Object.fromEntries(ENTRIES.map((name) => [name, sourceOf(name)])),
    platform: 'node',
    output: { dir: dist, format: 'esm', chunkFileNames: 'library-[hash].js', comments: false },
  });
  for (const name of ENTRIES) {
    const { code, errors } = isolatedDeclarationSync(sourceOf(name), readFileSync(sourceOf(name), 'utf8'));
    if (errors[0]) throw new Error(`The types of ${name}.ts could not be written: ${errors[0].message}`);
    writeFileSync(join(dist, `${name}.d.ts`), code.replace(/\.ts(["'];)$/gm, '.js$1'));
  }
  return [];
}
