import { basename, dirname, join } from 'node:path';
import { cameWithPost, foldersOf, type Blog } from './blog.ts';
import type { Interpreter, RunnerFiles } from './interpreter.ts';
import { isWithin, realPathOf } from './paths.ts';

/** Electron's binary acts as Node when told to, and needs the rest of the app's folder or bundle to start. */
export function ownNode(
  files: RunnerFiles,
  script: string,
): Pick<Interpreter, 'command' | 'readable' | 'env' | 'path'> {
  const folder = dirname(files.node);
  const app = /^.*?\.app(?=\/)/.exec(files.node)?.[0] ?? folder;
  const libraries = basename(folder) === 'bin' ? [join(dirname(folder), 'lib')] : [];
  return {
    command: [files.node, script],
    readable: [
      process.versions.electron ? app : files.node,
      ...libraries,
      dirname(script),
      ...manifestsAbove(script),
    ],
    env: { ELECTRON_RUN_AS_NODE: '1' },
    path: [folder],
  };
}

/** Node reads the nearest package.json to learn that the script is a module. */
function manifestsAbove(script: string): string[] {
  return ['..', '../..'].map((way) => join(dirname(script), way, 'package.json'));
}

export async function findNode(files: RunnerFiles, blog: Blog | null): Promise<Interpreter> {
  const { prepareJavaScript } = await import('./prepare-javascript.ts');
  const own = ownNode(files, files.javascript);
  const linked = foldersOf(blog)
    .map((folder) => join(folder, 'node_modules'))
    .filter((folder) => blog && cameWithPost(blog, folder) && isWithin(blog.root, realPathOf(folder) ?? '/'));
  return {
    ...own,
    description: `Node ${process.versions.node} (Stet’s own)`,
    readable: [...own.readable, ...linked],
    linked,
    prepare: prepareJavaScript,
  };
}
