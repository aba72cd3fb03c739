import type * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { findPrograms } from '../../src/runners/find-program.ts';
import { scratch } from '../cli/scratch.ts';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  const statSync = (path, options) => {
    if (/WindowsApps.python/.test(path)) throw Object.assign(new Error('denied'), { code: 'EACCES' });
    return real.statSync(path, options);
  };
  return { ...real, statSync };
});

it('finds, as on Windows, an alias that cannot be stat-ed and the Install Manager’s folder', () => {
  const programs = ['Microsoft/WindowsApps/python.exe', 'Python/bin/python.exe'];
  const local = scratch(Object.fromEntries(programs.map((path) => [path, ''])));
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  onTestFinished(() => (platform.mockRestore(), void vi.unstubAllEnvs()));
  vi.stubEnv('LOCALAPPDATA', local).stubEnv('PATH', join(local, 'Microsoft/WindowsApps'));
  expect(findPrograms(['python3', 'python'])).toEqual(programs.map((path) => join(local, path)));
});
