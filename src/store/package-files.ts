import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/**
 * Stet's own folder, from the sources and from the bundle alike. In the installed app it is the unpacked folder
 * beside the asar archive, since no other process can read or be started from the archive itself.
 */
export const PACKAGE_ROOT: string = dirname(createRequire(import.meta.url).resolve('#package')).replace(
  /\.asar$/,
  '.asar.unpacked',
);

export function resourcePath(name: string): string {
  return join(PACKAGE_ROOT, 'resources', name);
}

/**
 * A script that runs on its own, in a worker or a child process, given as `src/…/name.entry.ts`.
 * The build writes each such file to `dist/name.entry.js`.
 */
export function entryPath(source: string): string {
  if (import.meta.url.endsWith('.ts')) return join(PACKAGE_ROOT, source);
  return join(PACKAGE_ROOT, 'dist', source.replace(/^.*\//, '').replace(/\.ts$/, '.js'));
}
