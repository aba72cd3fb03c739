/** Finds Electron's binary, and fetches it on first use. `require('electron')` would do both, but can hang for ever. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { StetError } from '../../document/stet-error.ts';
import { tell } from '../print/output.ts';
import { beforeInterruptedExit, interruption } from '../shutdown.ts';

/** How many seconds may pass with no new bytes: before the first, and once the download is under way. */
const PATIENCE = { atFirst: 6, later: 30 };

function electronPackage(): string | null {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return null;
  }
}

/** The binary, if it is here already. This never starts a download. */
export function installedElectron(): string | null {
  const folder = electronPackage();
  if (folder === null) return null;
  const pointer = join(folder, 'path.txt');
  const name = existsSync(pointer) ? readFileSync(pointer, 'utf8') : 'electron';
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  // The installer writes the pointer last, so without it the files may be half unpacked.
  if (!override && !existsSync(pointer)) return null;
  const binary = join(override || join(folder, 'dist'), name);
  return existsSync(binary) ? binary : null;
}

function bytesIn(folder: string): number {
  try {
    const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
      entry.isFile(),
    );
    return files.reduce((sum, file) => sum + lstatSync(join(file.parentPath, file.name)).size, 0);
  } catch {
    return 0;
  }
}

/** The installer tells nothing of its progress, so it is read from the folders that it writes to. */
function endIfStalled(installer: ChildProcess, folders: string[]): void {
  const measure = (): number => folders.reduce((sum, folder) => sum + bytesIn(folder), 0);
  let size = measure();
  let begun = false;
  let idle = 0;
  const timer = setInterval(() => {
    const before = size;
    size = measure();
    if (size === before) {
      if (++idle >= (begun ? PATIENCE.later : PATIENCE.atFirst)) installer.kill();
      return;
    }
    if (!begun) tell('Downloading Electron, which is needed only once. STET_BROWSER=1 does without it.');
    begun = true;
    idle = 0;
  }, 1000);
  installer.on('close', () => clearInterval(timer));
}

/** Electron's own installer does the work, so its mirrors, proxies, cache and checksums all apply. */
async function download(folder: string): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'stet-electron-'));
  try {
    const installer = spawn(process.execPath, [join(folder, 'install.js')], {
      env: { ...process.env, TMPDIR: scratch, TEMP: scratch, TMP: scratch },
      stdio: 'ignore',
      signal: interruption,
    });
    endIfStalled(installer, [scratch, join(folder, 'dist')]);
    await once(installer, 'close');
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

export async function findElectron(): Promise<string> {
  const folder = electronPackage();
  if (folder === null) throw new StetError('Electron is not installed here');
  if (installedElectron() === null) {
    const downloaded = download(folder);
    beforeInterruptedExit(() => downloaded);
    await downloaded;
  }
  const binary = installedElectron();
  if (binary === null) throw new StetError('Electron could not be downloaded');
  return binary;
}
