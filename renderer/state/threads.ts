/** The list of threads. */
import type { ThreadSummary } from '../../src/service/contract.ts';
import { forgetHandle } from '../platform/file-handles.ts';
import { ask } from './connection.ts';
import { type Desk, desk, setDesk } from './desk.ts';
import { attempt } from './notices.ts';
import { lookAtBranch, queued } from './queue.ts';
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
    reading: null,
    tab: tab === 'side-by-side' ? tab : 'post',
  });
  history.replaceState(null, '', `${location.pathname}${location.search}${thread ? `#${thread}` : ''}`);
  void refresh();
}

function byId(summaries: Iterable<ThreadSummary>): Desk['threads'] {
  return Object.fromEntries([...summaries].map((summary) => [summary.thread, summary]));
}

/** Higher is newer. The order is the service's own, since the clock may have been set back. */
const recency = new Map<string, number>();
let latest = 0;

export async function loadThreads(): Promise<void> {
  const summaries = await ask((service) => service.threads({}));
  for (const { thread } of summaries.toReversed()) recency.set(thread, ++latest);
  setDesk({ threads: byId(summaries) });
  void lookAtBranch();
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
  recency.set(summary.thread, ++latest);
}

export function dropThread(thread: string): void {
  news.delete(thread);
  remember(`typing:${thread}`, null);
  void forgetHandle(thread);
  setDesk({ threads: byId(Object.values(desk().threads).filter((each) => each.thread !== thread)) });
  if (desk().shown === thread) showThread(null);
}

export function unqueued({ queue, threads }: Pick<Desk, 'queue' | 'threads'>): ThreadSummary[] {
  const inQueue = new Set(queue);
  return Object.values(threads)
    .filter(({ thread }) => !inQueue.has(thread))
    .sort((a, b) => (recency.get(b.thread) ?? latest) - (recency.get(a.thread) ?? latest));
}

export function showNeighbour(step: 1 | -1): void {
  const all = [...queued(desk()), ...unqueued(desk())];
  const neighbour = all[all.findIndex(({ thread }) => thread === desk().shown) + step];
  if (neighbour) showThread(neighbour.thread);
}
