import { encode, misfit, UTF8 } from '../../document/encoding.ts';
import { notebookFault } from '../../document/notebook/cells.ts';
import { hashOf } from '../../store/hash.ts';
import { SaveRefused, writePost } from '../../store/write-post.ts';
import type { Obstacle } from '../../document/thread.ts';
import { draftOf, fixesIn } from '../../document/choices.ts';
import { contentsAt, saidIn } from '../threads/contents.ts';
import { knownVersions } from '../threads/records.ts';
import type { Run } from '../threads/run.ts';
import type { ReviewState, StateUpdate } from './state.ts';

/** An approval was answered before the save was tried, so its reply is put right. */
function refused(state: ReviewState, { store, thread }: Run, obstacle: Obstacle): StateUpdate {
  if (state.control.cause !== 'feedback') return { output: { obstacle } };
  const said = saidIn(store, thread, state);
  const conversation = said.map((each) =>
    each === said.at(-1) ? { ...each, reply: obstacle.message } : each,
  );
  return { output: { obstacle }, control: { conversation: store.texts.put(thread, conversation) } };
}

/** Writes the draft of the choices that were approved, whatever has been clicked since. */
export async function save(state: ReviewState, run: Run): Promise<StateUpdate> {
  const { store, thread } = run;
  const { request } = state.control;
  if (request.kind !== 'save') throw new Error('No save was asked for.');
  const { original, findings } = contentsAt(store, thread, state);
  const draft = draftOf(original, findings);
  const fault = notebookFault(original, draft);
  if (fault) return refused(state, run, { kind: 'unwritable', message: fault });
  const { post } = state.input;
  const form = request.asUtf8 && post.form.encoding === 'windows-1252' ? UTF8 : post.form;
  const character = misfit(draft, form.encoding);
  if (character !== null) {
    const message = `“${character}” does not fit this file's encoding (${form.encoding}), so nothing was written: take that change back, or save the post as UTF-8.`;
    return refused(state, run, { kind: 'encoding', message });
  }

  const bytes = encode(draft, form);
  // This puts the original and the approval on the disk itself before the post is touched.
  const row = store.durably(() => store.threads.update(thread, {}));
  const path = request.saveAs ?? row.path;
  try {
    const create = request.saveAs !== undefined;
    if (path !== null)
      await writePost({ path, bytes, replaces: knownVersions(row, state), create, writer: thread });
  } catch (error) {
    if (error instanceof SaveRefused)
      return refused(state, run, { kind: error.kind, message: error.message });
    throw error;
  }
  return {
    output: { obstacle: null, changes: fixesIn(findings).length, saved: { path, hash: hashOf(bytes), form } },
  };
}
