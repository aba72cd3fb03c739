import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validateWorkflow } from '@action-validator/core';
import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { ROOT } from '../cli/run-stet.ts';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const validate = (config: object) => validateConfiguration(config, { isEnabled: false } as never);

it('the installers’ config passes electron-builder’s schema, and its icons exist', async () => {
  const config = parse(read('electron-builder.yml'));
  await expect(validate(config)).resolves.toBeUndefined();
  await expect(validate({ ...config, nsis: { oneclick: false } })).rejects.toThrow(/nsis/);
  for (const system of ['mac', 'win', 'linux'])
    expect(existsSync(join(ROOT, config[system].icon))).toBe(true);
});

it.each(globSync('.github/workflows/*.yml', { cwd: ROOT }))(
  '%s is a valid workflow that runs real scripts',
  (path) => {
    expect(validateWorkflow(read(path)).errors).toEqual([]);
    const used = Array.from((read(path) + read('.ci/run')).matchAll(/npm run ([\w:]+)/g), ([, name]) => name);
    expect(Object.keys(JSON.parse(read('package.json')).scripts)).toEqual(expect.arrayContaining(used));
  },
);
