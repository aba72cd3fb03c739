import { MAX_POST_BYTES } from '../../src/document/limits.ts';
import { messageOf } from '../../src/document/stet-error.ts';
import type { Opened, ThreadSummary } from '../../src/service/contract.ts';
import { toBase64 } from '../platform/base64.ts';
import { keepHandle } from '../platform/file-handles.ts';
import { platform } from '../platform/index.ts';
import type { LoosePost, Picked } from '../platform/platform.ts';
import { ask } from './connection.ts';
import { closeDialog, desk, openDialog } from './desk.ts';
import { attempt, dismissAll, tell } from './notices.ts';
import { setQueue } from './queue.ts';
import { listThreads, showThread } from './threads.ts';

function list(
  { threads, errors, leftOut: paths = [] }: Opened,
  loose: LoosePost[] = [],
  kept: string[] = [],
): void {
  listThreads(threads);
  if (kept.length + threads.length + errors.length + paths.length + loose.length > 1)
    setQueue([...new Set([...kept, ...threads.map(({ thread }) => thread)])], [...errors], { paths, loose });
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

async function openLoose({ name, read, handle, flavour }: LoosePost): Promise<ThreadSummary> {
  const file = await read();
  // Refused before it is read, as it could be a film.
  if (file.size > MAX_POST_BYTES)
    throw new Error(`${name} is larger than the ${MAX_POST_BYTES / 1e6} MB that Stet reviews.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const summary = await ask((service) =>
    service.openContent({ name, base64: toBase64(bytes), ...(flavour && { options: { flavour } }) }),
  );
  if (handle) await keepHandle(summary.thread, handle, bytes);
  return summary;
}

/** One bad file does not stop the rest. `kept` are threads that stay in the queue. */
export async function openPicked(picking: Promise<Picked | null>, kept: string[] = []): Promise<void> {
  await attempt(async () => {
    const picked = await picking;
    if (!picked) return;
    dismissAll();
    const { paths } = picked;
    const loose = picked.loose.filter(({ isLeftOut }) => !isLeftOut);
    const others = picked.loose
      .filter(({ isLeftOut }) => isLeftOut)
      .map((post) => ({ ...post, isLeftOut: false }));
    if (paths.length + loose.length === 0) throw new Error('There are no Markdown posts in that folder.');
    const opened: Opened =
      paths.length > 0 ? await ask((service) => service.open({ paths })) : { threads: [], errors: [] };
    showFirst(opened);
    for (const post of loose) {
      try {
        const count = opened.threads.push(await openLoose(post));
        if (count === 1) showFirst(opened);
        if (count % 20 === 0) list(opened, others, kept);
      } catch (error) {
        opened.errors.push({ path: post.name, message: messageOf(error) });
      }
    }
    list(opened, others, kept);
    tellFaults(opened);
  });
}

export function openLeftOut(): Promise<void> {
  return openPicked(Promise.resolve(desk().leftOut), desk().queue);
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
