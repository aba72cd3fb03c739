import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { adoptLoginPath } from '../../electron/login-path.ts';
import { scratch } from '../cli/scratch.ts';

const { platform } = process;

afterEach(() => {
  Object.defineProperty(process, 'platform', { value: platform });
  vi.unstubAllEnvs();
});

async function pathAfterLogin(profile: string, terminal?: string) {
  const shell = join(scratch({ shell: `#!/bin/sh\n${profile}\neval "$2"\n` }), 'shell');
  chmodSync(shell, 0o755);
  Object.defineProperty(process, 'platform', { value: 'darwin' });
  vi.stubEnv('SHELL', shell).stubEnv('TERM', terminal).stubEnv('PATH', '/bare');
  await adoptLoginPath();
  return process.env.PATH;
}

describe.skipIf(platform === 'win32')('on macOS', () => {
  it('an app started from the Finder takes the PATH of a talkative login shell', async () => {
    expect(await pathAfterLogin('printf Hello; read answer; PATH="/my tools:$PATH"')).toBe('/my tools:/bare');
  });

  it('the PATH stays as it is in a terminal, or when the shell fails', async () => {
    expect(await pathAfterLogin('PATH=/other', 'xterm')).toBe('/bare');
    expect(await pathAfterLogin('exit 1')).toBe('/bare');
  });
});
