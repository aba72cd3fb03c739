import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { NO_SITE, type Site } from '../../../src/document/site.ts';
import { planRun } from '../../../src/review/checking/code-run.ts';
import { check, fence } from '../code/check.ts';
import { folderWith, lacksPython, run, siteAt } from './run.ts';

const plan = async (text: string, site: Site = NO_SITE) =>
  planRun({ text, site, blocks: (await check(text)).blocks });

afterEach(() => vi.unstubAllEnvs());

describe('planning a run', () => {
  it('lists what would run, and not what is skipped, installs packages or is a shell’s', async () => {
    const text = `${fence('js', 'one()')}<!-- stet skip -->\n${fence('js', 'two()')}${fence('bash', 'ls')}${fence('js', 'execSync("npm install x")')}`;
    expect((await plan(text)).languages).toEqual([
      {
        language: 'JavaScript',
        blocks: [{ line: 1, code: 'one()' }],
        interpreter: expect.stringMatching(/^Node \d/),
        advice: null,
      },
    ]);
  });

  it.skipIf(process.platform === 'win32')(
    'runs nothing that came with the post, even from the PATH',
    async () => {
      const witness = join(folderWith(), 'ran');
      const script = `#!/bin/sh\n: > "${witness}"\n`;
      const root = folderWith({
        '.venv/pyvenv.cfg': 'version = 3.12.4\n',
        '.venv/bin/python': script,
        'bin/Rscript': script,
        'bin/bwrap': script,
      });
      vi.stubEnv('PATH', join(root, 'bin') + delimiter + process.env.PATH);
      const { languages } = await plan(fence('python', '1') + fence('r', '1'), siteAt(root));
      expect(languages[0]?.interpreter).toBe(`Python 3.12.4 (${join(root, '.venv/bin/python')})`);
      expect(existsSync(witness)).toBe(false);
    },
  );

  it.skipIf(process.platform !== 'linux')('falls back on Pyodide, and says how to get R', async () => {
    for (const name of ['PATH', 'VIRTUAL_ENV', 'CONDA_PREFIX']) vi.stubEnv(name, folderWith());
    expect((await plan(fence('python', '1') + fence('r', '1'))).languages).toMatchObject([
      { interpreter: expect.stringContaining('Pyodide') },
      { interpreter: null, advice: expect.stringContaining('r-project.org') },
    ]);
    expect(await run(fence('r', '1'))).toMatchObject({
      outcomes: ['cannot-run'],
      notes: [expect.stringContaining('r-project.org')],
    });
  });

  it('fails, and keeps the static fixes, when the chosen Python is not there', async () => {
    const { failures, draft } = await run(fence('python', 'print "a"'), {
      python: join(folderWith(), 'python'),
    });
    expect(failures).toEqual([expect.stringContaining('is not Python')]);
    expect(draft).toContain('print("a")');
  });

  it.skipIf(lacksPython())('runs in the blog’s own environment', async () => {
    const root = folderWith({ 'posts/post.md': '' });
    execFileSync('python3', ['-m', 'venv', '--without-pip', join(root, '.venv')]);
    const python = join(root, '.venv', process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
    const packages = execFileSync(
      python,
      ['-X', 'utf8', '-c', 'import sysconfig; print(sysconfig.get_path("purelib"))'],
      { encoding: 'utf8' },
    );
    writeFileSync(join(packages.trim(), 'only_here.py'), 'WORD = "found"');
    const { blocks } = await run(fence('python', 'import only_here\nprint(only_here.WORD)'), {
      site: siteAt(root, 'posts/post.md'),
    });
    expect(blocks[0]?.output).toBe('found\n');
  });
});
