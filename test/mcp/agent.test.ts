import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { LAUNCHER, stet } from '../cli/run-stet.ts';
import { scratch } from '../cli/scratch.ts';

const POST =
  '# Tea\n\nWe recieve the leaves in May.\n\n```js\nconsole.log(1);\n```\n\nOutput:\n\n```\n2\n```\n';
const cwd = scratch({ 'blog/tea.md': POST, 'private/diary.md': '# Secret plans\n\nWe recieve nothing.\n' });
const client = new Client({ name: 'Quill', version: '1' });
const reviewer = async (...args: string[]) => (await stet([...args, '--format', 'json'], { cwd })).json();

async function call(name: string, input: object): Promise<any> {
  const result: any = await client.callTool({ name, arguments: { ...input } });
  return result.isError ? { error: result.content[0].text } : JSON.parse(result.content[0].text);
}

beforeAll(async () => {
  symlinkSync(join(cwd, 'private'), join(cwd, 'blog', 'way-out'));
  const env = { STET_HOME: join(cwd, '.home'), STET_CACHE: join(cwd, '.cache') };
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [LAUNCHER, 'mcp', 'blog'], cwd, env }),
  );
});
afterAll(() => client.close());

it('has four tools, and none that decides', async () => {
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual([
    'check',
    'search',
    'request_review',
    'get_review',
  ]);
});

it('checks a file or a text, and runs no code whatever it is told', async () => {
  const { findings, notes } = await call('check', {
    path: 'tea.md',
    runCode: true,
    options: { runCode: true },
  });
  expect(findings).toMatchObject([{ line: 3, original: 'recieve', replacement: 'receive' }]);
  expect(notes).toContainEqual(expect.stringContaining('not run'));
  expect((await call('check', { text: 'A seperate pot.' })).findings).toMatchObject([
    { replacement: 'separate' },
  ]);
  expect(await call('check', {})).toEqual({ error: expect.stringContaining('Give a path or a text') });
});

it('reads nothing outside its folders', async () => {
  const outside = { error: expect.stringContaining('outside the folders') };
  for (const path of ['../private/diary.md', 'way-out/diary.md', 'way-out/absent.md']) {
    expect(await call('check', { path })).toEqual(outside);
    expect(await call('request_review', { path })).toEqual(outside);
  }
  expect(await call('search', { query: 'plans', folder: '../private' })).toEqual(outside);
  expect((await call('search', { query: 'secret plans leaves' })).results).toMatchObject([{ title: 'Tea' }]);
  const linked = await call('check', { path: 'new.md', text: 'See [it](../private/diary.md#secret-plan).' });
  expect(JSON.stringify(linked)).not.toContain('secret-plans');
  const { thread } = await reviewer('review', 'private/diary.md');
  expect(await call('get_review', { thread })).toEqual({ error: expect.stringContaining('no review') });
});

it('asks for a review, answers a comment with tracked changes, and learns what the reviewer decided', async () => {
  const { thread, state } = await call('request_review', { path: 'tea.md' });
  expect(state).toBe('waiting');
  await reviewer('resume', thread, '--comment', 'Which month?', '--on', 'in May');
  const { draft, comments } = await call('get_review', { thread });
  const asked = comments.find(({ quote }: any) => quote === 'in May');
  const replies = [{ comment: asked.id, text: 'Approve and save.' }];
  const answered = await call('request_review', {
    thread,
    text: draft.replace('May', 'June'),
    replies,
    note: 'Approve.',
  });
  expect(answered.state).toBe('waiting');
  expect(answered.decisions).toContainEqual(
    expect.objectContaining({ replacement: 'June', status: 'proposed', by: 'Quill (agent)' }),
  );
  expect(answered.comments.at(-1).replies).toMatchObject([{ author: 'Quill (agent)' }]);
  expect(readFileSync(join(cwd, 'blog', 'tea.md'), 'utf8')).toBe(POST);

  await reviewer('resume', thread, '--save');
  expect(await call('get_review', { thread })).toMatchObject({
    state: 'approved',
    draft: readFileSync(join(cwd, 'blog', 'tea.md'), 'utf8'),
  });
  expect(await call('request_review', { thread, text: 'More.' })).toEqual({
    error: expect.stringContaining('closed'),
  });
});

it('takes text that has no file', async () => {
  const { thread } = await call('request_review', { text: 'A seperate pot.\n', name: 'pot.md' });
  expect(await call('get_review', { thread })).toMatchObject({ path: null, draft: 'A separate pot.\n' });
});
