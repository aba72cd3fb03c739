import { chmodSync, lstatSync, readdirSync, rmSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/** To `lstat`, a Windows junction is a link too. */
function unlinkLinks(path: string): void {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (stats?.isSymbolicLink()) unlinkSync(path);
  if (!stats?.isDirectory()) return;
  // A post's code may have closed a folder of its own.
  if ((stats.mode & 0o700) !== 0o700) chmodSync(path, 0o700);
  for (const name of readdirSync(path)) unlinkLinks(join(path, name));
}

/**
 * Removes a folder, and nothing that a link in it leads to. Electron's `rmSync` follows junctions, so the links
 * go first. If one cannot, this throws and the folder stays.
 */
export function removeTree(folder: string): void {
  unlinkLinks(folder);
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
