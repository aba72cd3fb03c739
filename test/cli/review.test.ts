import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { overSocket } from '../server/connect.ts';
import { copyApp } from './copy-app.ts';
import { serveStet, stet } from './run-stet.ts';
import { scratch } from './scratch.ts';

const POST = '# Notes\n\n##First\n\nYou will recieve it.\n\n##Second\n\nIt is shut.\n';

async function review() {
  const cwd = scratch({ 'post.md': POST });
  const path = join(cwd, 'post.md');
  const view = (await stet(['review', 'post.md', '--format', 'json'], { cwd })).json();
  return {
    cwd,
    path,
    view,
    run: (...args: string[]) => stet(args, { cwd }),
    resume: (...args: string[]) => stet(['resume', view.thread, '--format', 'json', ...args], { cwd }),
    onDisk: () => readFileSync(path, 'utf8'),
  };
}

it('pauses, keeps decisions from one run to the next, and saves only what was let stand', async () => {
  const { cwd, path, view, run, resume, onDisk } = await review();
  expect(view).toMatchObject({
    path,
    status: 'paused',
    notes: [],
    findings: Array(3).fill({ status: 'proposed' }),
  });
  const [first, , second] = view.findings.map(({ id }: { id: string }) => id);

  const shown = await stet(['resume', view.thread], { cwd, env: { FORCE_COLOR: '1' } });
  expect(shown.stdout).toContain('\x1b[31m\x1b[7mrecieve');
  expect(shown.stdout).toContain('\x1b[32m\x1b[7mreceive');
  expect(shown.stdout).toContain(`stet resume ${view.thread} --save`);

  expect(await resume('--reject', first, 'nothing', '--save')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no finding nothing'),
  });
  expect(await resume('--accept', first, '--reject', first)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('both'),
  });
  await resume('--reject', second);
  expect((await resume()).json().findings.map(({ status }: { status: string }) => status)).toEqual([
    'proposed',
    'proposed',
    'rejected',
  ]);
  expect((await run('threads', '--format', 'json')).json().threads).toMatchObject([
    { thread: view.thread, path, status: 'paused' },
  ]);
  expect(onDisk()).toBe(POST);

  const saved = await resume('--accept', first, '--feedback', 'replace shut with closed', '--save');
  expect([saved.code, saved.json().status]).toEqual([0, 'saved']);
  expect(onDisk()).toBe('# Notes\n\n## First\n\nYou will receive it.\n\n##Second\n\nIt is closed.\n');
  expect((await resume('--save')).code).toBe(0);
  expect((await run('history', view.thread)).stdout).toMatch(/Checkpoint.*replace shut with closed.*\n\* /s);
});

it('does not save after unclear feedback, or over a file that has changed', async () => {
  const { path, resume, onDisk } = await review();
  const unclear = await resume('--feedback', 'hmm, the purple one', '--save');
  expect([unclear.code, unclear.json().status, onDisk()]).toEqual([1, 'paused', POST]);

  for (const [at, answer] of [
    ['--save'],
    ['--feedback', 'All good.'],
    ['--feedback', 'keep only the spelling fixes', '--save'],
  ].entries()) {
    const changed = `${POST}\nThis is line ${at}.\n`;
    writeFileSync(path, changed);
    const refused = await resume(...answer);
    expect([refused.code, refused.json().status, onDisk()], answer.join(' ')).toEqual([1, 'paused', changed]);
    expect(refused.stderr).toMatch(/changed/);
  }
  expect((await resume('--feedback', 'All good.')).json().status).toBe('saved');
  expect(onDisk()).toMatch(/receive.*line 2/s);
});

it('follows feedback on a draft that a new option has changed, but does not save it unseen', async () => {
  const cwd = scratch({ 'post.md': 'The colour is good.\n' });
  const { thread } = (
    await stet(['review', 'post.md', '--dialect', 'en-GB', '--format', 'json'], { cwd })
  ).json();
  const args = [
    'resume',
    thread,
    '--dialect',
    'en-US',
    '--feedback',
    'replace good with fine',
    '--save',
    '--format',
    'json',
  ];
  const { code, json } = await stet(args, { cwd });
  expect([code, json().status, json().draft]).toEqual([1, 'paused', 'The color is fine.\n']);
  expect(readFileSync(join(cwd, 'post.md'), 'utf8')).toBe('The colour is good.\n');
});

