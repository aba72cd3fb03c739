import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { Author } from '../export/word/author.ts';
import { PIXEL } from '../export/word/trip.ts';
import { FIXED, idOf, POST, review, scratchBlog } from '../review/blog.ts';

const blog = scratchBlog();
let service;
beforeAll(async () => void ({ service } = await blog.host()));

async function sentOut(content = POST, name?) {
  const path = blog.write(content, name);
  const view = await review(service, path);
  const { base64 } = await service.exportThread({ thread: view.thread, as: 'docx' });
  return { ...view, path, author: new Author(Buffer.from(base64, 'base64')) };
}

const take = (where, author) =>
  service.importAnswer({
    ...where,
    name: 'post.docx',
    base64: Buffer.from(author.save()).toString('base64'),
  });

it('takes an answer once, in one step of undo, and writes nothing', async () => {
  const { thread, path, author } = await sentOut();
  author.replace('batch', 'parcel', { tracked: true }).decide('reject', 'seperate').comment('logs', 'Which?');
  const { view, summary } = await take({}, author);
  expect(summary).toBe('Ann Author answered: 1 edit, 1 change rejected and 1 comment.');
  expect(view.draft).toBe(FIXED.replace('batch', 'parcel').replace('separate', 'seperate'));
  expect(await take({ thread }, author)).toMatchObject({
    summary: 'There is nothing new in post.docx.',
    view: { draft: view.draft, comments: view.comments },
  });
  expect([(await service.undo({ thread })).draft, readFileSync(path, 'utf8')]).toEqual([FIXED, POST]);
});

it('does not bring back what the reviewer overruled', async () => {
  const { thread, author } = await sentOut();
  const { view } = await take({ thread }, author.replace('batch', 'parcel').decide('reject', 'seperate'));
  await service.decide({ thread, ids: [idOf(view, 'batch')], status: 'rejected' });
  await service.decide({ thread, ids: [idOf(view, 'seperate')], status: 'accepted' });
  expect((await take({ thread }, author)).view.draft).toBe(FIXED);
});

it.each([false, true])('leaves what the reviewer has done since (bookmark lost: %s)', async (isLost) => {
  const { author, ...sent } = await sentOut();
  const { thread } = sent;
  await service.decide({ thread, ids: [idOf(sent, 'recieve')], status: 'rejected' });
  const from = FIXED.replace('receive', 'recieve');
  const to = from.replace('# Notes', '# Notes of mine').replace('data', 'numbers');
  await service.editDraft({ thread, from, to });
  author.replace('batch', 'parcel').replace('data', 'facts', { tracked: true });
  const { view } = await take({ shown: thread }, isLost ? author.mangle() : author);
  expect(view.draft).toBe(to.replace('batch', 'parcel'));
  expect(view.comments).toMatchObject([
    { author: 'Ann Author', text: expect.stringContaining('Changed “data” to “facts”.') },
  ]);
});

it('takes an answer into the next thread of a post that was saved meanwhile', async () => {
  const { thread, path, author } = await sentOut();
  await service.save({ thread });
  author.replace('batch', 'parcel').decide('reject', 'seperate');
  await expect(take({}, author)).rejects.toThrow('open the post again');
  const next = await review(service, path);
  const { view } = await take({}, author);
  expect(view).toMatchObject({
    thread: next.thread,
    draft: FIXED.replace('batch', 'parcel').replace('separate', 'seperate'),
  });
});

it('refuses the file of another post, with or without its bookmark', async () => {
  const [{ thread }, other] = [
    await sentOut(),
    await sentOut('# Cooking\n\nBoil the eggs for ten minutes.\n'),
  ];
  await expect(take({ thread }, other.author)).rejects.toThrow('was not made from this review of post.md');
  await expect(take({ thread }, other.author.mangle())).rejects.toThrow('was not made from this review');
});

it('holds the post’s own images', async () => {
  blog.write(PIXEL, 'pictured/dot.png');
  const { author } = await sentOut('![A dot](dot.png) ![Lost](lost.png)\n', 'pictured/post.md');
  expect(
    Object.entries(author.files)
      .filter(([name]) => name.endsWith('.png'))
      .map(([, bytes]) => Buffer.from(bytes)),
  ).toEqual([PIXEL]);
});
