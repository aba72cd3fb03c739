import { readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { FIXED, POST, review, scratchBlog } from '../review/blog.ts';

const blog = scratchBlog();
const { service } = await blog.host({ interactive: true });

async function commented(on, text = POST) {
  const path = blog.write(text);
  const { thread } = await review(service, path);
  const view = await service.comment({ thread, text: 'Why?', on });
  return { path, thread, view, id: view.comment };
}

const wordsUnder = ({ original, comments }) => comments.map(({ start, end }) => original.slice(start, end));

it('a comment is replied to, resolved and reopened, bears the reviewer’s name, and never enters the post', async () => {
  await service.updateSettings({ reviewer: 'Sam' });
  const { path, thread, id } = await commented('one batch');
  await service.reply({ thread, id, text: 'It fits.', author: 'Ann' });
  expect((await service.changeComment({ thread, id, resolved: true })).comments[0].resolved).toBe(true);
  await service.changeComment({ thread, id, resolved: false });
  await service.save({ thread });
  expect(readFileSync(path, 'utf8')).toBe(FIXED);
  const { service: other } = await blog.host();
  expect((await other.thread({ thread })).comments).toMatchObject([
    { id, author: 'Sam', text: 'Why?', resolved: false, replies: [{ author: 'Ann', text: 'It fits.' }] },
  ]);
  expect((await service.removeComment({ thread, id })).comments).toEqual([]);
});

it('finds the words in the draft too, and across a line break', async () => {
  expect(wordsUnder((await commented('We receive')).view)).toEqual(['We recieve']);
  expect(wordsUnder((await commented("it's a b", 'So it’s a\r\nb.')).view)).toEqual(['it’s a\r\nb']);
  await expect(commented('no such words')).rejects.toThrow('does not have the words');
  await expect(commented({ start: 5, end: 5000 })).rejects.toThrow('not in the post');
});

it('follows its passage through an edit, a change on disk and a step back, and outlives it', async () => {
  const { path, thread } = await commented('one batch');
  await service.editDraft({ thread, from: FIXED, to: FIXED.replace('Notes', 'Some more notes') });
  writeFileSync(path, `Intro.\n\n${POST.replace('one batch', 'one small batch')}`);
  expect(wordsUnder(await service.proceed({ thread }))).toEqual(['one small batch']);
  writeFileSync(path, POST.replace(/We recieve.*\n\n/, ''));
  expect((await service.proceed({ thread })).comments).toMatchObject([
    { detached: true, quote: 'one batch' },
  ]);
  const { checkpoint } = (await service.history({ thread })).find(({ kind }) => kind === 'pause');
  expect(wordsUnder(await service.goBack({ thread, checkpoint }))).toEqual(['one batch']);
});

it('a query that becomes a comment is answered', async () => {
  const { thread, findings } = await review(
    service,
    blog.write('# A\n\n<img src="https://example.org/a.png">\n'),
  );
  const view = await service.comment({ thread, text: 'Alt text, please.', on: { finding: findings[0].id } });
  expect(view).toMatchObject({
    undecided: 0,
    comments: [{ start: findings[0].start, end: findings[0].end }],
  });
});
