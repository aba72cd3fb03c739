import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { afterEach, expect, test, vi } from 'vitest';
import { CloseReader } from '../../src/review/checking/close-reader.ts';
import { checkPosts } from '../../src/service/batch.ts';
import { modelPlaces } from '../../src/store/model-places.ts';
import { startStet, stet } from '../cli/run-stet.ts';
import { scratch } from '../cli/scratch.ts';
import { review, scratchBlog } from '../review/blog.ts';

const blog = scratchBlog();
const POST = 'We recieve one batch per step.\n\nThen we pass it to `render` function.\n';
const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);
const sentencesRead = (spy) => spy.mock.calls.flatMap(([batch]) => batch.map(({ request }) => request.text));
const settled = (service, thread) =>
  vi.waitFor(async () => {
    const view = await service.thread({ thread });
    expect([view.isUnread, view.status, view.error]).toEqual([false, 'paused', null]);
    return view;
  }, 30_000);

afterEach(() => void vi.restoreAllMocks());

test('the built command reads closely, and --quick does not', async () => {
  const cwd = scratch({ 'post.md': POST });
  const check = async (...flags) =>
    (await stet(['check', 'post.md', '--format', 'json', ...flags], { cwd })).json().files[0];
  expect(await check()).toMatchObject({
    findings: [{ replacement: 'receive' }, { rule: 'grammar/article' }],
    notes: [],
  });
  expect(rulesOf(await check('--quick'))).toEqual(['spelling/misspelling']);
});

test('a damaged model is a note, and the quick pass stands', async () => {
  const [cwd, cache, real] = [scratch({ 'post.md': POST }), scratch(), modelPlaces().cache];
  for (const name of readdirSync(real).filter((each) => each.startsWith('roberta')))
    copyFileSync(join(real, name), join(cache, name));
  const tokenizer = join(
    cache,
    readdirSync(cache).find((name) => name.includes('tokenizer')),
  );
  writeFileSync(tokenizer, Buffer.alloc(statSync(tokenizer).size));
  const result = await stet(['check', 'post.md', '--format', 'json'], { cwd, env: { STET_CACHE: cache } });
  expect(result.code).toBe(1);
  expect(result.json().files[0]).toMatchObject({
    findings: [{ replacement: 'receive' }],
    notes: [expect.stringContaining('damaged')],
  });
});

test('a second check reads nothing, and one after an edit only the changed sentence', async () => {
  const read = vi.spyOn(CloseReader.prototype, 'read');
  vi.spyOn(
    (await import('../../src/review/checking/checkers.ts')).Checkers.prototype,
    'stamp',
    'get',
  ).mockReturnValue('one build');
  const path = blog.write(POST);
  const check = () => checkPosts({ paths: [path], options: {}, home: join(blog.root, 'commands') });
  const [first] = await check();
  expect(sentencesRead(read)).toHaveLength(2);
  read.mockClear();
  expect((await check())[0].findings).toEqual(first.findings);
  writeFileSync(path, POST.replace('step.', 'step. It is kept in memory.'));
  await check();
  expect(sentencesRead(read)).toEqual(['It is kept in memory.']);
});

test('in the app the quick pass pauses first, and the close read’s findings follow', async () => {
  const { service } = await blog.host({ interactive: true });
  const first = await review(service, blog.write(POST));
  expect([rulesOf(first), first.isUnread]).toEqual([['spelling/misspelling'], true]);
  await service.decide({ thread: first.thread, ids: [first.findings[0].id], status: 'rejected' });
  const view = await settled(service, first.thread);
  expect([rulesOf(view), view.notes, view.draft]).toEqual([
    ['spelling/misspelling', 'grammar/article'],
    [],
    POST,
  ]);
});

test('saving does not wait, and says what is unread', async () => {
  vi.spyOn(CloseReader.prototype, 'read').mockReturnValue(new Promise(() => undefined));
  const { service } = await blog.host({ interactive: true });
  const path = blog.write(POST);
  const saved = await service.save({ thread: (await review(service, path)).thread });
  expect(saved).toMatchObject({
    status: 'saved',
    notes: ['The close read has not reached 2 of 2 sentences, between lines 1 and 3.'],
  });
  expect(readFileSync(path, 'utf8')).toBe(POST.replace('recieve', 'receive'));
});

test('a thread that a quit left unread is taken up when it is looked at', async () => {
  vi.spyOn(CloseReader.prototype, 'read').mockReturnValue(new Promise(() => undefined));
  const before = await blog.host({ interactive: true });
  const { thread } = await review(before.service, blog.write(POST));
  await before.close();
  vi.restoreAllMocks();
  const { service } = await blog.host({ interactive: true });
  await service.attend({ thread });
  expect(rulesOf(await settled(service, thread))).toContain('grammar/article');
});

test('an interruption in the middle of a read ends the command in good order', async () => {
  const sentences = Array.from(
    { length: 1500 },
    (_, at) => `Then result ${at} is sent to the next worker in line.\n\n`,
  );
  const cwd = scratch({ 'post.md': sentences.join('') });
  const { child, ended } = startStet(['check', 'post.md'], { cwd });
  const cache = join(cwd, '.home', 'cache.db');
  const stored = () => {
    const db = new Database(cache, { readonly: true });
    try {
      return db.prepare('SELECT count(*) FROM results').pluck().get();
    } finally {
      db.close();
    }
  };
  await vi.waitFor(() => expect(stored()).toBeGreaterThan(50), 120_000);
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ code: 130, stderr: '' });
});
