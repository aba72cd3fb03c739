import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../src/store/package-files.ts';

export interface Timed {
  milliseconds: number;
  peakBytes: number;
  stdout: string;
}

function timed(args: string[], env: Record<string, string>, highestExit: number): Timed {
  const started = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--import', import.meta.resolve('./report-memory.ts'), ...args],
    {
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    },
  );
  const milliseconds = performance.now() - started;
  if (status === null || status > highestExit) throw new Error(`${args[0]} failed: ${output[2]}`);
  return { milliseconds, peakBytes: Number(output[3]), stdout: output[1] ?? '' };
}

export function timeCheck(paths: string[], home: string, pass: 'quick' | 'close' = 'quick'): Timed {
  return timed(
    [join(PACKAGE_ROOT, 'dist/stet.js'), 'check', '--format', 'json', ...paths],
    { STET_HOME: home, STET_QUICK: pass === 'quick' ? '1' : '0' },
    1,
  );
}

export function timeHarper(paths: string[]): Timed {
  return timed([join(import.meta.dirname, 'harper-alone.ts'), ...paths], {}, 0);
}

export function timeBarePass(paths: string[]): number {
  return Number(timed([join(import.meta.dirname, 'bare-pass.ts'), ...paths], {}, 0).stdout);
}
