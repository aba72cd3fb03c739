import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Flavour } from '../../../src/document/flavour.ts';
import { NO_SITE, type Site } from '../../../src/document/site.ts';
import { runPostCode, type RunInput } from '../../../src/review/checking/code-run.ts';
import { findSandbox } from '../../../src/runners/sandbox.ts';
import { check, outcomeOf } from '../code/check.ts';

/** In CI nothing is skipped, so a test fails there if what it needs is absent. */
const lacks = (isThere: boolean) => !isThere && process.env.CI !== 'true';
const works = (program: string, ...args: string[]) => spawnSync(program, args).status === 0;

export const SYSTEM_PYTHON = '/usr/bin/python3';
export const lacksPython = () => lacks(works('python3', '-V'));
export const lacksR = () => lacks(works('Rscript', '--version'));
export const lacksPandas = () => lacks(works(SYSTEM_PYTHON, '-c', 'import pandas, matplotlib'));
export const lacksSandbox = async () => lacks((await findSandbox(null)) !== null);

export async function run(text: string, options: Partial<RunInput> & { flavour?: Flavour } = {}) {
  const { blocks, flags } = await check(text, options.flavour);
  const signal = new AbortController().signal;
  const result = await runPostCode({ text, blocks, site: NO_SITE, staticFlags: flags, signal, ...options });
  return {
    ...result,
    ...outcomeOf(text, result.flags),
    outcomes: result.blocks.map((block) => block.outcome),
  };
}

/** A folder with these files in it, which goes when the test ends. */
export function folderWith(files: Record<string, string> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'stet blog é-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { mode: 0o755 });
  }
  return folder;
}

export const siteAt = (root: string, post = 'post.md'): Site => ({
  ...NO_SITE,
  root,
  postPath: join(root, post),
});
