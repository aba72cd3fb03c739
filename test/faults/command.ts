import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const STET = fileURLToPath(new URL('../../dist/stet.js', import.meta.url));
export const TRIPWIRE = fileURLToPath(new URL('tripwire.cjs', import.meta.url));

/** Runs the built command line to its end, however that comes. */
export function stet(home, args, { env = {}, nodeArgs = [] } = {}) {
  return new Promise((resolve) => {
    const options = { env: { ...process.env, ...env, STET_HOME: home } };
    execFile(
      process.execPath,
      [...nodeArgs, STET, ...args, '--format', 'json'],
      options,
      (error, stdout, stderr) => {
        const json = stdout.startsWith('{') ? JSON.parse(stdout) : null;
        resolve({ code: error?.code ?? 0, signal: error?.signal ?? null, json, stderr });
      },
    );
  });
}
