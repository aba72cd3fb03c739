import { constants, type Stats } from 'node:fs';
import { access, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StetError } from '../document/stet-error.ts';
import { codeOf, fileFault } from './faults.ts';
import { hashOf } from './hash.ts';

/** A save that wrote nothing. */
export class SaveRefused extends StetError {
  readonly kind: 'changed' | 'missing' | 'unwritable';

  constructor(kind: SaveRefused['kind'], message: string) {
    super(message);
    this.kind = kind;
  }
}

export interface WriteRequest {
  path: string;
  bytes: Uint8Array;
  /** The hashes of the contents that may be replaced. Any other content is someone's work, and stays. */
  replaces: string[];
  /** For "Save as": the file need not exist. */
  create?: boolean;
  /** Names the temporary file, so that the same writer's next try clears up after a crash. */
  writer: string;
}

function isAbsent(error: unknown): boolean {
  return codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';
}

/** The hash of a file's bytes, or `null` if there is no such file. */
export async function hashOnDisk(path: string): Promise<string | null> {
  try {
    return (await stat(path)).isFile() ? hashOf(await readFile(path)) : null;
  } catch (error) {
    if (isAbsent(error)) return null;
    throw error;
  }
}

async function writeDurably(path: string, bytes: Uint8Array, like: Stats | null): Promise<void> {
  const file = await open(path, 'wx', like ? 0o600 : 0o666);
  try {
    await file.writeFile(bytes);
    if (like) {
      // Only root can give a file away, but a member of its group can keep the group.
      await file.chown(like.uid, like.gid).catch(() => file.chown(-1, like.gid).catch(() => undefined));
      await file.chmod(like.mode & 0o7777);
    }
    await file.sync();
  } finally {
    await file.close();
  }
}

/** On Windows a rename fails while a virus scanner or an indexer has either file open, which soon passes. */
async function renameWhenFree(from: string, to: string, check: () => Promise<void>): Promise<void> {
  for (let wait = 10; ; wait *= 2) {
    await check();
    try {
      return await rename(from, to);
    } catch (error) {
      const mayPass = process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error));
      if (!mayPass || wait > 2000) throw error;
      await sleep(wait);
    }
  }
}

/** Makes the rename outlive a power cut. Windows and some file systems cannot sync a folder, and need not. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => null);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

async function replace({ path, bytes, replaces, create = false, writer }: WriteRequest): Promise<void> {
  const name = basename(path);
  const before = await hashOnDisk(path);
  if (before === hashOf(bytes)) return;
  const checkUnchanged = async (): Promise<void> => {
    const found = await hashOnDisk(path);
    if (found === null ? create : replaces.includes(found)) return;
    if (found === null)
      throw new SaveRefused('missing', `${name} was moved or deleted, so nothing was written.`);
    if (create) throw new SaveRefused('unwritable', `${name} already holds other text: choose another name.`);
    throw new SaveRefused('changed', `${name} changed on disk, so nothing was written.`);
  };
  const target = before === null ? path : await realpath(path);
  const temporary = join(dirname(target), `.stet-${writer}.tmp`);
  await rm(temporary, { force: true });
  await checkUnchanged();

  const stats = before === null ? null : await stat(target);
  if (stats) {
    // A rename would replace a read-only file all the same, and root may write to anything.
    if ((stats.mode & 0o222) === 0)
      throw new SaveRefused('unwritable', `${name} is read-only, so nothing was written.`);
    await access(target, constants.W_OK);
  }
  try {
    await writeDurably(temporary, bytes, stats);
    await renameWhenFree(temporary, target, checkUnchanged);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw error;
  }
  await syncFolder(dirname(target));
}

/**
 * Replaces a post in one step, through its symbolic links and with its mode and owner. A file that already
 * holds the bytes is left alone, so a save that a crash cut short can simply be made again.
 */
export async function writePost(request: WriteRequest): Promise<void> {
  try {
    await replace(request);
  } catch (error) {
    if (error instanceof SaveRefused) throw error;
    const reason = isAbsent(error) ? 'its folder does not exist' : fileFault(error);
    throw new SaveRefused(
      'unwritable',
      `Cannot save ${basename(request.path)}: ${reason}, so nothing was written.`,
    );
  }
}
