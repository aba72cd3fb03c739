import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { LAUNCHER, startStet, stet } from './run-stet.ts';
import { scratch } from './scratch.ts';

const FAULTY = '\uFEFF# Notes\r\n\r\n##First\r\n\r\nYou will recieve it.';
const MENDED = '\uFEFF# Notes\r\n\r\n## First\r\n\r\nYou will receive it.';

function blog() {
  return scratch({
    'posts/my post.md': FAULTY,
    'posts/empty.md': '',
    'binary.md': '\0\x01\x02\0\0\x03\xff',
    'none/a.png': '',
  });
}

describe('stet check', () => {
  const cwd = blog();

  it('reports each post of a folder as JSON, exits 1, and changes nothing', async () => {
    const { code, json } = await stet(['check', 'posts', '--format', 'json'], { cwd });
    expect(code).toBe(1);
    expect(json().files).toMatchObject([
      { path: join('posts', 'empty.md'), findings: [], notes: [] },
      {
        path: join('posts', 'my post.md'),
        findings: [
          { category: 'render', line: 3 },
          {
            category: 'spelling',
            line: 5,
            column: 10,
            start: 31,
            end: 38,
            original: 'recieve',
            replacement: 'receive',
          },
        ],
      },
    ]);
    expect(readFileSync(join(cwd, 'posts/my post.md'), 'utf8')).toBe(FAULTY);
    expect((await stet(['threads', '--format', 'json'], { cwd })).json()).toEqual({ threads: [] });
  });

  it('exits 0 for a post with no findings', async () => {
    expect(await stet(['check', 'posts/empty.md'], { cwd })).toMatchObject({
      code: 0,
      stdout: 'No findings in 1 post.\n',
      stderr: '',
    });
  });

  it('gives each bad path one sentence, exits 2, and still reports the rest', async () => {
    const { code, stdout, stderr } = await stet(
      ['check', 'gone.md', 'binary.md', 'none', 'posts/my post.md'],
      { cwd },
    );
    expect(code).toBe(2);
    expect(stderr).toMatch(/^stet: .*gone\.md.*\nstet: .*binary\.md.*\nstet: .*none.*\n$/);
    expect(stdout).toMatch(/my post\.md:5:10: fix: .*\n +“recieve” → “receive”/);
  });

  it('writes SARIF and annotations, with options on either side of the command', async () => {
    const sarif = await stet(['--dialect', 'en-GB', 'check', 'posts', '--format', 'sarif'], { cwd });
    expect(sarif.json().runs[0].results).toHaveLength(2);
    expect((await stet(['check', 'posts', '--format', 'github'], { cwd })).stdout).toMatch(
      /^(::\w+ file=posts\/my post\.md,line=.*\n){2}$/,
    );
  });

  it('holds a post to the dialect that is asked for', async () => {
    const start = { cwd: scratch({ 'post.md': 'The colour is good.\n' }) };
    expect((await stet(['--dialect', 'en-US', 'check', 'post.md'], start)).stdout).toContain('“color”');
  });
});

describe('stet fix', () => {
  it('prints a patch that gives the same bytes as --write', async () => {
    const [patched, written] = [blog(), blog()];
    const { code, bytes } = await stet(['fix', 'posts'], { cwd: patched });
    expect([code, readFileSync(join(patched, 'posts/my post.md'), 'utf8')]).toEqual([0, FAULTY]);
    execFileSync('git', ['-c', 'core.autocrlf=false', 'apply'], {
      cwd: patched,
      input: bytes,
      stdio: 'pipe',
    });
    expect(await stet(['fix', 'posts', '--write'], { cwd: written })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('2 fixes written'),
    });
    for (const cwd of [patched, written])
      expect(readFileSync(join(cwd, 'posts/my post.md'), 'utf8')).toBe(MENDED);
  });
});

describe('on a pipe', () => {
  const cwd = scratch({ 'post.md': Array.from({ length: 600 }, (_, at) => `##Part ${at}\n`).join('\n') });
  const args = ['check', 'post.md', '--format', 'json'];
  let whole: string;
  beforeAll(async () => void (whole = (await stet(args, { cwd })).stdout));

  it.skipIf(process.platform === 'win32')('a slow reader gets all of a long output', async () => {
    expect(whole.length).toBeGreaterThan(200_000);
    const command = ['sh', '-c', '"$@" | (head -c 1; sleep 1; cat)', 'sh', process.execPath, LAUNCHER];
    expect((await stet(args, { cwd, command })).stdout).toHaveLength(whole.length);
  });

  it('a reader that leaves early causes no error', async () => {
    const { child, ended } = startStet(args, { cwd });
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 1, stderr: '' });
  });
});

it.each([
  [['check'], /missing required argument/],
  [['check', 'a.md', '--format', 'xml'], /text, json, sarif, github/],
  [['check', 'a.md', '--dialect', 'fr'], /en-US, en-GB/],
  [['check', 'a.md', '--run-cod'], /Did you mean --run-code/],
  [['serve', '--port', '70000'], /0 to 65535/],
  [['serve', 'gone.md'], /gone\.md does not exist/],
  [['export', 'abc'], /--as/],
  [['chek', 'a.md'], /chek is neither a command nor a file/],
  [['review', '.'], /is a folder/],
  [['review', 'gone.md'], /gone\.md/],
  [['resume', 'abc'], /abc/],
  [['history', 'abc'], /abc/],
  [['verify', '.'], /is a folder/],
])('stet %j gets one line on stderr, and exit 2', async (args, message) => {
  const { code, stdout, stderr } = await stet(args, { cwd: scratch() });
  expect([code, stdout, stderr]).toEqual([2, '', expect.stringMatching(/^stet: [^\n]+\n$/)]);
  expect(stderr).toMatch(message);
});

describe('a post that has changed since its last check', () => {
  it('gets the findings of a fresh check, from what was kept of the passages that did not change', async () => {
    const rest = 'We could of used a queue.\n\nThe logs are seperate from the the data.\n';
    const cwd = scratch({ 'post.md': `It starts.\n\n${rest}` });
    const findings = async (...flags) =>
      (await stet(['check', 'post.md', '--format', 'json', ...flags], { cwd })).json().files[0].findings;
    const before = await findings();
    writeFileSync(join(cwd, 'post.md'), `It starts when we recieve a batch.\n\n${rest}`);
    const after = await findings();
    expect(after).toHaveLength(before.length + 1);
    expect(after).toEqual(await findings('--no-cache'));
  }, 60_000);
});
