/**
 * Which files differ from where their branch left the main one. Git only reads its own objects here: to compare
 * a working file it could run filters that the repository's config names.
 */
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { promisify } from 'node:util';
import { realPath } from './paths.ts';

const MAIN_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];

async function git(root: string, ...args: string[]): Promise<string | null> {
  const env = { ...process.env, GIT_NO_LAZY_FETCH: '1' };
  const run = promisify(execFile)('git', ['-C', root, ...args], { env, maxBuffer: 1e8, timeout: 20_000 });
  return run.then(
    ({ stdout }) => stdout,
    () => null,
  );
}

function repositoryOf(path: string): string | null {
  const folder = dirname(path);
  if (existsSync(join(folder, '.git'))) return folder;
  return folder === path ? null : repositoryOf(folder);
}

/** Each file's id at the branching point. */
async function baseOf(root: string): Promise<Map<string, string> | null> {
  for (const branch of MAIN_BRANCHES) {
    const base = await git(root, 'merge-base', 'HEAD', branch);
    const tree = base && (await git(root, 'ls-tree', '-r', '-z', base.trim()));
    if (tree !== null)
      return new Map(Array.from(tree.matchAll(/ (\w+)\t([^\0]+)/g), ([, id = '', name = '']) => [name, id]));
  }
  return null;
}

function isAsIn(id: string, path: string): boolean {
  const bytes = readFileSync(path);
  // Git may have given the file other line ends than it stores.
  return [bytes, Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')].some(
    (each) =>
      createHash(id.length === 40 ? 'sha1' : 'sha256')
        .update(`blob ${each.length}\0`)
        .update(each)
        .digest('hex') === id,
  );
}

/** New and changed files, committed or not. `null` if none of them is in a repository with a main branch. */
export async function changedOnBranch(paths: readonly string[]): Promise<Set<string> | null> {
  let changed: Set<string> | null = null;
  for (const [root, within] of Map.groupBy(paths.filter(existsSync), (path) =>
    repositoryOf(realPath(path)),
  )) {
    const base = root === null ? null : await baseOf(root);
    if (root === null || base === null) continue;
    changed ??= new Set();
    for (const path of within) {
      const id = base.get(relative(root, realPath(path)).replaceAll(sep, '/'));
      if (id === undefined || !isAsIn(id, path)) changed.add(path);
    }
  }
  return changed;
}
