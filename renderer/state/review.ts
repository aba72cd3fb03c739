/** What the reviewer does to the shown thread. */
import type { ReviewService, Status, ThreadFinding, ThreadView } from '../../src/service/contract.ts';
import { ask } from './connection.ts';
import { desk, setDesk, type Tab } from './desk.ts';
import { sendHandEdit } from './hand-edit.ts';
import { attempt } from './notices.ts';
import { partsOf } from './parts.ts';
import { clickedStatuses, clicksInFlight, receive, refresh, withStatuses } from './shown-thread.ts';

/** Calls the service about the shown thread, after any typing, and shows the view that comes back. */
export function act(
  call: (service: ReviewService, thread: string) => Promise<ThreadView>,
): Promise<ThreadView | undefined> {
  const thread = desk().shown;
  return attempt(async () => {
    if (!thread) return undefined;
    await sendHandEdit();
    const view = await ask((service) => call(service, thread));
    receive(view);
    return view;
  });
}

/** Shows the decision at once. If the service cannot store it, it is taken off the screen again. */
export async function decide(findings: readonly ThreadFinding[], status: Status): Promise<void> {
  if (desk().handEdit) await attempt(sendHandEdit);
  const { view } = desk();
  if (!view || view.status === 'saved' || findings.length === 0) return;
  const { thread } = view;
  const ids = findings.map(({ id }) => id);
  const parts = partsOf(view.findings);
  const shown = findings.flatMap((finding) => parts.get(finding.id) ?? finding);
  const click = { thread, statuses: Object.fromEntries(shown.map(({ id }) => [id, status])) };
  clicksInFlight.add(click);
  setDesk({ view: withStatuses(view, click.statuses) });
  const decided = await attempt(() => ask((service) => service.decide({ thread, ids, status })));
  clicksInFlight.delete(click);
  const now = desk().view;
  if (!decided) return refresh();
  if (decided.view) return receive(decided.view);
  if (now?.thread !== thread) return;
  // A later view came first, and this click was laid over it.
  if (decided.revision < now.revision) return refresh();
  const settled = withStatuses(now, { ...decided.statuses, ...clickedStatuses(thread) });
  setDesk({ view: { ...settled, revision: decided.revision, canUndo: true, canRedo: false } });
}

export async function choose({ id }: ThreadFinding, replacement: string): Promise<void> {
  setDesk({ rewriting: null });
  await act((service, thread) => service.choose({ thread, id, replacement }));
}

export async function undo(): Promise<void> {
  await act((service, thread) => service.undo({ thread }));
}

export async function redo(): Promise<void> {
  await act((service, thread) => service.redo({ thread }));
}

/** Unlike other actions this does not wait for typing to be taken, as that may be what it stops. */
export async function stop(): Promise<void> {
  const thread = desk().shown;
  if (thread) await attempt(() => ask((service) => service.stop({ thread })).then(receive));
}

export async function showTab(tab: Tab): Promise<void> {
  setDesk({ tab });
  if (tab !== 'edit') await attempt(sendHandEdit);
}
