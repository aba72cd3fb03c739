/** `npm start`: builds if a source is newer than the build, and opens the app. */
import { execFileSync } from 'node:child_process';
import { globSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const ROOT = join(import.meta.dirname, '..');

function changedAt(path: string): number {
  return statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

const builtAt = Math.min(changedAt('dist/stet.js'), changedAt('dist/renderer/index.html'));
const sources = globSync(['{src,electron,renderer}/**', 'package.json'], { cwd: ROOT });
if (sources.some((path) => changedAt(path) > builtAt)) {
  console.error('Building Stet…');
  execFileSync(process.execPath, [join(ROOT, 'scripts', 'build.ts')], { stdio: ['ignore', 2, 2] });
}

// The app then fetches the local models by itself, if they are missing.
process.env.STET_SET_UP ??= '1';

// npm runs scripts in the package's folder, but paths were typed from the user's own.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(join(ROOT, 'dist', 'stet.js')).href);
