import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { FIXED, POST, review, scratchBlog } from '../review/blog.ts';

const blog = scratchBlog();
const disk = join(blog.root, 'disk');
const PAGE = 4096;

/** A real, small file system. Mounting one takes root on Linux. */
function mount() {
  mkdirSync(disk);
  try {
    execFileSync('mount', ['-t', 'tmpfs', '-o', 'size=24m', 'tmpfs', disk], { stdio: 'pipe' });
    afterAll(() => execFileSync('umount', ['--lazy', disk]));
    return true;
  } catch {
    return false;
  }
}

async function withPagesLeft(pages, work) {
  const filler = join(disk, 'filler');
  const { bavail, bsize } = statfsSync(disk);
  writeFileSync(filler, Buffer.alloc(bavail * bsize - pages * PAGE));
  try {
    return await work();
  } finally {
    rmSync(filler);
  }
}

/** What a front end would show: a view's own complaint, or the sentence that the call was refused with. */
async function complaintOf(call) {
  try {
    const view = await call;
    return view.obstacle?.message ?? view.error;
  } catch (error) {
    expect(error.name).toBe('StetError');
    return error.message;
  }
}

describe.runIf(mount())('on a full disk', () => {
  it('a post stays whole, and is saved once there is room', async () => {
    const { service } = await blog.host();
    const padding = `\n<!-- ${'x'.repeat(8 * PAGE)} -->\n`;
    for (let pages = 0; pages < 8; pages++) {
      const path = blog.write(POST + padding, `disk/post-${pages}/post.md`);
      const { thread } = await review(service, path);
      expect(await withPagesLeft(pages, () => complaintOf(service.save({ thread })))).toContain(
        'the disk is full',
      );
      expect([readFileSync(path, 'utf8'), readdirSync(join(path, '..'))]).toEqual([
        POST + padding,
        ['post.md'],
      ]);
      await service.save({ thread });
      expect(readFileSync(path, 'utf8')).toBe(FIXED + padding);
    }
  });

  it('the store refuses in a sentence at any step, and the thread resumes', async () => {
    const { service } = await blog.host({ home: join(disk, 'home') });
    const { default: Database } = await import('better-sqlite3');
    const outsider = new Database(join(disk, 'home', 'stet.db'));
    let refusals = 0;
    for (let pages = 0; pages < 100; pages++) {
      const path = blog.write();
      const { thread } = await review(service, path, { noCache: true });
      // The log reuses the room that it has, so it is emptied: every write from here on needs more.
      outsider.pragma('wal_checkpoint(TRUNCATE)');
      const complaint = await withPagesLeft(pages, async () => {
        return (await complaintOf(service.checkAgain({ thread }))) ?? complaintOf(service.save({ thread }));
      });
      if (complaint)
        expect([++refusals, complaint]).toEqual([refusals, expect.stringContaining('disk is full')]);
      expect([POST, FIXED]).toContain(readFileSync(path, 'utf8'));
      expect((await service.save({ thread })).status, `${pages} pages`).toBe('saved');
      expect(readFileSync(path, 'utf8')).toBe(FIXED);
    }
    outsider.close();
    expect(refusals).toBeGreaterThan(50);
  });
});
