import type { Desk } from './desk.ts';

const LOOK_EVERY_MS = 1000;

/** Tells the window what another process, such as the command line, does to the store. Gives its own end. */
export function watchOutsideChanges({ store, announce, announceRemoval }: Desk): () => void {
  const revisions = (): Map<string, number> =>
    new Map(store.threads.all().map((row) => [row.id, row.revision]));
  let version = store.outsideVersion();
  let known = revisions();

  function look(): void {
    if (version === (version = store.outsideVersion())) return;
    const now = revisions();
    for (const [thread, revision] of now) if (known.get(thread) !== revision) announce(thread);
    for (const thread of known.keys()) if (!now.has(thread)) announceRemoval(thread);
    known = now;
  }

  const timer = setInterval(() => {
    try {
      look();
    } catch {
      // The reviewer's next action meets the same fault, and reports it.
    }
  }, LOOK_EVERY_MS).unref();
  return () => clearInterval(timer);
}
