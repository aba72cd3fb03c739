import { MAX_POST_BYTES } from '../../src/document/limits.ts';
import { messageOf } from '../../src/document/stet-error.ts';
import type { Opened, ThreadSummary } from '../../src/service/contract.ts';
import { toBase64 } from '../platform/base64.ts';
import { keepHandle } from '../platform/file-handles.ts';
import { platform } from '../platform/index.ts';
import type { LoosePost, Picked } from '../platform/platform.ts';
import { ask } from './connection.ts';
import { closeDialog, openDialog } from './desk.ts';
import { attempt, dismissAll, tell } from './notices.ts';
import { listThreads, setQueue, showThread } from './threads.ts';

function list({ threads, errors }: Opened): void {
  listThreads(threads);
  if (threads.length + errors.length > 1)
    setQueue([...new Set(threads.map(({ thread }) => thread))], [...errors]);
}

function showFirst({ threads: [first] }: Opened): void {
  if (!first) return;
  closeDialog();
  showThread(first.thread);
}

function tellFaults({ errors: [first, ...rest] }: Opened): void {
  if (first) tell(rest.length > 0 ? `${first.message} (And ${rest.length} more.)` : first.message, 'fault');
}

export function showOpened(opened: Opened): void {
  list(opened);
  showFirst(opened);
  tellFaults(opened);
}

async function openLoose({ name, read, handle }: LoosePost): Promise<ThreadSummary> {
  const file = await read();
  // Refused before it is read, as it could be a film.
  if (file.size > MAX_POST_BYTES)
    throw new Error(`${name} is larger than the ${MAX_POST_BYTES / 1e6} MB that Stet reviews.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const summary = await ask((service) => service.openContent({ name, base64: toBase64(bytes) }));
  if (handle) await keepHandle(summary.thread, handle, bytes);
  return summary;
}

/** One bad file does not stop the rest. */
export async function openPicked(picking: Promise<Picked | null>): Promise<void> {
  await attempt(async () => {
    const picked = await picking;
    if (!picked) return;
    dismissAll();
    const { paths, loose } = picked;
    if (paths.length + loose.length === 0) throw new Error('There are no Markdown posts in that folder.');
    const opened: Opened =
      paths.length > 0 ? await ask((service) => service.open({ paths })) : { threads: [], errors: [] };
    showFirst(opened);
    for (const post of loose) {
      try {
        const count = opened.threads.push(await openLoose(post));
        if (count === 1) showFirst(opened);
        if (count % 20 === 0) list(opened);
      } catch (error) {
        opened.errors.push({ path: post.name, message: messageOf(error) });
      }
    }
    list(opened);
    tellFaults(opened);
  });
}

export function chooseToOpen(): void {
  if (platform.hasSystemDialogs) void openPicked(platform.pick('files'));
  else openDialog({ name: 'open' });
}

export async function openSample(): Promise<void> {
  await attempt(async () =>
    showOpened({ threads: [await ask((service) => service.openSample())], errors: [] }),
  );
}
