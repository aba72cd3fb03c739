/** Both ways to the author and back, and a check of what changed, from the command line. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { Author } from '../export/word/author.ts';
import { applySuggestions, startFakeGitHub, TOKEN } from '../web/github/fake-github.ts';
import { stet } from './run-stet.ts';
import { scratch } from './scratch.ts';

const POST = '# Notes\n\nWe recieve one batch.\n\n##Results\n';
const FIXED = '# Notes\n\nWe receive one batch.\n\n## Results\n';
const JSON_ = ['--format', 'json'];

it('sends a review as a Word file, and takes the answer back', async () => {
  const cwd = scratch({ 'post.md': POST });
  const run = (...args) => stet(args, { cwd });
  const { thread } = (await run('review', 'post.md', ...JSON_)).json();
  expect(await run('export', thread, '--as', 'docx', '--output', 'post.md')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is the post itself'),
  });
  expect((await run('export', thread, '--as', 'docx', '--output', 'out.docx')).code).toBe(0);
  const author = new Author(readFileSync(join(cwd, 'out.docx')))
    .replace('batch', 'parcel')
    .comment('Notes', 'Fine.');
  writeFileSync(join(cwd, 'back.docx'), author.save());
  expect(await run('resume', thread, '--import', 'post.md')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not a Word file'),
  });
  const answered = await run('resume', thread, '--import', 'back.docx', ...JSON_);
  expect(answered.stderr).toContain('Ann Author answered: 1 edit and 1 comment.');
  expect(answered.json().comments).toMatchObject([{ author: 'Ann Author', text: 'Fine.', start: 2, end: 7 }]);
  const { comments } = (await run('export', thread, '--as', 'github')).json();
  await run('resume', thread, '--save');
  expect(readFileSync(join(cwd, 'post.md'), 'utf8')).toBe(FIXED.replace('batch', 'parcel'));
  expect(applySuggestions(POST, comments)).toBe(FIXED.replace('batch', 'parcel'));
});

it('opens a pull request, shows its review, and sends that once', async () => {
  const github = await startFakeGitHub({ 'posts/a.md': { head: POST } });
  onTestFinished(github.close);
  github.comment({ path: 'posts/a.md', line: 1, body: 'A title?' });
  const env = { GH_HOST: github.host, GITHUB_TOKEN: TOKEN, GH_ENTERPRISE_TOKEN: undefined };
  const cwd = scratch();
  const run = (...args) => stet(['pull-request', ...args], { cwd, env });
  const [{ thread, comments }] = (await run('open', github.address, ...JSON_)).json().threads;
  expect(comments).toMatchObject([{ author: 'ann', text: 'A title?' }]);
  const shown = await run('send', thread);
  expect([shown.stdout, github.reviews]).toEqual([
    expect.stringMatching(/posts\/a\.md, line 3.*We receive one batch/s),
    [],
  ]);
  const confirm = ['send', thread, '--confirm', /--confirm (\S+)/.exec(shown.stderr)![1]];
  expect((await run(...confirm)).stdout).toBe('The review is sent.\n');
  expect((await run(...confirm)).stdout).toContain('already');
  expect([github.reviews.length, github.withSuggestions('posts/a.md'), github.breaches]).toEqual([
    1,
    FIXED,
    [],
  ]);
});

it('checks only the lines that changed since a revision', async () => {
  const old = (name) =>
    `# On ${name}\n\nAn old mistaek in ${name}.\n\nIt is long enough to be known again.\n`;
  const cwd = scratch({ 'same.md': old('one'), 'edited é.md': old('two'), 'moved.md': old('three') });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@blog.test', ...args], {
      cwd,
      stdio: 'ignore',
    });
  const check = (since = 'HEAD') => stet(['check', '.', '--since', since, ...JSON_], { cwd });
  expect(await check()).toMatchObject({ code: 2, stderr: expect.stringContaining('in a Git repository') });
  for (const args of [['init'], ['add', '*.md'], ['commit', '-m', 'Posts'], ['mv', 'moved.md', 'renamed.md']])
    git(...args);
  expect((await check()).code).toBe(0);
  expect(await check('nowhere')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no revision “nowhere”'),
  });

  writeFileSync(join(cwd, 'edited é.md'), `We recieve it.\n\n${old('two')}`.replaceAll('\n', '\r\n'));
  writeFileSync(join(cwd, 'new.md'), 'They are seperate.\n');
  const { code, json } = await check();
  const found = json().files.flatMap(({ path, findings }) =>
    findings.map(({ original }) => `${path}: ${original}`),
  );
  expect([code, found]).toEqual([1, ['edited é.md: recieve', 'new.md: seperate']]);
});
