/** Sends typing to the store a moment after each key, and has it checked when the reviewer pauses. */
import type { ChangeSet } from '@codemirror/state';
import { fingerprint } from '../../src/document/fingerprint.ts';
import { smallestEdit } from '../post/differences.ts';
import { ask } from './connection.ts';
import { desk, type ShownThread, useDesk } from './desk.ts';
import { draftOf } from './draft.ts';
import { asShown, inFile } from './notebook.ts';
import { attempt } from './notices.ts';
import { recall, remember } from './remembered.ts';
import { quietly, receive, typingInFlight } from './shown-thread.ts';
import { Typist } from './typist.ts';

/** In milliseconds. A check that costs requests waits for a longer pause. */
const STORE_AFTER = 500;
const CHECK_AFTER = 700;
const COSTLY_CHECK_AFTER = 4000;
const NEW_RUN_AFTER = 2500;
const MOST_REFUSALS = 20;

interface Session {
  thread: string;
  typist: Typist;
  /** The view whose draft is the typist's base. */
  view: ShownThread;
  /** Typing in one place with no long pause is one step to undo. */
  run: { id: string; at: number; position: number };
  sending: Promise<void> | null;
  unanswered: string | null;
}

type Listener = (changes: ChangeSet) => void;

let session: Session | null = null;
let listener: Listener | null = null;
let storing: ReturnType<typeof setTimeout> | undefined;
let checking: ReturnType<typeof setTimeout> | undefined;
let check: Promise<unknown> = Promise.resolve();

/** What a closed page, or a service that is gone, would lose is kept in the browser. */
function keep({ thread, typist }: Session): void {
  remember(`typing:${thread}`, typist.isIdle ? null : typist.stages);
}

async function restore({ thread, view }: Session): Promise<void> {
  const stages = recall<string[]>(`typing:${thread}`, []);
  const to = stages.pop();
  if (to === undefined || view.status === 'saved') return;
  const [draft] = new Typist(draftOf(view)).stages;
  const from = stages.find((stage) => stage === draft) ?? stages[0] ?? to;
  const inCells = view.notebook !== undefined;
  const edited = draft === to ? null : ask((service) => service.editDraft({ thread, from, to, inCells }));
  remember(`typing:${thread}`, null);
  if (edited) receive(await edited);
}

function adopt(own: Session, view: ShownThread): void {
  const changes = own.typist.moveTo(draftOf(view));
  if (!changes) return;
  own.view = view;
  if (own === session) listener?.(changes);
}

async function sendAll(own: Session): Promise<void> {
  const { thread, typist } = own;
  for (let refusals = 0; !typist.isIdle;) {
    if (refusals === MOST_REFUSALS) {
      keep(own);
      throw new Error('Your typing is not stored yet, as the draft keeps changing elsewhere.');
    }
    const { from, to } = typist.pack();
    const { original } = inFile(own.view);
    const run = (own.unanswered ??= own.run.id);
    const call = {
      thread,
      run,
      original: fingerprint(original),
      from: fingerprint(from),
      edit: smallestEdit(from, to),
      inCells: own.view.notebook !== undefined,
    };
    typingInFlight.add(thread);
    try {
      const { taken, view: answer } = await ask((service) => service.type(call));
      const view = { original, ...answer };
      receive(view);
      typist.answered(taken);
      refusals = taken ? 0 : refusals + 1;
      own.unanswered = null;
      adopt(own, (own === session && desk().view) || asShown(view));
    } catch (error) {
      // With the connection lost, the service may have taken it: the very same call is made again.
      if (desk().connection === 'open') typist.answered(false);
      keep(own);
      throw error;
    } finally {
      typingInFlight.delete(thread);
    }
  }
  keep(own);
}

/** Resolves when all that was typed is stored. If that fails, the typing stays. */
export function sendTyping(): Promise<void> {
  clearTimeout(storing);
  storing = undefined;
  const own = session;
  if (!own || own.typist.isIdle || desk().view?.status === 'saved') return Promise.resolve();
  return (own.sending ??= sendAll(own).finally(() => (own.sending = null)));
}

export function hasUnsentTyping(): boolean {
  return session !== null && !session.typist.isIdle;
}

/** For typing that the service refuses. */
export function discardTyping(): void {
  if (!session) return;
  const back = session.typist.discard();
  keep(session);
  listener?.(back);
}

/** Resolves when all that was typed has been checked. */
export async function checkTyping(): Promise<void> {
  await sendTyping();
  await check;
  const { view } = desk();
  if (!view?.isUnchecked || view.pausedAt !== 'review') return;
  const checked = quietly(
    view.thread,
    ask((service) => service.proceed({ thread: view.thread })),
  ).then(receive);
  check = checked.catch(() => undefined);
  await checked;
}

function checkAfterPause(): void {
  const { settings, view } = desk();
  const isCostly =
    settings?.model.enabled || settings?.checkLinks || view?.options.model || view?.options.checkLinks;
  clearTimeout(checking);
  checking = setTimeout(
    () => desk().connection === 'open' && void attempt(checkTyping),
    isCostly ? COSTLY_CHECK_AFTER : CHECK_AFTER,
  );
}

export function typed(changes: ChangeSet): void {
  if (!session) return;
  const { run } = session;
  const now = performance.now();
  if (now - run.at > NEW_RUN_AFTER || !changes.touchesRange(run.position)) run.id = String(Math.random());
  run.at = now;
  changes.iterChangedRanges((_from, _to, _start, end) => (run.position = end));
  session.typist.type(changes);
  storing ??= setTimeout(() => {
    storing = undefined;
    if (desk().connection === 'open') void attempt(sendTyping);
    else if (session) keep(session);
  }, STORE_AFTER);
  checkAfterPause();
}

/** The text to edit, and the view that it comes from. */
export function typingState(): Pick<Session, 'typist' | 'view'> | null {
  return session;
}

/** Tells of each new view, with what it changes in the text on screen. Gives its own end. */
export function onNewDraft(tell: Listener): () => void {
  listener = tell;
  return () => (listener = null);
}

export function followTyping(): void {
  useDesk.subscribe(({ view, connection }, before) => {
    if (connection === 'open' && before.connection !== 'open') void attempt(sendTyping);
    if (view === before.view) return;
    if (!view) return void (session = null);
    if (!session) {
      const run = { id: '', at: -Infinity, position: 0 };
      const typist = new Typist(draftOf(view));
      const own = (session = { thread: view.thread, typist, view, run, sending: null, unanswered: null });
      void attempt(() => restore(own));
    } else if (
      (['original', 'findings', 'comments', 'blocks'] as const).some(
        (part) => view[part] !== session?.view[part],
      )
    ) {
      adopt(session, view);
    }
    if (view.isUnchecked && view.pausedAt === 'review') checkAfterPause();
  });
  window.addEventListener('pagehide', () => session && keep(session));
}
