import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { hashOf } from '../../store/hash.ts';
import { readPost } from '../../store/read-post.ts';
import { carryOver } from '../../document/carry-over.ts';
import { storePost } from '../threads/records.ts';
import type { Run } from '../threads/run.ts';
import { NO_FINDINGS, type ReviewState, type StateUpdate } from './state.ts';

/** Takes up the file's text if it has changed, with every decision that still applies, and settles the flavour. */
export async function read(state: ReviewState, run: Run): Promise<StateUpdate> {
  const { thread, store } = run;
  const { original, findings, choices } = run.contents(state);
  const { path } = store.threads.get(thread);
  const file = path !== null && (await run.hasFileChanged(state)) ? readPost(path) : null;
  if (!file || path === null) return { input: { flavour: run.survey(original).subject.flavour } };

  const carried = carryOver(original, file.text, findings, choices);
  const { length } = carried.lost;
  const lost = length === 0 ? '' : `, but for ${length} that no longer ${length === 1 ? 'applies' : 'apply'}`;
  const message = `${basename(path)} changed on disk, so nothing was written. Your decisions were carried over to the new text${lost}: look it over and save again.`;
  return {
    input: { post: storePost(store, thread, file), flavour: run.survey(file.text).subject.flavour },
    findings: {
      ...NO_FINDINGS,
      merged: store.texts.put(thread, carried.accepted),
      lost: store.texts.put(thread, carried.lost),
    },
    control: {
      cause: 'changed',
      choices: store.texts.put(thread, { ...carried.choices, post: hashOf(file.bytes) }),
      epoch: randomUUID(),
    },
    output: { obstacle: { kind: 'changed', message } },
  };
}
