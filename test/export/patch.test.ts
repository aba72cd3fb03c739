import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encode, type FileForm, UTF8 } from '../../src/document/encoding.ts';
import { patchPaths } from '../../src/store/patch-paths.ts';
import { patchBetween, patchOf } from '../../src/export/patch.ts';
import { scratch } from '../cli/scratch.ts';
import { viewOf } from './view.ts';

function git(cwd: string, args: string[], input?: Uint8Array) {
  execFileSync('git', args, {
    cwd,
    input,
    stdio: 'pipe',
    env: { ...process.env, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' },
  });
}

function expectToApply(before: string, after: string, form = UTF8, name = 'post.md') {
  const folder = scratch({ [name]: encode(before, form) });
  const patch = patchBetween({ name, before, after, form });
  git(folder, ['apply'], patch);
  expect(readFileSync(join(folder, name)).equals(encode(after, form))).toBe(true);
  git(folder, ['apply', '--reverse'], patch);
  expect(readFileSync(join(folder, name)).equals(encode(before, form))).toBe(true);
  return Buffer.from(patch).toString();
}

const FORMS: FileForm[] = [
  UTF8,
  { encoding: 'utf-8', bom: true },
  { encoding: 'utf-16le', bom: true },
  { encoding: 'utf-16be', bom: false },
  { encoding: 'windows-1252', bom: false },
];

describe('git applies and reverses the patch', () => {
  it.each(FORMS)('of a post in $encoding (BOM: $bom), with any line ends', (form) => {
    for (const end of ['\n', '\r\n', '\r']) {
      for (const last of [end, '']) {
        const before = ['Teh café', ...Array(9).fill('“Fine” €5'), 'teh end'].join(end) + last;
        expectToApply(before, before.replace('Teh', 'The').replace('teh', 'the'), form);
      }
    }
  });

  const odd =
    process.platform === 'win32' ? [] : ['say "hi".md', 'tab\there.md', 'back\\slash.md', 'esc\x1b.md'];
  it.each(['my first post.md', 'été 2024/記事 1.md', ...odd])('of a post named %j', (name) => {
    expect(expectToApply('teh\n', 'the\n', UTF8, name)).not.toContain('\x1b');
    expectToApply('teh\n', 'the\n', FORMS[2], name);
  });

  it('of any two texts', () => {
    const text = fc
      .array(fc.constantFrom('a', 'é', ' ', '\n', '\n', '\r\n', '\r', '-- x', '++ y', '\\', '@@'), {
        maxLength: 30,
      })
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(text, text, fc.constantFrom(...FORMS), (before, after, form) => {
        fc.pre(before !== after);
        expectToApply(before, after, form);
      }),
      {
        seed: 7,
        numRuns: 60,
        examples: [
          ['', 'a', UTF8],
          ['a\n', '', UTF8],
          ['a', 'a\n', UTF8],
        ],
      },
    );
  });

  it('of a post in which thousands of lines change', () => {
    const before = Array.from({ length: 3000 }, (_, at) => `teh ${at}`).join('\n');
    expectToApply(before, before.replaceAll('teh', 'the'));
  });

  it('of a post with escape codes, without holding any itself', () => {
    const patch = expectToApply('\x1b[2Jteh\n', '\x1b[2Jthe\n');
    expect(patch).not.toContain('\x1b');
    expect(patch).toContain('# +\\u001b[2Jthe');
  });
});

it('is a plain unified diff for a plain post, and empty if nothing changes', () => {
  const patch = patchOf({
    view: viewOf('One\nteh\n', [{ original: 'teh', replacement: 'the' }]),
    form: UTF8,
  });
  expect(String(patch)).toBe(
    'diff --git a/post.md b/post.md\n--- a/post.md\n+++ b/post.md\n@@ -1,2 +1,2 @@\n One\n-teh\n+the\n',
  );
  expect(patchOf({ view: viewOf('One\n', []), form: UTF8 })).toHaveLength(0);
});

it('names the real file from the top of its repository, so it applies from a folder within', () => {
  const folder = scratch({ 'blog/post.md': 'teh\n' });
  git(folder, ['init']);
  symlinkSync(join(folder, 'blog/post.md'), join(folder, 'link.md'));
  const view = viewOf('teh\n', [{ original: 'teh', replacement: 'the' }], { path: join(folder, 'link.md') });
  git(
    join(folder, 'blog'),
    ['apply'],
    patchOf({ view, form: UTF8, pathInRepository: patchPaths([view.path])[0] }),
  );
  expect(readFileSync(join(folder, 'blog/post.md'), 'utf8')).toBe('the\n');
});

it('keeps posts of one name apart outside a repository', () => {
  const folder = scratch({ 'a/index.md': '', 'b/index.md': '' });
  expect(patchPaths([join(folder, 'a/index.md'), join(folder, 'b/index.md')])).toEqual([
    'a/index.md',
    'b/index.md',
  ]);
});
