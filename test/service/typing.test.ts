import { expect, it } from 'vitest';
import { fingerprint } from '../../src/document/fingerprint.ts';
import { FIXED, POST, review, scratchBlog } from '../review/blog.ts';

const blog = scratchBlog();
const { service } = await blog.host({ interactive: true });
const withEnd = (words) => FIXED.replace('the data.', `the data.${words}`);

/** Types `more` after the words that were typed before. */
function type(thread, before, more) {
  const start = FIXED.indexOf('the data.') + 'the data.'.length + before.length;
  const edit = { start, end: start, replacement: more };
  return service.type({
    thread,
    original: fingerprint(POST),
    from: fingerprint(withEnd(before)),
    edit,
    run: 'a',
  });
}

it('typing is stored at once, undone by the run, and checked when the thread proceeds', async () => {
  const { thread } = await review(service, blog.write());
  await type(thread, '', ' It is');
  await type(thread, ' It is', ' definately so.');
  const { service: other } = await blog.host();
  expect(await other.thread({ thread })).toMatchObject({
    draft: withEnd(' It is definately so.'),
    isUnchecked: true,
  });
  const { isUnchecked, findings } = await service.proceed({ thread });
  expect(isUnchecked).toBe(false);
  const { id, alternatives } = findings.find(({ replacement }) => replacement === null);
  const mended = await service.choose({ thread, id, replacement: alternatives[0] });
  expect(mended.draft).toBe(withEnd(' It is definitely so.'));
  await service.undo({ thread });
  expect((await service.undo({ thread })).draft).toBe(FIXED);
});

it('typing that is sent twice is taken once, and typing on a stale draft is not taken', async () => {
  const { thread } = await review(service, blog.write());
  const answers = [
    await type(thread, '', ' Yes.'),
    await type(thread, '', ' Yes.'),
    await type(thread, '', ' No.'),
  ];
  expect(answers.map(({ taken }) => taken)).toEqual([true, true, false]);
  expect((await service.thread({ thread })).draft).toBe(withEnd(' Yes.'));
});

it('a query that spans an inserted word and one of the original takes the place of both', async () => {
  const from = 'We keep the logs.\n';
  const { thread } = await review(service, blog.write(from));
  const { findings } = await service.editDraft({ thread, from, to: 'We keep the the old logs.\n' });
  const { id, alternatives } = findings.find(({ replacement }) => replacement === null);
  expect((await service.choose({ thread, id, replacement: alternatives[0] })).draft).toBe(
    'We keep the old logs.\n',
  );
});
