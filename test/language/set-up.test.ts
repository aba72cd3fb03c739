/** A loopback server stands in for huggingface.co, with a small file in place of a model. */
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { fileNameOf, readModelFile } from '../../src/language/model-files.ts';
import { quantise } from '../../src/language/quantise.ts';
import { setUp } from '../../src/service/set-up.ts';
import { modelPlaces } from '../../src/store/model-places.ts';
import { stet } from '../cli/run-stet.ts';
import { scratch } from '../cli/scratch.ts';

const BYTES = randomBytes(200_000);
const pinned = { size: BYTES.length, sha256: createHash('sha256').update(BYTES).digest('hex') };
const file = { name: 'tiny', ...pinned, source: { model: 'acme/tiny', path: 'model.bin', ...pinned } };
const files = [file];

let cache, answer, ranges;
const whole = (request, response) => {
  const from = Number(/\d+/.exec(request.headers.range ?? '0')[0]);
  response.writeHead(request.headers.range ? 206 : 200).end(BYTES.subarray(from));
};
const breaking = (_, response) => {
  response.writeHead(200, { 'content-length': BYTES.length });
  response.write(BYTES.subarray(0, 50_000), () => setTimeout(() => response.destroy(), 100));
};
const hub = createServer((request, response) => {
  ranges.push(request.headers.range);
  if (request.url === '/acme/tiny/resolve/main/model.bin') answer(request, response);
  else response.writeHead(404).end();
});
const installed = () => readModelFile(modelPlaces(), file).equals(BYTES);
const leftOver = () => readdirSync(cache).filter((name) => name !== 'locks');

beforeAll(() => once(hub.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void hub.close());
afterEach(() => void vi.unstubAllEnvs());
beforeEach(() => {
  [cache, answer, ranges] = [scratch(), whole, []];
  vi.stubEnv('STET_CACHE', cache);
  vi.stubEnv('HF_ENDPOINT', `http://127.0.0.1:${hub.address().port}`);
});

test('a file is fetched once, with progress', async () => {
  const progress = [];
  expect(await setUp({ files, onProgress: ({ done }) => progress.push(done) })).toEqual({
    folder: cache,
    added: 1,
  });
  expect([installed(), progress.at(-1), leftOver()]).toEqual([true, BYTES.length, [fileNameOf(file)]]);
  expect([(await setUp({ files })).added, ranges.length]).toEqual([0, 1]);
});

test('a connection that breaks is taken up where it stopped', async () => {
  answer = (request, response) => (ranges.length === 1 ? breaking : whole)(request, response);
  await setUp({ files });
  expect([installed(), ranges]).toEqual([true, [undefined, 'bytes=50000-']]);
});

test('a set-up that gives up leaves no model, and the next goes on from its bytes', async () => {
  answer = (request, response) =>
    ranges.length === 1 ? breaking(request, response) : response.writeHead(503).end();
  await expect(setUp({ files })).rejects.toThrow('the server answered 503');
  expect(installed).toThrow('stet set-up');
  [answer, ranges] = [whole, []];
  await setUp({ files });
  expect([installed(), ranges]).toEqual([true, ['bytes=50000-']]);
});

test.each([
  ['a server that ignores the range', BYTES.subarray(0, 10), (_, response) => response.end(BYTES)],
  ['a damaged beginning', Buffer.alloc(1000), whole],
])('%s still gives the right file', async (_, part, serve) => {
  writeFileSync(join(cache, `${fileNameOf(file)}.part`), part);
  answer = serve;
  await setUp({ files });
  expect(installed()).toBe(true);
});

test('a file with the wrong hash is not kept', async () => {
  answer = (_, response) => response.end(Buffer.alloc(BYTES.length));
  await expect(setUp({ files })).rejects.toThrow('not the file that Stet expects');
  expect(leftOver()).toEqual([]);
});

test('a damaged model is never given out, and a set-up mends it', async () => {
  writeFileSync(join(cache, fileNameOf(file)), Buffer.alloc(BYTES.length));
  expect(installed).toThrow('damaged');
  await setUp({ files });
  expect(installed()).toBe(true);
});

test('of two set-ups at once, one waits and fetches nothing', async () => {
  const onWait = vi.fn();
  const results = await Promise.all([setUp({ files, onWait }), setUp({ files, onWait })]);
  expect([results.map(({ added }) => added), ranges.length, onWait.mock.calls.length]).toEqual([
    [1, 0],
    1,
    1,
  ]);
});

test.runIf(existsSync('/dev/full'))('a full disk is said to be one, and leaves no model', async () => {
  symlinkSync('/dev/full', join(cache, `${fileNameOf(file)}.part`));
  await expect(setUp({ files })).rejects.toThrow('the disk is full');
  expect(installed).toThrow('stet set-up');
});

test.each(['acme/tiny/model.bin', 'tiny/model.bin', 'model.bin', fileNameOf(file)])(
  'a folder with %s needs no network',
  async (name) => {
    await setUp({ files, from: scratch({ [name]: BYTES }) });
    expect([installed(), ranges]).toEqual([true, []]);
  },
);

test('the command says which file a folder lacks', async () => {
  const cwd = scratch();
  const { code, stderr } = await stet(['set-up', '--from', cwd], { cwd });
  expect([code, stderr]).toEqual([
    2,
    expect.stringContaining('no sound copy of tokenizer.json from FacebookAI/roberta-base'),
  ]);
});

test('with no model a check is the quick pass and a note, and --quick has no note', async () => {
  const start = { cwd: scratch({ 'post.md': 'We recieve one batch per step.\n' }), env: { STET_QUICK: '' } };
  const check = async (...flags) =>
    (await stet(['check', 'post.md', '--format', 'json', ...flags], start)).json().files[0];
  expect(await check()).toMatchObject({
    findings: [{ replacement: 'receive' }],
    failures: [],
    notes: [expect.stringContaining('stet set-up')],
  });
  expect((await check('--quick')).notes).toEqual([]);
});

test('weights are rounded block by block, and the other tensors are copied', async () => {
  const header = Buffer.from(JSON.stringify({ w: { data_offsets: [0, 16] }, b: { data_offsets: [16, 20] } }));
  const length = Buffer.alloc(8);
  length.writeUInt32LE(header.length);
  const tensors = Buffer.from(Float32Array.of(127, -3, 0.5, -0.125, 7).buffer);
  const path = join(scratch({ model: Buffer.concat([length, header, tensors]) }), 'model');
  const parts = [
    { tensors: ['w'], at: 0, scalesAt: 4 },
    { tensors: ['b'], at: 12 },
  ];
  const weights = await quantise(path, { size: 16, block: 2, parts }, () => undefined);
  expect([...weights.subarray(0, 4)]).toEqual([255, 125, 255, 96]);
  expect([...new Float32Array(weights.buffer, 4)]).toEqual([1, Math.fround(0.5 / 127), 7]);
});
