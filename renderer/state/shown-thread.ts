/** Keeps the shown thread true to the service, with the clicks that are still on their way laid over it. */
import type { Status, ThreadFinding, ThreadSummary } from '../../src/service/contract.ts';
import { ask } from './connection.ts';
import { desk, setDesk, type ShownThread } from './desk.ts';
import { asShown } from './notebook.ts';
import { attempt } from './notices.ts';

export interface Click {
  thread: string;
  statuses: Record<string, Status>;
}

/** Oldest first. */
export const clicksInFlight = new Set<Click>();

/** The threads whose typing is on its way. Its answer brings the view. */
export const typingInFlight = new Set<string>();

/** In milliseconds. */
const QUIET_FOR = 3000;
const quiet = new Set<{ thread: string }>();

export function isQuiet({ thread, isUnasked }: ThreadSummary): boolean {
  return isUnasked === true || [...quiet].some((each) => each.thread === thread);
}

/** The check of an edit is soon over, and would make the window flicker. It shows as a run only if it drags on. */
export async function quietly<T>(thread: string, work: Promise<T>): Promise<T> {
  const mine = { thread };
  if (desk().view?.pausedAt === 'review') quiet.add(mine);
  const timer = setTimeout(() => quiet.delete(mine) && void refresh(), QUIET_FOR);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
    quiet.delete(mine);
  }
}

export function withStatuses(view: ShownThread, statuses: Record<string, Status>): ShownThread {
  let changed = false;
  const findings = view.findings.map((finding): ThreadFinding => {
    const status = statuses[finding.id];
    if (!status || status === finding.status) return finding;
    changed = true;
    return { ...finding, status };
  });
  return changed ? { ...view, findings } : view;
}

export function clickedStatuses(thread: string): Record<string, Status> {
  const clicks = [...clicksInFlight].filter((click) => click.thread === thread);
  return Object.assign({}, ...clicks.map((click) => click.statuses));
}

/** Keeps the old value where the new one says the same, so that nothing is drawn again for it. */
function reuse<T>(old: T | undefined, fresh: T): T {
  return old !== undefined && JSON.stringify(old) === JSON.stringify(fresh) ? old : fresh;
}

function reuseEach<T extends { id: string }>(old: T[] = [], fresh: T[]): T[] {
  const byId = new Map(old.map((each) => [each.id, each]));
  const kept = fresh.map((each) => reuse(byId.get(each.id), each));
  return kept.length === old.length && kept.every((each, index) => each === old[index]) ? old : kept;
}

/** Shows a view, unless it is of another thread or older than the one on screen. */
export function receive(fresh: ShownThread): void {
  const { shown, view } = desk();
  if (fresh.thread !== shown || (view && fresh.revision < view.revision)) return;
  const next = asShown(withStatuses(fresh, clickedStatuses(shown)));
  const isHushed = view && fresh.status === 'running' && isQuiet(fresh);
  setDesk({
    view: {
      ...next,
      ...(isHushed && { status: 'paused', pausedAt: 'review', steps: view.steps }),
      findings: reuseEach(view?.findings, next.findings),
      comments: reuseEach(view?.comments, next.comments),
      blocks: reuse(view?.blocks, next.blocks),
    },
    ...(view?.original !== next.original && { selection: null, passage: null }),
  });
}

let refreshing = false;
let refreshAgain = false;

/** Asks for the view anew. However many events come, one request is out at a time. */
export async function refresh(): Promise<void> {
  refreshAgain = true;
  if (refreshing) return;
  refreshing = true;
  while (refreshAgain) {
    refreshAgain = false;
    const thread = desk().shown;
    if (thread) await attempt(async () => receive(await ask((service) => service.thread({ thread }))));
  }
  refreshing = false;
}
