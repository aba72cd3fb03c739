/** The list of threads and the queue. */
import type { ThreadSummary } from '../../src/service/contract.ts';
import { forgetHandle } from '../platform/file-handles.ts';
import { ask } from './connection.ts';
import { type Desk, desk, setDesk } from './desk.ts';
import { attempt } from './notices.ts';
import { remember } from './remembered.ts';
import { refresh } from './shown-thread.ts';
import { sendTyping } from './typing.ts';

export const NARROW = matchMedia('(width < 1120px)');

export function showThread(thread: string | null): void {
  if (NARROW.matches) setDesk({ sidebarToggled: false });
  if (thread === desk().shown) return;
  void attempt(sendTyping);
  const { tab } = desk();
  setDesk({
    shown: thread,
    view: null,
    active: null,
    rewriting: null,
    filter: null,
    selection: null,
    passage: null,
    commenting: null,
    tab: tab === 'side-by-side' ? tab : 'post',
  });
  history.replaceState(null, '', `${location.pathname}${location.search}${thread ? `#${thread}` : ''}`);
  void refresh();
}

function byId(summaries: Iterable<ThreadSummary>): Desk['threads'] {
  return Object.fromEntries([...summaries].map((summary) => [summary.thread, summary]));
}

export async function loadThreads(): Promise<void> {
  setDesk({ threads: byId(await ask((service) => service.threads({}))) });
}

/** Adds threads that the list lacks. For the others, an event may already have brought later news. */
export function listThreads(summaries: ThreadSummary[]): void {
  setDesk({ threads: { ...byId(summaries), ...desk().threads } });
}

const news = new Map<string, ThreadSummary>();

/** A whole blog reports many steps a second, so the list takes them in batches. */
export function noteThread(summary: ThreadSummary): void {
  if (news.size === 0) {
    setTimeout(() => {
      setDesk({ threads: { ...desk().threads, ...byId(news.values()) } });
      news.clear();
    }, 80);
  }
  news.set(summary.thread, summary);
}

export function dropThread(thread: string): void {
  news.delete(thread);
  remember(`typing:${thread}`, null);
  void forgetHandle(thread);
  setDesk({ threads: byId(Object.values(desk().threads).filter((each) => each.thread !== thread)) });
  if (desk().shown === thread) showThread(null);
}

export function setQueue(queue: string[], unopened: Desk['unopened'] = []): void {
  remember('queue', queue);
  setDesk({ queue, unopened });
}

const TURN: Record<ThreadSummary['status'], number> = {
  paused: 0,
  stopped: 1,
  running: 2,
  failed: 3,
  saved: 4,
};

/** What is ready comes first, the most urgent on top; what is saved comes last. */
export function queued({ queue, threads }: Pick<Desk, 'queue' | 'threads'>): ThreadSummary[] {
  return queue
    .flatMap((thread) => threads[thread] ?? [])
    .sort((a, b) => TURN[a.status] - TURN[b.status] || b.urgency - a.urgency);
}

export function unqueued({ queue, threads }: Pick<Desk, 'queue' | 'threads'>): ThreadSummary[] {
  const inQueue = new Set(queue);
  return Object.values(threads)
    .filter(({ thread }) => !inQueue.has(thread))
    .sort((a, b) => b.updatedAt.localeCompare(a.updatedAt));
}

/** Where "Save and next" leads. */
export function nextInQueue(state: Pick<Desk, 'queue' | 'threads' | 'shown'>): string | undefined {
  if (!state.shown || !state.queue.includes(state.shown)) return undefined;
  const waits = ({ thread, status }: ThreadSummary): boolean =>
    thread !== state.shown && status !== 'saved' && status !== 'failed';
  return queued(state).find(waits)?.thread;
}

export function showNeighbour(step: 1 | -1): void {
  const all = [...queued(desk()), ...unqueued(desk())];
  const neighbour = all[all.findIndex(({ thread }) => thread === desk().shown) + step];
  if (neighbour) showThread(neighbour.thread);
}
