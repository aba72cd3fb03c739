/** electron-builder packs the real files around a stand-in for Electron's binary, and the app is run from them. */
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, globSync, mkdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { extractAll } from '@electron/asar';
import { beforeAll, expect, inject, it, vi } from 'vitest';
import { scratch } from '../cli/scratch.ts';
import { fakeElectron } from '../electron/fake-electron.ts';
import { connectPage, loadMain } from '../electron/load-main.ts';
import { expectCodeToHaveRun, expectEveryCheckToHaveRun, PROOF_POST } from './proof-post.ts';

/** Fuses are bytes that follow this mark in the binary, after a version and a count. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09';
const FUSES = [
  'runAsNode',
  'cookieEncryption',
  'nodeOptions',
  'nodeInspect',
  'asarIntegrity',
  'onlyAsar',
  'v8Snapshot',
  'fileProtocol',
];

const installed = join(scratch(), 'Program Files é');
const resources = join(installed, 'resources');

function filesIn(folder: string): string[] {
  return globSync('**', { cwd: folder }).filter((path) => statSync(join(folder, path)).isFile());
}

beforeAll(async () => {
  const standIn = scratch({
    electron: `${FUSE_MARK}001100011`,
    'resources/.keep': '',
    'locales/en-GB.pak': '',
  });
  const output = scratch();
  // If electron-builder ever wants to download something, it is refused here.
  const mirror = createServer((_request, response) => response.writeHead(403).end()).listen(0, '127.0.0.1');
  await once(mirror, 'listening');
  const address = `http://127.0.0.1:${(mirror.address() as AddressInfo).port}/`;
  const env = {
    ...inject('bareEnv'),
    PATH: process.env.PATH,
    ELECTRON_MIRROR: address,
    ELECTRON_BUILDER_BINARIES_MIRROR: address,
  };
  const flags = ['--linux', '--dir', `-c.electronDist=${standIn}`, `-c.directories.output=${output}`];
  await promisify(execFile)('npm', ['run', 'package', '--', ...flags], { cwd: inject('clone'), env })
    .catch((error) => Promise.reject(new Error(error.stdout + error.stderr)))
    .finally(() => mirror.close());
  renameSync(join(output, globSync('linux*unpacked', { cwd: output })[0]!), installed);
});

it('burns the fuses into the binary', () => {
  const wire = readFileSync(join(installed, 'stet'), 'latin1').slice(FUSE_MARK.length);
  expect(FUSES.filter((_name, at) => wire[at] === '1')).toEqual(['runAsNode', 'asarIntegrity', 'onlyAsar']);
});

it('holds the notices, the data, the models and one build of each native library, and leaves out what is unused', () => {
  const files = filesIn(resources);
  const megabytes = files.reduce((sum, path) => sum + statSync(join(resources, path)).size, 0) / 1e6;
  console.log(`The app's own files: ${megabytes.toFixed(0)} MB in ${files.length} files.`);
  const data = filesIn(join(inject('clone'), 'resources')).filter((path) => !path.endsWith('.svg'));
  for (const path of ['dist/THIRD-PARTY-NOTICES.txt', ...data.map((name) => `resources/${name}`)]) {
    expect(files).toContain(`app.asar.unpacked/${path}`);
  }
  expect(files.filter((path) => path.endsWith('.node'))).toHaveLength(2);
  const native = files.filter((path) => /\.(?:node|so\.1)$/.test(path));
  expect(native.filter((path) => !new RegExp(`unpacked/.*linux.${process.arch}`).test(path))).toEqual([]);
  expect(files).toContainEqual(expect.stringMatching(/^app\.asar\.unpacked\/models\/roberta-weights-/));
  expect(
    files.filter((path) => /node_modules\/(node|electron|typescript)\/|\.(map|ts|c|cpp)$/.test(path)),
  ).toEqual([]);
});

it('reviews a post, runs its blocks on Pyodide and saves, away from the checkout', async () => {
  // Only Electron reads inside an archive, so a folder of the same name takes its place. What the service needs
  // is removed from that folder, and must be found among the unpacked files.
  const app = join(resources, 'app.asar');
  const extracted = scratch();
  extractAll(app, extracted);
  rmSync(app);
  mkdirSync(app);
  for (const path of ['package.json', 'dist/electron-main.js', 'dist/preload.cjs', 'dist/renderer']) {
    cpSync(join(extracted, path), join(app, path), { recursive: true });
  }

  vi.stubEnv('PATH', inject('bareEnv').PATH);
  const path = join(scratch({ 'post.md': PROOF_POST }), 'post.md');
  const fake = fakeElectron();
  loadMain(app, fake, { home: scratch() });
  await fake.becomeReady();
  expect(
    (await fake.electron.protocol.handle.mock.calls[0]![1](new Request('stet://app/index.html'))).status,
  ).toBe(200);

  const { service } = connectPage(fake);
  const { thread } = (await service.open({ paths: [path] })).threads[0]!;
  expectEveryCheckToHaveRun(await service.proceed({ thread }));
  expect((await service.planRun({ thread })).languages[0]!.interpreter).toMatch(/Pyodide/);
  const ran = await service.runCode({ thread, consent: 'once' });
  expectCodeToHaveRun(ran);
  expect((await service.preview({ thread })).after).toContain('<h2');
  expect((await service.save({ thread })).status).toBe('saved');
  expect(readFileSync(path, 'utf8')).toBe(ran.draft);
  const sample = await service.openSample();
  expect((await service.proceed({ thread: sample.thread })).failures).toEqual([]);
});
