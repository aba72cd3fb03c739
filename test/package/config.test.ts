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

it('the AppImage has the static runtime, and the workflow starts it', () => {
  expect(parse(read('electron-builder.yml')).toolsets.appimage).toMatch(/^1\./);
  expect(read('.github/workflows/installers.yml')).toMatch(/xvfb-run .*"\$image" post\.md/);
});

it('the Windows installer offers to open what the others do, and sets no extension’s default', () => {
  const { fileAssociations, win, nsis, mac, linux } = parse(read('electron-builder.yml'));
  expect([fileAssociations, win.fileAssociations]).toEqual([undefined, undefined]);
  const script = read(nsis.include);
  const offered = Array.from(script.matchAll(/\$\{ACTION\} "(\w+)"/g), ([, ext]) => ext);
  for (const system of [mac, linux]) expect(system.fileAssociations.map(({ ext }) => ext)).toEqual(offered);
  expect(new Set(script.match(/(?<=Classes\\\.\$\{EXTENSION\})[^"]*/g))).toEqual(
    new Set(['\\OpenWithProgids']),
  );
});

it.each(globSync('.github/workflows/*.yml', { cwd: ROOT }))(
  '%s is a valid workflow that runs real scripts',
  (path) => {
    expect(validateWorkflow(read(path)).errors).toEqual([]);
    const used = Array.from((read(path) + read('.ci/run')).matchAll(/npm run ([\w:]+)/g), ([, name]) => name);
    expect(Object.keys(JSON.parse(read('package.json')).scripts)).toEqual(expect.arrayContaining(used));
  },
);