it('offers another place when the post has gone', async () => {
  const { cwd, path, view, run } = await review();
  rmSync(path);
  expect(await run('resume', view.thread, '--save')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('--save-as PATH'),
  });
  expect((await run('resume', view.thread, '--save-as', 'new.md')).code).toBe(0);
  expect(readFileSync(join(cwd, 'new.md'), 'utf8')).toBe(view.draft);
});

it('hands back the draft, its page, a report, a patch and a record, and loads only what each command needs', async () => {
  const { cwd, view, run, onDisk } = await review();
  expect((await run('export', view.thread, '--as', 'html')).stdout).toMatch(/<h2[^>]*>First/);

  const app = copyApp();
  const lean = (...args: string[]) =>
    stet(args, { cwd, command: [process.execPath, join(app, 'dist/stet.js')] });
  for (const name of ['pyodide', '@astral-sh/ruff-wasm-nodejs']) rmSync(join(app, 'node_modules', name));
  const exported = async (kind: string) => (await lean('export', view.thread, '--as', kind)).stdout;
  expect(await exported('markdown')).toBe(view.draft);
  expect(await exported('report')).toContain('<del>recieve</del><ins>receive</ins>');
  const record = await exported('record');
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply'], { cwd, input: await exported('patch') });
  expect(onDisk()).toBe(view.draft);
  expect(await lean('threads')).toMatchObject({ code: 0, stderr: '' });

  rmSync(join(app, 'node_modules', 'better-sqlite3'));
  rmSync(join(cwd, '.home'), { recursive: true });
  // PowerShell's `>` writes UTF-16.
  writeFileSync(join(cwd, 'record.json'), `\uFEFF${record}`, 'utf16le');
  writeFileSync(
    join(cwd, 'forged.json'),
    record.replace('"replacement": "receive"', '"replacement": "deceive"'),
  );
  expect(await lean('verify', 'record.json')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('holds: 3 edits made'),
  });
  expect(await lean('verify', 'forged.json')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('does not hold'),
  });
  expect(await lean('--help')).toMatchObject({ code: 0, stdout: expect.stringContaining('verify') });
  expect(existsSync(join(cwd, '.home'))).toBe(false);
});

it('serves the posts that it is given, first one first', async () => {
  const { address } = await serveStet(['serve', 'b.md', 'a.md', '--no-open'], {
    cwd: scratch({ 'a.md': '', 'b.md': '' }),
  });
  const { service } = await overSocket(address);
  expect((await service.takeLaunched()).threads).toMatchObject([{ name: 'b.md' }, { name: 'a.md' }]);
});

it('takes a file as a hand edit, and a comment on some words, and changes nothing for a bad flag', async () => {
  const { cwd, view, run, resume, onDisk } = await review();
  const edited = view.draft.replace('It is shut', 'The door is now closed');
  writeFileSync(join(cwd, 'edited.md'), `\uFEFF${edited.replaceAll('\n', '\r\n')}`);
  for (const bad of [
    ['--comment', 'Hm', '--on', 'absent'],
    ['--on', 'Notes'],
  ])
    expect((await resume('--draft', 'edited.md', ...bad)).code).toBe(2);
  expect(await resume('--draft', 'absent.md')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('absent.md'),
  });
  expect((await resume()).json()).toMatchObject({ draft: view.draft, comments: [] });

  const { findings, comments } = (
    await resume('--draft', 'edited.md', '--comment', 'Who?', '--on', 'You will')
  ).json();
  expect(findings.filter(({ source }) => source === 'you')).toMatchObject([{ original: 'It is shut' }]);
  const start = POST.indexOf('You will');
  expect(comments).toMatchObject([
    { start, end: start + 8, author: 'Editor', text: 'Who?', replies: [], resolved: false },
  ]);
  expect((await run('resume', view.thread, '--save')).stdout).toContain('Comment on line 5, “You will”');
  expect(onDisk()).toBe(edited);
});
