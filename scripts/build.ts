/** Builds dist/. `--no-window` leaves the window as it is, which is quicker. */
import { chmodSync, existsSync, globSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { build, type InputOptions, type OutputOptions } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };

const ROOT = join(import.meta.dirname, '..');
const DIST = join(ROOT, 'dist');

/** What is read from node_modules at run time, and two native speed-ups that `ws` does without. */
const EXTERNAL = [...Object.keys(manifest.dependencies), 'electron', 'bufferutil', 'utf-8-validate'];

function entryScripts(): Record<string, string> {
  const entries: Record<string, string> = {};
  for (const path of globSync(['src/**/*.entry.ts', 'electron/**/*.entry.ts'], { cwd: ROOT })) {
    const name = basename(path, '.ts');
    if (name in entries) throw new Error(`${path} and ${entries[name]} would both become dist/${name}.js.`);
    entries[name] = path;
  }
  return entries;
}

async function bundle(input: InputOptions['input'], output: OutputOptions): Promise<void> {
  await build({
    cwd: ROOT,
    input,
    platform: 'node',
    external: (id) => EXTERNAL.some((name) => id === name || id.startsWith(`${name}/`)),
    onLog(level, log, report) {
      if (log.code === 'UNRESOLVED_IMPORT') report('error', log);
      else if (!log.id?.includes('node_modules')) report(level, log);
    },
    // Chunks lie beside the entries, so that every module is equally far from the package's root.
    output: { dir: DIST, format: 'esm', chunkFileNames: '[name]-[hash].js', comments: false, ...output },
  });
}

async function buildWindow(): Promise<void> {
  const vite = await import('vite');
  await vite.build({ configFile: join(ROOT, 'renderer', 'vite.config.ts'), logLevel: 'warn' });
}

const { values } = parseArgs({
  options: { window: { type: 'boolean', default: true } },
  allowNegative: true,
});

mkdirSync(DIST, { recursive: true });
for (const name of readdirSync(DIST)) {
  if (name !== 'renderer') rmSync(join(DIST, name), { recursive: true });
}
await bundle(entryScripts(), {});
await bundle({ stet: 'src/cli/launcher.ts' }, {});
chmodSync(join(DIST, 'stet.js'), 0o755);
if (values.window && existsSync(join(ROOT, 'renderer'))) await buildWindow();
