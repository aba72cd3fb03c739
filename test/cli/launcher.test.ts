/** The launcher, told that it runs on Node 20. The package suite starts it on a real one. */
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { copyApp } from './copy-app.ts';
import { LAUNCHER, serveStet, stet } from './run-stet.ts';
import { scratch } from './scratch.ts';

function onOldNode(launcher = LAUNCHER) {
  const pretend = "data:text/javascript,Object.defineProperty(process.versions,'node',{value:'20.19.0'})";
  return {
    cwd: scratch({ 'record.json': '{}' }),
    command: [process.execPath, '--import', pretend, launcher],
  };
}

it('passes on the arguments, both streams and the exit code', async () => {
  expect(await stet(['--version'], onOldNode())).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  });
  expect(await stet(['verify', 'record.json'], onOldNode())).toMatchObject({ code: 1, stdout: '' });
  expect(await stet(['verify', 'a "b" $c'], onOldNode())).toMatchObject({
    code: 2,
    stderr: 'stet: a "b" $c does not exist.\n',
  });
});

it.skipIf(process.platform === 'win32').each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
  ['SIGKILL', null],
] as const)('takes Stet with it on %s', async (signal, code) => {
  const { child, ended, address } = await serveStet(['serve', '--no-open'], onOldNode());
  child.kill(signal);
  // The streams close only once no process holds them.
  expect(await ended).toMatchObject({ code, stderr: '' });
  await vi.waitFor(() => expect(fetch(address)).rejects.toThrow());
});

it('says what to do when its own Node is missing', async () => {
  const { code, stderr } = await stet(['--help'], onOldNode(join(copyApp(), 'dist/stet.js')));
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^stet: Stet needs Node 24[^\n]*\n$/)]);
});
