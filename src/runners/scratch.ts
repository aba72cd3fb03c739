import { constants, existsSync } from 'node:fs';
import { chmod, copyFile, mkdir, mkdtemp, realpath, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { extname, join, relative } from 'node:path';
import { foldersOf, type Blog } from './blog.ts';
import { holdsHome, isWithin, namesIn, realPathOf, statOf } from './paths.ts';

export interface Scratch {
  folder: string;
  /** The post's own folder within it. */
  cwd: string;
  /** Files that were too big to copy, and are linked. */
  readable: string[];
}

const MAX_FILES = 2000;
const MAX_COPIED_BYTES = 500_000_000;
/** In a sandbox a bigger file is linked, as there the link cannot be written through. */
const MAX_FILE_BYTES = 20_000_000;
/** A small file of these kinds is brought even if the code does not name it: the code may list the folder. */
const DATA =
  /^\.(?:csv|tsv|txt|json|jsonl|ya?ml|toml|xml|xlsx?|parquet|db|sqlite|npy|rds|rda|rdata|dat|py|r|[cm]?js)$/i;
const MAX_UNNAMED_BYTES = 1_000_000;
const MAX_UNNAMED_FILES = 200;

/**
 * A folder that mirrors the blog, with copies of the data that the code may read, so that it can change them
 * freely. Hidden files, and links that lead out of the blog, stay out.
 */
export async function makeScratch(
  blog: Blog | null,
  code: string,
  linked: string[],
  sandboxed: boolean,
): Promise<Scratch> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'stet-run-')));
  const mirror = (path: string): string => join(folder, 'work', blog ? relative(blog.root, path) : '');
  const scratch: Scratch = { folder, cwd: mirror(blog?.folder ?? ''), readable: [] };
  for (const path of [scratch.cwd, ...['cells', 'home', 'tmp'].map((name) => join(folder, name))])
    await mkdir(path, { recursive: true });
  if (!blog) return scratch;

  const words = new Set(code.match(/[\p{L}\p{N}_-]+/gu));
  const quoted = (code.match(/"[^"\n]{1,500}"|'[^'\n]{1,500}'|`[^`\n]{1,500}`/g) ?? [])
    .join('\n')
    .normalize();
  const imported = (code.match(/^\s{0,40}(?:from|import) .*/gm) ?? []).join('\n');
  const isNamed = (name: string): boolean =>
    name.includes('.') || name.includes(' ')
      ? quoted.includes(name.normalize())
      : words.has(name) && (quoted.includes(name) || imported.includes(name));
  const left = { files: MAX_FILES, bytes: MAX_COPIED_BYTES, unnamed: MAX_UNNAMED_FILES };
  const isLoose = holdsHome(blog.root);

  const bring = async (parent: string, takesData: boolean, depth: number): Promise<void> => {
    for (const name of namesIn(parent)) {
      const path = join(parent, name);
      const named = isNamed(name);
      const mayBeData = takesData && DATA.test(extname(name)) && left.unnamed > 0;
      const isPackage = depth > 0 && takesData && existsSync(join(path, '__init__.py'));
      if (
        name.startsWith('.') ||
        name === 'node_modules' ||
        left.files <= 0 ||
        !(named || mayBeData || isPackage)
      )
        continue;
      const real = realPathOf(path);
      const stats =
        real && isWithin(blog.root, real) && !/(?:^|[\\/])\./.test(relative(blog.root, real))
          ? statOf(real)
          : null;
      if (!real || !stats) continue;
      if (stats.isDirectory() && depth < 6 && !isLoose) {
        left.files--;
        await mkdir(mirror(path), { recursive: true });
        await bring(path, true, depth + 1);
      }
      if (!stats.isFile() || existsSync(mirror(path)) || (!named && stats.size > MAX_UNNAMED_BYTES)) continue;
      left.files--;
      if (!named) left.unnamed--;
      if (sandboxed && stats.size > MAX_FILE_BYTES) {
        scratch.readable.push(real);
        await symlink(real, mirror(path));
      } else if (stats.size <= left.bytes) {
        left.bytes -= stats.size;
        // A file that cannot be copied shows later as data that the code lacks.
        await copyFile(real, mirror(path), constants.COPYFILE_FICLONE).then(
          () => chmod(mirror(path), 0o600),
          () => undefined,
        );
      }
    }
  };
  for (const each of foldersOf(blog)) await bring(each, each === blog.folder && !isLoose, 0);
  for (const path of linked) await symlink(path, mirror(path), 'junction');
  return scratch;
}
