/** Saving, exporting and feedback, which may save too. */
import { isFix } from '../../src/document/finding.ts';
import type { ExportedFile, ExportKind, ThreadFinding, ThreadView } from '../../src/service/contract.ts';
import { fromBase64 } from '../platform/base64.ts';
import { writeBack } from '../platform/file-handles.ts';
import { platform } from '../platform/index.ts';
import { ask } from './connection.ts';
import { desk, openDialog, setDesk, type ShownThread } from './desk.ts';
import { draftOf } from './draft.ts';
import { inFile, rangeInFile } from './notebook.ts';
import { attempt, dismissAll, tell } from './notices.ts';
import { recall, remember } from './remembered.ts';
import { receive, refresh } from './shown-thread.ts';
import { nextInQueue } from './queue.ts';
import { showThread } from './threads.ts';
import { checkTyping, sendTyping } from './typing.ts';

function exported(thread: string, as: ExportKind): Promise<ExportedFile> {
  return ask((service) => service.exportThread({ thread, as }));
}

async function deliver(file: ExportedFile): Promise<boolean> {
  const where = await platform.deliver(file);
  if (where) tell(where);
  return where !== null;
}

/** Writes a post that has no path: in place if the browser allows it, else as a download. */
async function writeLoose(thread: string, file: ExportedFile): Promise<boolean> {
  const result = await writeBack(thread, fromBase64(file.base64), recall('in-place', false));
  switch (result.outcome) {
    case 'written':
      return true;
    case 'changed':
      openDialog({ name: 'file-changed', handle: result.handle });
      return false;
    case 'not-yet-allowed':
      openDialog({ name: 'in-place' });
      return false;
    case 'refused':
      remember('in-place', false);
      tell(
        'The browser could not write to the file, so it is as it was. Stet offers a copy instead.',
        'fault',
      );
      return deliver(file);
    case 'no-handle':
      return deliver(file);
  }
}

/** For when the service has marked such a post as saved first: if it is then not written, the review opens again. */
async function writeLooseAfterwards(thread: string): Promise<boolean> {
  const written = await attempt(async () => writeLoose(thread, await exported(thread, 'markdown')));
  if (!written) receive(await ask((service) => service.restoreOriginal({ thread })));
  return written ?? false;
}

/** Runs one save or one piece of feedback at a time, on the thread as the reviewer sees it. */
async function onSeenDraft(action: (view: ShownThread, draft: string) => Promise<boolean>): Promise<boolean> {
  const { view, busy } = desk();
  if (!view || busy.includes(view.thread)) return false;
  dismissAll();
  setDesk({ busy: [...busy, view.thread] });
  const done = await attempt(async () => {
    await checkTyping();
    const now = desk().view;
    if (now?.thread !== view.thread) return false;
    const seen = new Set(view.findings.map(({ id }) => id));
    const unseen = now.findings.some(({ id, status }) => status === 'proposed' && !seen.has(id));
    if (!unseen) return action(now, draftOf(inFile(now)));
    throw new Error('Your edit brought new findings, so nothing has been saved. Look at them first.');
  });
  setDesk({ busy: desk().busy.filter((thread) => thread !== view.thread) });
  if (done === undefined) void refresh();
  return done ?? false;
}

function showOutcome(view: ThreadView): void {
  receive(view);
  if (view.obstacle?.kind === 'encoding' && desk().shown === view.thread) openDialog({ name: 'encoding' });
}

export interface SaveOptions {
  saveAs?: string;
  asUtf8?: boolean;
  /** For a post with no path: leave its file alone, and hand over a copy. */
  asCopy?: boolean;
}

export function undecidedFixes(view: ShownThread | null): ThreadFinding[] {
  return view?.status === 'paused'
    ? view.findings.filter((each) => isFix(each) && each.status === 'proposed')
    : [];
}

/** A fix that nobody has looked at is not written without a word. */
function askingFirst(go: () => unknown): void {
  if (undecidedFixes(desk().view).length > 0) openDialog({ name: 'undecided', go });
  else go();
}

export function askToSave(): void {
  askingFirst(save);
}

/** Writes the draft as it stands. Resolves to whether the post was saved. */
export function save({ asCopy, ...options }: SaveOptions = {}): Promise<boolean> {
  if (desk().view?.status === 'saved' && !options.saveAs && !asCopy) {
    return Promise.resolve(true);
  }
  if (desk().view?.status === 'running') {
    tell('Nothing was saved, as Stet is still checking the post.', 'fault');
    return Promise.resolve(false);
  }
  return onSeenDraft(async ({ thread, path }, draft) => {
    const loose = path === null && !options.saveAs;

    // The export fails if the draft does not fit the encoding. The save then asks, and the writing comes after it.
    const file = loose ? await exported(thread, 'markdown').catch(() => null) : null;
    if (file) {
      const held = await ask((service) => service.thread({ thread }));
      if (held.draft !== draft) throw new Error('The draft has just changed: look at it, then save again.');
      if (!(await (asCopy ? deliver(file) : writeLoose(thread, file)))) return false;
    }
    const view = await ask((service) => service.save({ thread, draft, ...options }));
    showOutcome(view);
    if (view.status !== 'saved') return false;
    return loose && !file ? writeLooseAfterwards(thread) : true;
  });
}

/** From now on the browser asks for each file itself, with no word from Stet first. */
export async function saveInPlace(): Promise<void> {
  remember('in-place', true);
  await save();
}

export function saveAndNext(): void {
  askingFirst(async () => {
    const thread = desk().shown;
    if (!(await save()) || desk().shown !== thread) return;
    const next = nextInQueue(desk());
    if (next) showThread(next);
  });
}

export async function chooseWhereToSave(): Promise<void> {
  const { view } = desk();
  if (!view) return;
  if (!platform.hasSystemDialogs) return openDialog({ name: 'save-as' });
  const path = await attempt(() => platform.chooseToSave(view.path ?? view.name));
  if (path) await save({ saveAs: path });
}

export function saveAs(): void {
  askingFirst(chooseWhereToSave);
}

/** Resolves to whether the service took the feedback. */
export function sendFeedback(text: string): Promise<boolean> {
  return onSeenDraft(async ({ thread, status }, draft) => {
    const { selection: selected } = desk();
    const selection = selected ? rangeInFile(selected) : undefined;
    const view = await ask((service) => service.feedback({ thread, text, selection, draft }));
    if (desk().shown === thread) setDesk({ selection: null });
    showOutcome(view);
    if (view.path === null && view.status === 'saved' && status !== 'saved')
      await writeLooseAfterwards(thread);
    return true;
  });
}

export async function restoreOriginal(): Promise<void> {
  await onSeenDraft(async ({ thread, path }) => {
    // A post that was saved as a download has no handle, and its file was never touched.
    const { outcome } = path === null ? await writeBack(thread, 'original', true) : { outcome: null };
    if (outcome === 'changed')
      throw new Error('The file has changed since it was saved, so it was left as it is.');
    if (outcome === 'refused') throw new Error('The browser did not let Stet write to the file.');
    receive(await ask((service) => service.restoreOriginal({ thread })));
    return true;
  });
}

export async function exportAs(kind: ExportKind): Promise<void> {
  const thread = desk().shown;
  if (!thread) return;
  await attempt(async () => {
    await sendTyping();
    await deliver(await exported(thread, kind));
  });
}
