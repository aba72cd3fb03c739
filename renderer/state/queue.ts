/** The posts that were last opened together, in the order and the selection that the reviewer chose. */
import type { ThreadSummary } from '../../src/service/contract.ts';
import { ask } from './connection.ts';
import { type Desk, desk, type QueueFilter, type QueueOrder, setDesk } from './desk.ts';
import { attempt } from './notices.ts';
import { remember } from './remembered.ts';

export type Queueing = Pick<Desk, 'queue' | 'threads' | 'queueOrder' | 'queueFilter' | 'onBranch'>;

const TURN: Record<ThreadSummary['status'], number> = {
  paused: 0,
  stopped: 1,
  running: 2,
  failed: 3,
  saved: 4,
};

/** Many blogs call every post index.md, and it is the folder that tells them apart. */
export function fileNameOf({ name, path }: ThreadSummary): string {
  const parts = (/^_?(index|readme)\.\w+$/i.test(name) && path ? path : name).split(/[\\/]/);
  const file = parts.at(-1) ?? name;
  if (/^_?(index|readme)\.\w+$/i.test(file)) return parts.slice(-2).join('/');
  return path === null && /\.\w+$/.test(file) ? file : name;
}

/** A name that the reviewer gave the thread goes before the post's own title. */
export function titleOf(summary: ThreadSummary): string {
  return (!summary.isRenamed && summary.about.title) || fileNameOf(summary);
}

/** What is not known comes last. */
function byText(a: string | null, b: string | null, way = 1): number {
  return a === null || b === null ? Number(a === null) - Number(b === null) : way * a.localeCompare(b);
}

const ORDERS: Record<QueueOrder, (a: ThreadSummary, b: ThreadSummary) => number> = {
  urgent: (a, b) => TURN[a.status] - TURN[b.status] || b.urgency - a.urgency,
  newest: (a, b) => byText(a.about.date, b.about.date, -1),
  oldest: (a, b) => byText(a.about.date, b.about.date),
  title: (a, b) => byText(titleOf(a), titleOf(b)),
  author: (a, b) => byText(a.about.author, b.about.author),
  shortest: (a, b) => a.about.words - b.about.words,
};

function passes(summary: ThreadSummary, { queueFilter, onBranch }: Queueing): boolean {
  switch (queueFilter) {
    case 'all':
      return true;
    case 'undecided':
      return summary.status !== 'saved' && (summary.status !== 'paused' || summary.undecided > 0);
    case 'unsaved':
      return summary.status !== 'saved';
    case 'branch':
      return onBranch?.includes(summary.thread) ?? false;
    default:
      return queueFilter === `by ${summary.about.author}`;
  }
}

export function wholeQueue({ queue, threads }: Pick<Desk, 'queue' | 'threads'>): ThreadSummary[] {
  return queue.flatMap((thread) => threads[thread] ?? []);
}

export function queued(state: Queueing): ThreadSummary[] {
  return wholeQueue(state)
    .filter((summary) => passes(summary, state))
    .sort(ORDERS[state.queueOrder]);
}

/** Where "Save and next" leads. */
export function nextInQueue(state: Queueing & Pick<Desk, 'shown'>): string | undefined {
  if (!state.shown || !state.queue.includes(state.shown)) return undefined;
  const waits = ({ thread, status }: ThreadSummary): boolean =>
    thread !== state.shown && status !== 'saved' && status !== 'failed';
  return queued(state).find(waits)?.thread;
}

export async function lookAtBranch(): Promise<void> {
  const { queue } = desk();
  const onBranch =
    queue.length > 0
      ? await attempt(() => ask((service) => service.changedOnBranch({ threads: queue })))
      : null;
  if (desk().queue === queue) setDesk({ onBranch: onBranch ?? null });
}

export function setQueue(
  queue: string[],
  unopened: Desk['unopened'] = [],
  leftOut: Desk['leftOut'] = { paths: [], loose: [] },
): void {
  remember('queue', queue);
  setDesk({ queue, unopened, leftOut, queueFilter: 'all' });
  void lookAtBranch();
}

export function orderQueue(queueOrder: QueueOrder): void {
  remember('queue-order', queueOrder);
  setDesk({ queueOrder });
}

export function filterQueue(queueFilter: QueueFilter): void {
  setDesk({ queueFilter });
  if (queueFilter === 'branch') void lookAtBranch();
}
