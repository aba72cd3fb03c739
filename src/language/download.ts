import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, rm } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, StetError } from '../document/stet-error.ts';
import { type Pinned, sizeOf } from './model-files.ts';

export interface Transfer {
  fetch: typeof fetch;
  signal?: AbortSignal;
  onBytes(done: number): void;
}

/** A connection that brings nothing for this long is dropped. */
const SILENCE_MS = 60_000;
const FRUITLESS_TRIES = 3;

export async function isWhole(path: string, { size, sha256 }: Pinned): Promise<boolean> {
  if (sizeOf(path) !== size) return false;
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest('hex') === sha256;
}

/** Adds to the file what one connection brings. */
async function fetchRest(
  url: string,
  path: string,
  size: number,
  { fetch, signal, onBytes }: Transfer,
): Promise<void> {
  let done = sizeOf(path) ?? 0;
  const silence = new AbortController();
  const timer = setTimeout(() => silence.abort(new Error('the server stopped answering')), SILENCE_MS);
  try {
    const response = await fetch(url, {
      headers: { 'accept-encoding': 'identity', ...(done > 0 && { range: `bytes=${done}-` }) },
      signal: AbortSignal.any([silence.signal, ...(signal ? [signal] : [])]),
    });
    if (!response.ok || !response.body) {
      await response.body?.cancel();
      throw new Error(`the server answered ${response.status}`);
    }
    // A server that ignores the range sends the file from its start.
    if (response.status !== 206) done = 0;
    await using file = await open(path, done === 0 ? 'w' : 'a');
    for await (const chunk of response.body) {
      timer.refresh();
      await file.appendFile(chunk);
      onBytes((done += chunk.length));
      if (done > size) return;
    }
    if (done < size) throw new Error('the connection ended early');
  } finally {
    clearTimeout(timer);
  }
}

/** Fetches a file into `path`, going on from whatever is there. It resolves only if the file has its hash. */
export async function download(url: string, path: string, pinned: Pinned, transfer: Transfer): Promise<void> {
  const isResumed = (sizeOf(path) ?? 0) > 0;
  for (let fruitless = 0, most = sizeOf(path) ?? 0; most < pinned.size;) {
    const fault = await fetchRest(url, path, pinned.size, transfer).catch((error: Error) => error);
    transfer.signal?.throwIfAborted();
    // A fault of the disk has a system call to its name, and another try would not mend it.
    if (fault && 'syscall' in fault) throw fault;
    const size = sizeOf(path) ?? 0;
    fruitless = size > most ? 0 : fruitless + 1;
    most = Math.max(most, size);
    if (fruitless === FRUITLESS_TRIES) {
      throw new StetError(
        `${url} could not be fetched: ${messageOf(fault?.cause ?? fault)}. The next set-up goes on from where this one stopped.`,
      );
    }
    if (fruitless > 0) await sleep(250 * 4 ** (fruitless - 1), undefined, { signal: transfer.signal });
  }
  if (await isWhole(path, pinned)) return;
  await rm(path);
  // What was there before may be what was damaged.
  if (isResumed) return download(url, path, pinned, transfer);
  throw new StetError(
    `${url} is not the file that Stet expects, so it was not kept. A proxy may have changed it.`,
  );
}
