/** What the reviewer does to the shown thread. */
import { askOf } from '../../src/document/asks.ts';
import { type Card, type Place, unitOf } from '../../src/document/cards.ts';
import { isFix } from '../../src/document/finding.ts';
import type { ReviewService, Status, ThreadFinding, ThreadView } from '../../src/service/contract.ts';
import { ask } from './connection.ts';
import { desk, setDesk, type Tab } from './desk.ts';
import { wordsInFile } from './notebook.ts';
import { attempt } from './notices.ts';
import { clickedStatuses, clicksInFlight, quietly, receive, refresh, withStatuses } from './shown-thread.ts';
import { discardTyping, hasUnsentTyping, sendTyping } from './typing.ts';

/** Calls the service about the shown thread, after any typing, and shows the view that comes back. */
export function act<View extends ThreadView>(
  call: (service: ReviewService, thread: string) => Promise<View>,
): Promise<View | undefined> {
  const thread = desk().shown;
  return attempt(async () => {
    if (!thread) return undefined;
    await sendTyping();
    const view = await ask((service) => call(service, thread));
    receive(view);
    return view;
  });
}

/** Shows the decision at once. If the service cannot store it, it is taken off the screen again. */
export async function decide(findings: readonly ThreadFinding[], status: Status): Promise<void> {
  if (hasUnsentTyping()) await attempt(sendTyping);
  const { view } = desk();
  if (!view || view.status === 'saved') return;
  const { thread } = view;
  const units = new Set(findings.map(unitOf));
  const ids = view.findings.filter((finding) => units.has(unitOf(finding))).map(({ id }) => id);
  if (ids.length === 0) return;
  const click = { thread, statuses: Object.fromEntries(ids.map((id) => [id, status])) };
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

export function canAccept(finding: ThreadFinding): boolean {
  return isFix(finding) || finding.alternatives.length > 0;
}

/** Lets fixes stand, and makes the first suggestion of each query. A query that has none stays open. */
export async function accept(findings: readonly ThreadFinding[]): Promise<void> {
  const picks = findings.flatMap(({ id, replacement, alternatives: [first] }) =>
    replacement === null && first !== undefined ? [{ id, replacement: wordsInFile(id, first) }] : [],
  );
  await decide(findings.filter(isFix), 'accepted');
  if (picks.length > 0) await act((service, thread) => service.chooseEach({ thread, picks }));
}

/** What a card's Accept and Reject are about: all its places, unless each needs an answer of its own. */
export function scopeOf({ places }: Card, [shown]: Place): ThreadFinding[] {
  if (shown.source === 'you' || askOf(shown, desk().view?.original ?? '')) return [shown];
  const all = places.map(([first]) => first).filter(({ source }) => source === shown.source);
  const open = all.filter(({ status }) => status === 'proposed');
  // Places that were decided one by one keep their decisions.
  if (open.length === 0) return all;
  return shown.status === 'proposed' ? open : [shown];
}

export async function choose({ id }: ThreadFinding, replacement: string): Promise<void> {
  setDesk({ rewriting: null });
  await act((service, thread) => service.choose({ thread, id, replacement: wordsInFile(id, replacement) }));
}

let isStepAwaited = false;

/** True once after each undo or redo: the change of the draft that comes first is the step's own. */
export function takeStep(): boolean {
  const was = isStepAwaited;
  isStepAwaited = false;
  return was;
}

async function step(way: 'undo' | 'redo'): Promise<void> {
  await act((service, thread) => {
    isStepAwaited = true;
    return quietly(thread, service[way]({ thread }));
  });
  isStepAwaited = false;
}

/** Typing that the service refuses is the last thing done, and so the first to go. */
export async function undo(): Promise<void> {
  const isRefused = await sendTyping().then(
    () => false,
    () => desk().connection === 'open',
  );
  if (isRefused) discardTyping();
  else await step('undo');
}

export function redo(): Promise<void> {
  return step('redo');
}

/** Unlike other actions this does not wait for typing to be taken, as that may be what it stops. */
export async function stop(): Promise<void> {
  const thread = desk().shown;
  if (thread) await attempt(() => ask((service) => service.stop({ thread })).then(receive));
}

export async function showTab(tab: Tab): Promise<void> {
  await attempt(sendTyping);
  setDesk({ tab });
}

/** Puts the cursor on a finding, in the text. */
export function editInText({ id }: ThreadFinding): void {
  setDesk({ tab: 'post', active: { id, by: 'cursor' } });
}
