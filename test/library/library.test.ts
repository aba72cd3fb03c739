import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'vitest';
import { ROOT } from '../cli/run-stet.ts';
import { scratch } from '../cli/scratch.ts';
import { expectLibraryToWork } from './consumer.ts';

it('serves a build script, with types and a remark plugin, and lets it end', async () => {
  const cwd = scratch();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules', 'stet'), 'junction');
  for (const name of ['unified', 'vfile'])
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name), 'junction');
  await expectLibraryToWork(cwd, process.execPath, process.env);
});
