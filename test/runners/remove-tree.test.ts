import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { removeTree } from '../../src/runners/remove-tree.ts';
import { makeScratch } from '../../src/runners/scratch.ts';
import { scratch } from '../cli/scratch.ts';

/** As Electron's does with a junction, this `rmSync` empties what a link leads to. */
vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  const rmSync = (path, options) => {
    if (real.statSync(path, { throwIfNoEntry: false })?.isDirectory())
      for (const name of real.readdirSync(path)) rmSync(join(path, name), options);
    real.rmSync(path, options);
  };
  return { ...real, rmSync };
});

it('leaves the blog’s node_modules whole, under a remover that follows links', async () => {
  const root = scratch({ 'node_modules/left-pad/index.js': 'kept' });
  const run = () => makeScratch({ root, folder: root } as never, '', [join(root, 'node_modules')], false);
  const installed = join(root, 'node_modules/left-pad/index.js');
  const { folder } = await run();
  removeTree(folder);
  expect([fs.existsSync(folder), fs.existsSync(installed)]).toEqual([false, true]);
  fs.rmSync((await run()).folder, { recursive: true });
  expect(fs.existsSync(installed)).toBe(false);
});

it('is the only way in which a run removes a folder', () => {
  const folder = join(import.meta.dirname, '../../src/runners');
  const removes = (name) => /\brm(?:dir)?(?:Sync)?\(/.test(fs.readFileSync(join(folder, name), 'utf8'));
  expect(fs.readdirSync(folder).filter(removes)).toEqual(['remove-tree.ts']);
});
