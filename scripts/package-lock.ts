/**
 * better-sqlite3 comes ready built and says `"gypfile": false`, but npm leaves that field out of a lockfile.
 * An install from the lockfile then runs node-gyp, which needs Python and a compiler's tools. This puts the
 * field back each time that npm has written the file.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const path = join(import.meta.dirname, '..', 'package-lock.json');

if (existsSync(path)) {
  const lock = JSON.parse(readFileSync(path, 'utf8')) as { packages: Record<string, { gypfile?: boolean }> };
  const driver = lock.packages['node_modules/better-sqlite3'];
  if (driver && driver.gypfile !== false) {
    driver.gypfile = false;
    writeFileSync(path, `${JSON.stringify(lock, null, 2)}\n`);
  }
}
