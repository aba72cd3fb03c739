import type { ThreadSummary } from '../../src/service/contract.ts';
import { followCloseRead } from './close-read.ts';
import { ask, connect } from './connection.ts';
import { desk } from './desk.ts';
import { attempt } from './notices.ts';
import { showOpened } from './opening.ts';
import { loadSettings, setTheme } from './settings.ts';
import { clicksInFlight, isQuiet, refresh, typingInFlight } from './shown-thread.ts';
import { dropThread, loadThreads, noteThread, showThread } from './threads.ts';
import { followTyping } from './typing.ts';

function threadChanged(summary: ThreadSummary): void {
  if (summary.status !== 'running' || !isQuiet(summary)) noteThread(summary);
  const { shown, view } = desk();
  // A click's own answer says what it changed, at a cost that does not grow with the post.
  const echo =
    clicksInFlight.size + typingInFlight.size > 0 && summary.status === 'paused' && view?.status === 'paused';
  if (summary.thread === shown && !echo) void refresh();
}

async function takeLaunched(): Promise<void> {
  showOpened(await ask((service) => service.takeLaunched()));
}

async function showThreadOfAddress(): Promise<void> {
  await loadThreads();
  const wanted = location.hash.slice(1);
  showThread(Object.hasOwn(desk().threads, wanted) ? wanted : null);
}

/** After each connection, the first included. */
async function catchUp(): Promise<void> {
  void loadSettings();
  await showThreadOfAddress();
  if (desk().view) void refresh();
  await takeLaunched();
}

export function start(): void {
  setTheme(desk().theme);
  followTyping();
  followCloseRead();
  connect(
    { threadChanged, threadRemoved: dropThread, launched: () => void attempt(takeLaunched) },
    () => void attempt(catchUp),
  );
  window.addEventListener('hashchange', () => void attempt(showThreadOfAddress));
  // Meanwhile the file may have been edited, or the command line may have worked on the same store.
  window.addEventListener('focus', () => {
    const { connection, view } = desk();
    if (connection !== 'open') return;
    void attempt(loadThreads);
    if (view?.status !== 'paused' || view.pausedAt !== 'review') return void refresh();
    void attempt(() => ask((service) => service.proceed({ thread: view.thread })).then(refresh));
  });
}
