import { expect, it } from 'vitest';
import { FIXED, review, scratchBlog } from '../review/blog.ts';

const blog = scratchBlog();
const { service } = await blog.host({ interactive: true });
const withEnd = (words) => FIXED.replace('the data.', `the data.${words}`);

it('typing is stored at once, undone by the run, and checked when the thread proceeds', async () => {
  const { thread } = await review(service, blog.write());
  await service.type({ thread, from: FIXED, to: withEnd(' It is'), run: 'a' });
  await service.type({ thread, from: withEnd(' It is'), to: withEnd(' It is definately so.'), run: 'a' });
  const { service: other } = await blog.host();
  expect(await other.thread({ thread })).toMatchObject({
    draft: withEnd(' It is definately so.'),
    isUnchecked: true,
  });
  const checked = await service.proceed({ thread });
  expect(checked.isUnchecked).toBe(false);
  expect(checked.findings.flatMap(({ alternatives }) => alternatives).join()).toContain('definitely');
  expect((await service.undo({ thread })).draft).toBe(FIXED);
});

it('typing that is sent twice is taken once, and typing on a stale draft is not taken', async () => {
  const { thread } = await review(service, blog.write());
  const call = { thread, from: FIXED, to: withEnd(' Yes.'), run: 'a' };
  await service.type(call);
  expect(await service.type(call)).toMatchObject({ taken: true, view: { draft: call.to } });
  expect(await service.type({ ...call, to: withEnd(' No.') })).toMatchObject({
    taken: false,
    view: { draft: call.to },
  });
});
