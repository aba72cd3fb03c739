/**
 * Typing stays in the window until the reviewer does something else, since a check in mid-sentence would
 * change the text under the caret. Meanwhile it is remembered, so a reload or a crash does not lose it.
 */
import { ask } from './connection.ts';
import { type Desk, desk, setDesk, useDesk } from './desk.ts';
import { attempt } from './notices.ts';
import { recall, remember } from './remembered.ts';
import { receive } from './shown-thread.ts';

let storing: Promise<void> | null = null;
let checking: Promise<unknown> = Promise.resolve();

export function recallHandEdit(thread: string): Desk['handEdit'] {
  return recall<Desk['handEdit']>(`edit:${thread}`, null);
}

export function setHandEdit(thread: string, handEdit: Desk['handEdit']): void {
  remember(`edit:${thread}`, handEdit);
  if (desk().shown === thread) setDesk({ handEdit });
}

/** The service stores an edit before it checks it, and a check can be slow: its start is the receipt. */
async function store(thread: string, handEdit: NonNullable<Desk['handEdit']>): Promise<void> {
  const started = Promise.withResolvers<void>();
  const stopWatching = useDesk.subscribe(({ view }, before) => {
    const begun = view?.status === 'running' && before.view?.status === 'paused';
    if (begun && view.thread === thread) started.resolve();
  });
  const checked = ask((service) => service.editDraft({ thread, ...handEdit })).then(receive);
  await Promise.race([checked, started.promise]).finally(stopWatching);
  checking = attempt(() => checked);
  const now = desk().shown === thread ? desk().handEdit : handEdit;
  setHandEdit(thread, now && now.to !== handEdit.to ? { from: handEdit.to, to: now.to } : null);
}

/** Gives the typing to the service, if there is any. If that fails, the typing stays. */
export function sendHandEdit(): Promise<void> {
  const { shown, handEdit } = desk();
  if (storing) return storing.then(sendHandEdit);
  if (!shown || !handEdit) return Promise.resolve();
  storing = store(shown, handEdit).finally(() => (storing = null));
  return storing;
}

export async function sendHandEditAndAwaitCheck(): Promise<void> {
  if (!desk().handEdit) return;
  await sendHandEdit();
  await checking;
}
