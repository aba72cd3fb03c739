/**
 * Typing stays in the window until the reviewer does something else, since a check in mid-sentence would
 * change the text under the caret. Meanwhile it is remembered, so a reload or a crash does not lose it.
 */
import { ask } from './connection.ts';
import { type Desk, desk, setDesk } from './desk.ts';
import { recall, remember } from './remembered.ts';
import { receive } from './shown-thread.ts';

let sending: Promise<void> | null = null;

export function recallHandEdit(thread: string): Desk['handEdit'] {
  return recall<Desk['handEdit']>(`edit:${thread}`, null);
}

export function setHandEdit(thread: string, handEdit: Desk['handEdit']): void {
  remember(`edit:${thread}`, handEdit);
  if (desk().shown === thread) setDesk({ handEdit });
}

/** Gives the typing to the service, if there is any. If that fails, the typing stays. */
export function sendHandEdit(): Promise<void> {
  const { shown: thread, handEdit } = desk();
  if (sending) return sending.then(sendHandEdit);
  if (!thread || !handEdit) return Promise.resolve();
  sending = ask((service) => service.editDraft({ thread, ...handEdit }))
    .then((view) => {
      receive(view);
      const now = desk().shown === thread ? desk().handEdit : handEdit;
      setHandEdit(thread, now && now.to !== handEdit.to ? { from: handEdit.to, to: now.to } : null);
    })
    .finally(() => (sending = null));
  return sending;
}
