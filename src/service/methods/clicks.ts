/** A click is stored before it is answered, needs no turn at the graph, and can be undone. */
import type { Choices } from '../../document/choices.ts';
import type { ThreadFinding } from '../../document/finding.ts';
import { StetError } from '../../document/stet-error.ts';
import type { Request, ReviewState } from '../../review/graph/state.ts';
import { adoptChoices, type Contents } from '../../review/threads/contents.ts';
import { tally } from '../../review/threads/records.ts';
import type { Orders } from '../../review/threads/run.ts';
import type { ThreadView } from '../contract.ts';
import { alreadySaved, type Desk } from './desk.ts';

export interface Clicked {
  state: ReviewState;
  before: Contents;
  after: Contents;
  revision: number;
}

/** For each desk, the threads with a check that waits for its turn. It will see every edit made until then. */
const waiting = new WeakMap<Desk, Map<string, Promise<void>>>();

export function findingNamed(findings: readonly ThreadFinding[], id: string, thread: string): ThreadFinding {
  const finding = findings.find((each) => each.id === id);
  if (!finding) throw new StetError(`Thread ${thread} has no finding “${id}”.`);
  return finding;
}

/** Runs `work` in one transaction, on the thread's last checkpoint, and then tells the front ends. */
export async function atHead<T>(desk: Desk, thread: string, work: (state: ReviewState) => T): Promise<T> {
  const { store, runner } = desk;
  const { id, state } = await runner.head(thread);
  const done = store.durably(() => {
    if (store.lastCheckpoint(thread) !== id) return null;
    adoptChoices(store, thread, state);
    return { result: work(state) };
  });
  // The graph moved on while its state was being read.
  if (!done) return atHead(desk, thread, work);
  desk.announce(thread);
  return done.result;
}

/** `change` gives the new choices, or moves along the undo stack itself. */
export function click(
  desk: Desk,
  thread: string,
  change: (contents: Contents) => Choices | void,
): Promise<Clicked> {
  const { store, views } = desk;
  return atHead(desk, thread, (state) => {
    if (state.output.saved) throw alreadySaved();
    const before = views.contents(thread, state);
    const choices = change(before);
    if (choices) store.choices.push(thread, choices);
    const after = views.contents(thread, state);
    return { state, before, after, revision: store.threads.update(thread, tally(after.findings)).revision };
  });
}

/** Sends the thread back to the checks after an edit, and gives it as it is at the next pause. */
export async function recheck(
  desk: Desk,
  thread: string,
  request: Request,
  orders: Orders = {},
): Promise<ThreadView> {
  const { store, runner, views } = desk;
  const checks = waiting.get(desk) ?? new Map<string, Promise<void>>();
  waiting.set(desk, checks);
  const check =
    checks.get(thread) ??
    runner.inTurn(thread, async (turn) => {
      checks.delete(thread);
      if (store.threads.get(thread).status !== 'saved') await runner.answer(turn, 'edit', request, orders);
    });
  if (request.kind === 'check') checks.set(thread, check);
  try {
    await check;
  } finally {
    if (checks.get(thread) === check) checks.delete(thread);
  }
  return views.view(thread);
}
