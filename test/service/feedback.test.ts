import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { review, scratchBlog } from '../review/blog.ts';

const { service } = await scratchBlog().host();
const POST = '# Notes\n\nIt comes in red, green and blue.\n';

async function blog(files: Record<string, string> = {}) {
  const root = mkdtempSync(join(tmpdir(), 'stet-blog-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries({
    'stet.config.json': '// Ours\n{}\n',
    'post.md': POST,
    ...files,
  })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  const { thread } = await review(service, join(root, 'post.md'));
  return { root, thread, config: () => readFileSync(join(root, 'stet.config.json'), 'utf8') };
}

it('a preview changes nothing, and the same words then change the draft and the next post', async () => {
  const { root, thread, config } = await blog({ 'next.md': 'Ask Ann, Bo or Cy.\n' });
  const text = 'Add the Oxford comma, always, for this blog';
  expect((await service.previewFeedback({ thread, text })).summary).toBe(
    'Use the serial comma on line 3. Keep that in the blog’s house style.',
  );
  expect(await service.thread({ thread })).toMatchObject({ draft: POST, conversation: [] });
  expect(config()).toBe('// Ours\n{}\n');

  expect((await service.feedback({ thread, text })).draft).toBe(POST.replace('green', 'green,'));
  expect(config()).toMatch(/^\/\/ Ours\n[^]*"serialComma": "always"/);
  expect((await review(service, join(root, 'next.md'))).draft).toBe('Ask Ann, Bo, or Cy.\n');
});

it('makes the edit even if the config cannot be written, and says why', async () => {
  const { thread, config } = await blog({ 'stet.config.json': '{ "words": ' });
  const view = await service.feedback({ thread, text: 'Oxford comma from now on' });
  expect(view.draft).toContain('green, and');
  expect(view.conversation[0]).toMatchObject({
    unclear: true,
    reply: expect.stringContaining('was not changed'),
  });
  expect(config()).toBe('{ "words": ');
});

it('leaves what takes writing as a comment, which “undo” takes back before any edit', async () => {
  const { thread } = await blog();
  const { draft } = await service.feedback({ thread, text: 'bold red' });
  expect(await service.feedback({ thread, text: 'less formal' })).toMatchObject({
    status: 'paused',
    comments: [{ text: 'Less formal' }],
  });
  expect(await service.feedback({ thread, text: 'undo' })).toMatchObject({ draft, comments: [] });
  expect((await service.feedback({ thread, text: 'undo' })).draft).toBe(POST);
});

it('takes the comment back when the action that it offered beside it is chosen', async () => {
  const { thread } = await blog();
  const { comments, conversation } = await service.feedback({ thread, text: 'bold looks nicer for "red"' });
  expect(comments).toHaveLength(1);
  expect(await service.feedback({ thread, text: conversation[0].offers[0].say })).toMatchObject({
    draft: POST.replace('red', '**red**'),
    comments: [],
  });
});

it('learns from published posts alone, and proposes only what is not set', async () => {
  const { thread } = await blog({
    'a.md': 'It has 60 GB.\n\n'.repeat(9),
    'b.md': `---\ndraft: true\n---\n\n${'It has 60GB.\n\n'.repeat(9)}`,
    '_drafts/c.md': 'It has 60GB.\n\n'.repeat(9),
  });
  const change = { conventions: { unitSpacing: 'space' as const } };
  expect(await service.learnHouseStyle({ thread })).toEqual({
    posts: 1,
    habits: [{ change, follows: 9, of: 9 }],
  });
  expect(await service.changeHouseStyle({ thread, change })).toMatchObject(change);
  expect((await service.learnHouseStyle({ thread })).habits).toEqual([]);
  await expect(
    service.changeHouseStyle({ thread, change: { conventions: { quotes: 'wavy' as never } } }),
  ).rejects.toThrow('Bad change');
});
