import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import { FIXED, POST, review, scratchBlog } from '../review/blog.ts';

const blog = scratchBlog();

it('keeps a thread to the lines that changed since a revision, until that is undone', async () => {
  const path = blog.write(POST.replace('We recieve one', 'We get one'), 'git/post.md');
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'A post']])
    execFileSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@blog.test', ...args], {
      cwd: dirname(path),
      stdio: 'ignore',
    });
  const { service } = await blog.host();
  const { thread } = await review(service, blog.write(POST, 'git/post.md'));
  expect((await service.keepChanged({ thread, since: 'HEAD' })).draft).toBe(
    POST.replace('recieve', 'receive'),
  );
  expect((await service.undo({ thread })).draft).toBe(FIXED);
});
