#!/usr/bin/env node
/**
 * The `stet` command. Stet needs Node 24, so on an older Node this runs it on the one installed with the package.
 * It imports nothing of Stet's own before then: the SQLite driver crashes Node 20.
 */
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NODE_NEEDED = 24;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const main = new URL('main.entry.js', import.meta.url);

function ownNode(): string | null {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
    const binary = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
    return existsSync(binary) ? binary : null;
  } catch {
    return null;
  }
}

function giveUp(reason: string): never {
  console.error(
    `stet: Stet needs Node ${NODE_NEEDED} or later, and its own copy ${reason}: install a newer Node, or install Stet again.`,
  );
  process.exit(2);
}

function runOn(node: string): void {
  // The channel carries nothing. It closes when this process dies, however it dies, and the child then stops.
  const child = spawn(node, [fileURLToPath(main), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  for (const signal of SIGNALS) {
    // On Windows the console tells the child itself, and `kill` would end it before it could tidy up.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  child.on('error', (error) => giveUp(`would not start (${error.message})`));
  child.on('exit', (code, signal) => {
    process.exitCode = code ?? 2;
    if (!signal) return;
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

if (Number.parseInt(process.versions.node) >= NODE_NEEDED) await import(main.href);
else runOn(ownNode() ?? giveUp('is missing'));
