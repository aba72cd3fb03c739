import { execFile, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, inject, it, onTestFinished, vi } from 'vitest';
import { serveStet, stet } from '../cli/run-stet.ts';
import { scratch } from '../cli/scratch.ts';
import { overSocket } from '../server/connect.ts';
import { expectHostsToWork } from './hosts.ts';
import { expectCodeToHaveRun, expectEveryCheckToHaveRun, PROOF_POST } from './proof-post.ts';

const clone = inject('clone');
const env = inject('bareEnv');

async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)(command, args, { cwd, env })).stdout;
}

async function expectToWorkWhenInstalledFrom(source: string) {
  const cwd = join(scratch({ 'my blog/package.json': '{}', 'my blog/post.md': PROOF_POST }), 'my blog');
  await run(cwd, 'npm', 'install', source);
  // Started by its path, the command gets the machine's Node 20, and must find the newer one itself.
  const start = { cwd, env, command: [join(cwd, 'node_modules', '.bin', 'stet')] };
  const review = await stet(['review', 'post.md', '--run-code', '--format', 'json'], start);
  expect(review.code, review.stderr).toBe(0);
  expectEveryCheckToHaveRun(review.json());
  expectCodeToHaveRun(review.json());
  const sample = await stet(['check', 'node_modules/stet/resources/sample/post.md'], start);
  expect([sample.code, sample.stderr]).toEqual([1, '']);

  const { address } = await serveStet(['serve', '--no-open'], start);
  expect(await (await fetch(address)).text()).toContain('<title>Stet</title>');
  const { service } = await overSocket(address);
  expect((await service.save({ thread: review.json().thread })).status).toBe('saved');
  expect(readFileSync(join(cwd, 'post.md'), 'utf8')).toBe(review.json().draft);
  await expectHostsToWork(cwd, env);
}

it('in a fresh clone, npm install changes no file, and npm start serves the app', async () => {
  expect(await run(clone, 'git', 'status', '--porcelain')).toBe('');
  // npm does not pass a signal on through its shell, so the whole group is stopped, as Ctrl+C would.
  const npm = spawn('npm', ['start'], { cwd: clone, env: { ...env, STET_HOME: scratch() }, detached: true });
  onTestFinished(() => void process.kill(-npm.pid!, 'SIGINT'));
  let printed = '';
  npm.stdout.on('data', (chunk) => (printed += chunk));
  const address = await vi.waitUntil(() => /http:\S+(?=\n)/.exec(printed)?.[0], 120_000);
  expect((await fetch(address!)).status).toBe(200);
});

it('installed from the tarball, it reviews, runs code, serves and saves', async () => {
  const folder = scratch();
  const name = (await run(clone, 'npm', 'pack', '--pack-destination', folder)).trim().split('\n').at(-1)!;
  await expectToWorkWhenInstalledFrom(join(folder, name));
});

it('installed from a git URL, it reviews, runs code, serves and saves', async () => {
  await expectToWorkWhenInstalledFrom(`git+${pathToFileURL(clone)}`);
});
