/** Lets a post with no path be saved in place. The handles are kept in IndexedDB, so they outlive a reload. */
import { del, get, set } from 'idb-keyval';

type WritableHandle = FileSystemFileHandle & {
  queryPermission?(options: { mode: 'readwrite' }): Promise<PermissionState>;
  requestPermission?(options: { mode: 'readwrite' }): Promise<PermissionState>;
};

type Bytes = Uint8Array<ArrayBuffer>;

interface Kept {
  handle: WritableHandle;
  /** Of the bytes that Stet last read from the file or wrote to it. */
  hash: string;
  original: Bytes;
}

export type WriteBack =
  | { outcome: 'written' | 'no-handle' | 'not-yet-allowed' | 'refused' }
  | { outcome: 'changed'; handle: FileSystemFileHandle };

/** Stands in where the browser allows no storage. */
const inMemory = new Map<string, Kept>();

async function hashOf(bytes: BufferSource): Promise<string> {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)).join();
}

export async function keepHandle(
  thread: string,
  handle: FileSystemFileHandle,
  original: Bytes,
  onDisk = original,
): Promise<void> {
  const kept = { handle, original, hash: await hashOf(onDisk) };
  inMemory.set(thread, kept);
  await set(thread, kept).catch(() => undefined);
}

export async function forgetHandle(thread: string): Promise<void> {
  inMemory.delete(thread);
  await del(thread).catch(() => undefined);
}

/**
 * Never writes over bytes that Stet has not seen. The browser swaps the new file in whole, on `close`.
 * With `mayAsk`, the browser asks for permission if it needs to.
 */
export async function writeBack(
  thread: string,
  content: Bytes | 'original',
  mayAsk: boolean,
): Promise<WriteBack> {
  const kept = inMemory.get(thread) ?? (await get<Kept>(thread).catch(() => undefined));
  if (!kept) return { outcome: 'no-handle' };
  const { handle, original } = kept;
  const bytes = content === 'original' ? original : content;
  try {
    if (!mayAsk && (await handle.queryPermission?.({ mode: 'readwrite' })) === 'prompt')
      return { outcome: 'not-yet-allowed' };
    const permission = (await handle.requestPermission?.({ mode: 'readwrite' })) ?? 'granted';
    if (permission !== 'granted') return { outcome: 'refused' };
    const onDisk = await hashOf(await (await handle.getFile()).arrayBuffer());
    if (onDisk !== (await hashOf(bytes))) {
      if (onDisk !== kept.hash) return { outcome: 'changed', handle };
      const stream = await handle.createWritable();
      await stream.write(bytes);
      await stream.close();
    }
  } catch {
    return { outcome: 'refused' };
  }
  await keepHandle(thread, handle, original, bytes);
  return { outcome: 'written' };
}
