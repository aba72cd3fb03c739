import { readFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { FIXED, review, scratchBlog } from '../review/blog.ts';

const blog = scratchBlog();
const setClock = (minutes) =>
  vi.useFakeTimers({
    toFake: ['Date'],
    now: vi.getRealSystemTime() + minutes * 60_000,
    shouldAdvanceTime: true,
  });
afterEach(() => vi.useRealTimers());

it('keeps a thread and the list in order when the clock goes back', async () => {
  const { service } = await blog.host();
  const path = blog.write();
  setClock(10);
  const { thread } = await review(service, path);
  const other = await review(service, blog.write());
  vi.useRealTimers();

  const { draft } = await service.feedback({ thread, text: 'revert the code changes' });
  expect(await service.save({ thread, draft })).toMatchObject({ status: 'saved' });
  expect(readFileSync(path, 'utf8')).toBe(FIXED.replace('(radius):', '(radius)'));
  const history = await service.history({ thread });
  expect(history.filter(({ kind }) => kind !== 'step').map(({ label }) => label)).toEqual([
    'First review',
    'After feedback',
    'Saved',
  ]);
  expect((await service.threads()).map((each) => each.thread)).toEqual([thread, other.thread]);
});
