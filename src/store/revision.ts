/** A post as it was at a Git revision. Git is never asked to read the working tree, where it would run filters. */
import { execFile } from 'node:child_process';
import { dirname, relative, sep } from 'node:path';
import { promisify } from 'node:util';
import { StetError } from '../document/stet-error.ts';
import { codeOf } from './faults.ts';
import { realPath } from './paths.ts';

async function git(folder: string, ...args: string[]): Promise<Buffer> {
  const options = { encoding: 'buffer', maxBuffer: 1 << 28, windowsHide: true } as const;
  return (await promisify(execFile)('git', ['-C', folder, '-c', 'core.fsmonitor=false', ...args], options))
    .stdout;
}

function fieldsOf(output: Buffer): string[] {
  return output.toString().split('\0').slice(0, -1);
}

function once<T>(known: Map<string, T>, key: string, find: () => T): T {
  if (!known.has(key)) known.set(key, find());
  return known.get(key) as T;
}

export class Revision {
  private readonly name: string;
  private readonly roots = new Map<string, Promise<string>>();
  /** For each repository, the blob that each file had, by the file's present path. */
  private readonly trees = new Map<string, Promise<Map<string, string | undefined>>>();

  constructor(name: string) {
    this.name = name;
  }

  /** `null` for a file that is new since. A file that was renamed is followed. */
  async bytesOf(path: string): Promise<Buffer | null> {
    const file = realPath(path);
    const root = await once(this.roots, dirname(file), () => this.rootOf(dirname(file), path));
    const tree = await once(this.trees, root, () => this.treeAt(root));
    const blob = tree.get(relative(root, file).replaceAll(sep, '/'));
    return blob === undefined ? null : git(root, 'cat-file', 'blob', blob);
  }

  private async rootOf(folder: string, path: string): Promise<string> {
    try {
      return realPath((await git(folder, 'rev-parse', '--show-toplevel')).toString().replace(/\r?\n$/, ''));
    } catch (error) {
      if (codeOf(error) === 'ENOENT')
        throw new StetError('Telling what changed needs Git, which was not found.');
      const said = String((error as { stderr?: Buffer }).stderr)
        .split('\n')[0]
        ?.replace(/^fatal: /, '');
      throw new StetError(
        `Telling what changed needs ${path} to be in a Git repository (Git says: ${said}).`,
      );
    }
  }

  private async treeAt(root: string): Promise<Map<string, string | undefined>> {
    const found = await git(root, 'rev-parse', '--verify', '--end-of-options', `${this.name}^{commit}`).catch(
      () => {
        throw new StetError(
          `Git knows no revision “${this.name}” in ${root}. A shallow clone may have to fetch it first.`,
        );
      },
    );
    const commit = found.toString().trim();
    const entries = fieldsOf(await git(root, 'ls-tree', '-r', '-z', commit));
    const tree = new Map(
      entries.map((entry) => [entry.slice(entry.indexOf('\t') + 1), entry.split(/[ \t]/)[2]]),
    );
    const renames = fieldsOf(
      await git(root, 'diff-index', '--cached', '-M', '--diff-filter=R', '--name-status', '-z', commit, '--'),
    );
    for (let at = 0; at < renames.length; at += 3)
      tree.set(renames[at + 2] ?? '', tree.get(renames[at + 1] ?? ''));
    return tree;
  }
}
