import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { MIGRATIONS } from '../../src/store/migrations.ts';
import { scratchBlog } from '../review/blog.ts';

const blog = scratchBlog();
const fixtures = join(import.meta.dirname, '../fixtures/stores');

it('has a fixture of today’s format', () => {
  expect(readdirSync(fixtures)).toContain(`version-${MIGRATIONS.length}`);
});

describe.each(readdirSync(fixtures))('a store of %s', (version) => {
  it('opens whole, and its paused thread resumes to a save', async () => {
    const home = join(blog.root, version);
    cpSync(join(fixtures, version), home, { recursive: true });
    const { paused, saved, words, checkpoints } = JSON.parse(
      readFileSync(join(home, 'expected.json'), 'utf8'),
    );
    const { service } = await blog.host({ home });
    const { thread } = paused;
    expect(await service.thread({ thread })).toMatchObject(paused);
    expect(await service.thread({ thread: saved.thread })).toMatchObject(saved);
    expect((await service.settings()).words).toEqual(words);
    expect(await service.history({ thread })).toHaveLength(checkpoints);

    expect(
      (await service.undo({ thread })).findings.filter(({ status }) => status === 'accepted'),
    ).toHaveLength(1);
    const { draft } = await service.feedback({ thread, text: 'leave "seperate" alone' });
    expect(draft).toBe(paused.draft.replace('separate', 'seperate'));
    const saveAs = join(blog.root, `${version}.md`);
    expect((await service.save({ thread, saveAs })).status).toBe('saved');
    expect(readFileSync(saveAs, 'utf8')).toBe(draft);
  });
});
