import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { FIXED, idOf, POST, review, scratchBlog } from '../review/blog.ts';
import { stet } from './command.ts';

const blog = scratchBlog();
const home = join(blog.root, 'home');

it('several commands make one new store at once', async () => {
  const fresh = join(blog.root, 'fresh');
  const runs = await Promise.all([1, 2, 3, 4].map(() => stet(fresh, ['review', blog.write()])));
  expect(runs.map(({ json }) => json?.draft)).toEqual(Array(4).fill(FIXED));
  expect((await stet(fresh, ['threads'])).json.threads).toHaveLength(4);
});

it('the app and the command line lose none of each other’s decisions', async () => {
  const host = await blog.host({ interactive: true });
  const { service } = host;
  for (let round = 0; round < 8; round++) {
    const path = blog.write();
    const view = await review(service, path);
    const { thread } = view;
    let isBusy = true;
    const commands = Promise.all([
      stet(home, ['resume', thread, '--reject', idOf(view, 'recieve')]),
      stet(home, ['resume', thread, '--feedback', 'revert the code changes']),
    ]).finally(() => (isBusy = false));
    const ids = [idOf(view, 'seperate')];
    for (let click = 0; isBusy; click++) {
      await service.decide({ thread, ids, status: 'accepted' });
      const { statuses } = await service.decide({ thread, ids, status: 'rejected' });
      expect(statuses).toEqual({ [ids[0]]: 'rejected' });
      await (click % 10 === round
        ? service.checkAgain({ thread })
        : new Promise((done) => setTimeout(done, 5)));
    }
    expect((await commands).map(({ code, stderr }) => [code, stderr])).toEqual([
      [0, ''],
      [0, ''],
    ]);
    await Promise.all([service.save({ thread }), stet(home, ['resume', thread, '--save'])]);
    expect(readFileSync(path, 'utf8')).toBe(POST.replace('##R', '## R'));
  }

  const threadChanged = vi.fn();
  host.subscribe({ threadChanged, threadRemoved() {}, launched() {} });
  const { thread } = (await stet(home, ['review', blog.write()])).json;
  await vi.waitFor(
    () => expect(threadChanged).toHaveBeenCalledWith(expect.objectContaining({ thread, status: 'paused' })),
    30_000,
  );
});
