/** Installs a copy of the working tree as the README says to, on Node 20 and with no compiler, make or Python. */
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    clone: string;
    bareEnv: NodeJS.ProcessEnv;
  }
}

const ROOT = join(import.meta.dirname, '..', '..');

function onPath(name: string): string[] {
  return process.env
    .PATH!.split(delimiter)
    .map((folder) => join(folder, name))
    .filter((path) => existsSync(path));
}

function bareEnvironment(bin: string): NodeJS.ProcessEnv {
  const node = onPath('node').find((path) => String(execFileSync(path, ['--version'])).startsWith('v20.'));
  if (!node) throw new Error('The package tests need a Node 20 somewhere on the PATH.');
  mkdirSync(bin);
  symlinkSync(node, join(bin, 'node'));
  // Git's own scripts need the last three.
  for (const tool of ['npm', 'git', 'sh', 'basename', 'sed', 'uname'])
    symlinkSync(onPath(tool)[0]!, join(bin, tool));
  // What `npm run` and the test runner added describes this checkout, not the user's machine.
  const own =
    /^(npm_(package_|lifecycle_|config_local_prefix|command|node_execpath|execpath)|INIT_CWD$|NODE(_ENV)?$|VITEST|DISPLAY$|WAYLAND_DISPLAY$)/;
  const kept = Object.entries(process.env).filter(([name]) => !own.test(name));
  return {
    ...Object.fromEntries(kept),
    PATH: bin,
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  };
}

export default function setup(project: TestProject) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'stet-package-')));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  try {
    const clone = join(folder, 'stet');
    const env = bareEnvironment(join(folder, 'bin'));
    const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
      cwd: ROOT,
    });
    for (const path of String(listed).split('\0')) {
      if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(clone, path));
    }
    const identity = [
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@stet.test',
      '-c',
      'commit.gpgsign=false',
    ];
    for (const args of [
      ['init', '-q'],
      ['add', '-A'],
      [...identity, 'commit', '-qm', 'Copy'],
    ]) {
      execFileSync('git', args, { cwd: clone, stdio: 'pipe' });
    }
    execFileSync('npm', ['install'], { cwd: clone, env, stdio: 'pipe' });
    project.provide('clone', clone);
    project.provide('bareEnv', env);
  } catch (error) {
    remove();
    throw error;
  }
  return remove;
}
