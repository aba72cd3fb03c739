/** Keeps the shown thread true to the service, with the clicks that are still on their way laid over it. */
import type { Status, ThreadFinding, ThreadView } from '../../src/service/contract.ts';
import { ask } from './connection.ts';
import { desk, setDesk, type ShownThread } from './desk.ts';
import { attempt } from './notices.ts';

export interface Click {
  thread: string;
  statuses: Record<string, Status>;
}

/** Oldest first. */
export const clicksInFlight = new Set<Click>();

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

/** Shows a view, unless it is of another thread or older than the one on screen. */
export function receive(fresh: ThreadView): void {
  const { shown, view, selection } = desk();
  if (fresh.thread !== shown || (view && fresh.revision < view.revision)) return;
  const next = withStatuses(fresh, clickedStatuses(shown));
  setDesk({
    view: {
      ...next,
      findings: reuse(view?.findings, next.findings),
      blocks: reuse(view?.blocks, next.blocks),
    },
    selection: view?.original === fresh.original ? selection : null,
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
