/**
 * Stands between Stet and an interpreter. It watches memory and disk, and ends the whole process tree when its own
 * standard input closes, which the system does even if Stet is killed outright.
 */
import { spawn, spawnSync } from 'node:child_process';
import { lstatSync, readdirSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { WARDEN_EXIT } from './limits.ts';
import { familyOf, readProcessTable, systemTool, type ProcessRow } from './process-table.ts';
import { removeTree } from './remove-tree.ts';

export interface Orders {
  command: string[];
  cwd: string;
  env: Record<string, string>;
  scratch: string;
  memoryBytes: number;
  diskBytes: number;
}

const isWindows = process.platform === 'win32';
/** Reading the process table costs about a millisecond on Linux, tens on macOS and hundreds on Windows. */
const WATCH_MILLISECONDS = isWindows ? 2000 : process.platform === 'linux' ? 100 : 300;

const orders = JSON.parse(process.argv[2] ?? '') as Orders;
const [file = '', ...args] = orders.command;
const child = spawn(file, args, {
  cwd: orders.cwd,
  env: orders.env,
  stdio: ['ignore', 'inherit', 'inherit'],
  detached: !isWindows,
  windowsHide: true,
});
let family: ProcessRow[] = [];

const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;

function look(): void {
  try {
    if (child.pid) family = familyOf(readProcessTable(), child.pid, isRunning() ? child.pid : null, family);
  } catch {
    // The group or the tree is still ended below, and the next look may work.
    family = [];
  }
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** More processes than the interpreter and what launched it. */
function hasStrays(): boolean {
  const own = family.filter(({ name }) => !/^(?:bwrap|conhost\.exe|Rscript\.exe|cmd\.exe)$/i.test(name));
  return own.length > (isWindows ? 2 : 1);
}

function end(code: number): never {
  look();
  const strays = hasStrays();
  if (child.pid && !isWindows) kill(-child.pid);
  if (child.pid && isWindows && isRunning())
    spawnSync(systemTool('taskkill.exe'), ['/pid', String(child.pid), '/t', '/f'], { windowsHide: true });
  for (let round = 0; family.length > 0 && round < 20; round++) {
    if (isWindows || round > 0) look();
    for (const { pid } of family) kill(pid);
  }
  try {
    removeTree(orders.scratch);
  } finally {
    process.exit(code === WARDEN_EXIT.ended && strays ? WARDEN_EXIT.strays : code);
  }
}

function bytesIn(folder: string): number {
  try {
    return readdirSync(folder, { withFileTypes: true }).reduce((sum, entry) => {
      const path = join(folder, entry.name);
      return (
        sum + (entry.isDirectory() ? bytesIn(path) : (lstatSync(path, { throwIfNoEntry: false })?.size ?? 0))
      );
    }, 0);
  } catch {
    return 0;
  }
}

const copiedBytes = bytesIn(orders.scratch);
setInterval(() => {
  look();
  if (family.reduce((sum, { bytes }) => sum + bytes, 0) > orders.memoryBytes) end(WARDEN_EXIT.memory);
}, WATCH_MILLISECONDS);
setInterval(() => {
  if (bytesIn(orders.scratch) - copiedBytes > orders.diskBytes) end(WARDEN_EXIT.disk);
}, 500);

child.on('error', (error) => {
  writeSync(2, error.message);
  end(WARDEN_EXIT.crashed);
});
child.on('exit', () => end(WARDEN_EXIT.crashed));
process.stdin
  .on('close', () => end(WARDEN_EXIT.ended))
  .on('error', () => end(WARDEN_EXIT.ended))
  .resume();
for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP'] as const)
  process.on(signal, () => end(WARDEN_EXIT.ended));
