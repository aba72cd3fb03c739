/**
 * Builds dist/. `--no-window` leaves the window as it is, which is quicker.
 * `--check-licences` makes it an error, and not a warning, to ship something that an MIT app may not.
 */
import { chmodSync, globSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build, type InputOptions, type OutputOptions, type RolldownOutput } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };
import { buildLibrary } from './build-library.ts';
import { thirdPartyNotices } from './build-notices.ts';
import { buildRuntimes } from './build-runtimes.ts';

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

/** The files that went into a bundle, fonts included. */
function sourcesOf({ output }: RolldownOutput, root: string): string[] {
  return output.flatMap((file) =>
    file.type === 'chunk' ? file.moduleIds : file.originalFileNames.map((name) => resolve(root, name)),
  );
}

async function bundle(input: InputOptions['input'], output: OutputOptions = {}): Promise<string[]> {
  const result = await build({
    cwd: ROOT,
    input,
    platform: 'node',
    // A package's `main` may be a UMD file, whose own imports a bundler cannot follow.
    resolve: { mainFields: ['module', 'main'] },
    external: (id) => EXTERNAL.some((name) => id === name || id.startsWith(`${name}/`)),
    onLog(level, log, report) {
      if (log.code === 'UNRESOLVED_IMPORT') report('error', log);
      else if (!log.id?.includes('node_modules')) report(level, log);
    },
    // Chunks lie beside the entries, so that every module is equally far from the package's root.
    output: { dir: DIST, format: 'esm', chunkFileNames: '[name]-[hash].js', comments: false, ...output },
  });
  return sourcesOf(result, ROOT);
}

async function buildWindow(): Promise<string[]> {
  const root = join(ROOT, 'renderer');
  const vite = await import('vite');
  // Vite would make a development build under a test runner.
  process.env.NODE_ENV = 'production';
  const result = await vite.build({ configFile: join(root, 'vite.config.ts'), logLevel: 'warn' });
  return sourcesOf(result as RolldownOutput, root);
}

const { values: flags } = parseArgs({
  options: { window: { type: 'boolean', default: true }, 'check-licences': { type: 'boolean' } },
  allowNegative: true,
});

mkdirSync(DIST, { recursive: true });
for (const name of readdirSync(DIST)) {
  if (name !== 'renderer') rmSync(join(DIST, name), { recursive: true });
}
// These three stand alone: the launcher runs on an older Node, and Electron's two stay inside the asar archive.
const sources = await Promise.all([
  bundle({ stet: 'src/cli/launcher.ts' }),
  bundle({ 'electron-main': 'electron/main.ts' }, { codeSplitting: false }),
  bundle('electron/preload.ts', { format: 'cjs', entryFileNames: 'preload.cjs' }),
  bundle(entryScripts()),
  buildLibrary(ROOT, DIST),
  // A tarball may be installed on any system.
  buildRuntimes(ROOT, /^(?:pack|publish)$/.test(process.env.npm_command ?? '') ? '*' : process.platform),
  flags.window ? buildWindow() : [],
]);
chmodSync(join(DIST, 'stet.js'), 0o755);

const { text, refusals } = thirdPartyNotices(ROOT, sources.flat());
writeFileSync(join(DIST, 'THIRD-PARTY-NOTICES.txt'), text);
for (const refusal of refusals) console.error(refusal);
if (refusals.length > 0 && flags['check-licences']) process.exitCode = 1;
