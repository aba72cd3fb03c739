import { ArchiveWorker } from '../archive/archive-worker.ts';
import { DiskCache } from '../store/disk-cache.ts';
import { explainStoreFault } from '../store/faults.ts';
import { dataFolder } from '../store/home.ts';
import { Store } from '../store/store.ts';
import { Checkers } from '../review/checking/checkers.ts';
import type { Opened, ReviewEvents } from './contract.ts';
import type { Host, HostOptions } from './host.ts';
import { ModelKey } from '../review/model-key.ts';
import { onceEach } from './hosts/notices.ts';
import { archive } from './methods/archive.ts';
import { closeReading } from './methods/close-reading.ts';
import { configuring } from './methods/configuring.ts';
import { deciding } from './methods/deciding.ts';
import type { Desk } from './methods/desk.ts';
import { advising } from './methods/feedback.ts';
import { handingBack } from './methods/handing-back.ts';
import { validated } from './inputs/index.ts';
import { opening } from './methods/opening.ts';
import { watchOutsideChanges } from './methods/outside-changes.ts';
import { running } from './methods/running.ts';
import { timeTravel } from './methods/time-travel.ts';
import { Backlog } from '../review/threads/backlog.ts';
import { CloseReads } from '../review/threads/close-reads.ts';
import type { ReviewStore } from '../review/threads/records.ts';
import { CLOSING, Runner } from '../review/threads/runner.ts';
import { Views } from '../review/threads/views.ts';
import type { Workspace } from '../review/threads/workspace.ts';

function createDesk(options: HostOptions, tell: (event: (listener: ReviewEvents) => void) => void): Desk {
  const home = options.home ?? dataFolder();
  const store: ReviewStore = new Store(home);
  const checkers = new Checkers();
  const workspace: Workspace = {
    home,
    store,
    cache: new DiskCache(home),
    checkers,
    closeReads: new CloseReads(checkers.reader, (thread, chosen) => runner.takeInCloseRead(thread, chosen)),
    key: new ModelKey(options.vault),
    isInApp: options.interactive ?? false,
    notice: onceEach(options.onNotice),
    announce: (thread) =>
      tell((listener) => listener.threadChanged(views.summary(store.threads.get(thread)))),
  };
  const runner: Runner = new Runner(workspace);
  const backlog = new Backlog(runner);
  const views = new Views(store, runner, backlog);
  return {
    ...workspace,
    runner,
    backlog,
    views,
    announceRemoval(thread) {
      workspace.closeReads.forget(thread);
      tell((listener) => listener.threadRemoved(thread));
    },
  };
}

/** Warms up, takes up what a quit or a crash cut short, and follows the command line's work. Gives its own end. */
function startApp(desk: Desk): () => void {
  const { store, views, backlog, checkers, runner } = desk;
  void checkers.warmUp();
  runner.graph().catch(() => undefined);
  for (const row of store.threads.all()) {
    if (row.status === 'running' && views.summary(row).status === 'stopped') backlog.add(row.id, {}, false);
  }
  return watchOutsideChanges(desk);
}

export async function createHost(options: HostOptions = {}): Promise<Host> {
  const listeners = new Set<ReviewEvents>();
  const tell = (event: (listener: ReviewEvents) => void): void => {
    for (const listener of listeners) {
      try {
        event(listener);
      } catch {
        // A window that has gone away must not fail the review.
      }
    }
  };
  const desk = createDesk(options, tell);
  const stopApp = desk.isInApp ? startApp(desk) : undefined;
  const launched: Opened = { threads: [], errors: [] };
  const archiveWorker = new ArchiveWorker(desk.home);
  const ending = new AbortController();
  const runs = running(desk);
  const service = validated(
    {
      ...opening(desk, runs.proceed),
      ...deciding(desk),
      ...runs,
      ...timeTravel(desk),
      ...handingBack(desk, options.tokenVault),
      ...configuring(desk),
      ...advising(desk),
      ...closeReading(desk, ending.signal),
      ...archive(desk, archiveWorker),
      takeLaunched: async () => ({ threads: launched.threads.splice(0), errors: launched.errors.splice(0) }),
    },
    (error) => explainStoreFault(error, desk.store.db.name),
  );
  // `npm start` asks for this.
  if (desk.isInApp && process.env.STET_SET_UP && (await service.closeRead()).models === 'missing')
    await service.setUpModels();
  let closing: Promise<void> | undefined;

  async function close(): Promise<void> {
    stopApp?.();
    ending.abort();
    desk.backlog.clear();
    desk.closeReads.clear();
    await desk.runner.turns.stopAll(CLOSING);
    await Promise.all([desk.checkers.close(), archiveWorker.close()]);
    desk.cache.close();
    desk.store.db.close();
  }

  return {
    home: desk.home,
    service,
    subscribe(events) {
      listeners.add(events);
      return () => listeners.delete(events);
    },
    async launch(paths, reviewOptions) {
      const { threads, errors } = await service.open({ paths, options: reviewOptions });
      launched.threads.push(...threads);
      launched.errors.push(...errors);
      tell((listener) => listener.launched());
    },
    close: () => (closing ??= close()),
  };
}
