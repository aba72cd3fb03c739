/** Reads what a checkpoint's references stand for. */
import { type Finding, isFix } from '../../document/finding.ts';
import { groupAlike } from '../../document/cards.ts';
import { keepSeen } from '../../document/seen.ts';
import { isUndone } from '../../document/effect.ts';
import { identifier } from '../../document/identify.ts';
import { settle } from '../../document/merge.ts';
import type { Ref } from '../../store/texts.ts';
import type { Exchange } from '../../document/thread.ts';
import type { Checked, CheckedCode, ReviewState, Said } from '../graph/state.ts';
import { type Choices, compose, keepDecided, type Review, type Tied } from '../../document/choices.ts';
import { aboutOf, type ReviewStore } from './records.ts';

export interface Results {
  text: Checked;
  code: CheckedCode;
  merged: Tied<Finding>[];
  page: Checked<Finding>;
}

export type Contents = Review;

export function resultsOf(store: ReviewStore, thread: string, { findings }: ReviewState): Results {
  const load = <T>(ref: Ref<T> | null, empty: T): T => (ref === null ? empty : store.texts.get(thread, ref));
  const empty = { flags: [], notes: [] };
  return {
    text: load(findings.text, empty),
    code: load(findings.code, { ...empty, runnable: 0, blocks: [], ran: null }),
    merged: load(findings.merged, []),
    page: load(findings.page, empty),
  };
}

export function saidIn(store: ReviewStore, thread: string, { control }: ReviewState): Said[] {
  return control.conversation === null ? [] : store.texts.get(thread, control.conversation);
}

/** Given the choices as they are now, it also tells which feedback has been taken back. */
export function conversationOf(
  store: ReviewStore,
  thread: string,
  state: ReviewState,
  now?: Choices,
): Exchange[] {
  return saidIn(store, thread, state).map(({ effect, left, ...exchange }) =>
    now && effect && !left && isUndone(effect, now) ? { ...exchange, undone: true } : exchange,
  );
}

export function mergeChecked(
  original: string,
  { text, code, merged }: Results,
  choices: Choices,
  held?: string,
): Tied<Finding>[] {
  const identify = identifier(original);
  const settled: Checked['flags'] = settle(original, [...text.flags, ...code.flags]);
  const fresh = settled.map(({ needs, inEdit, ...flag }) => ({
    ...identify(flag),
    ...(needs && { needs }),
    ...(inEdit && !isFix(flag) && { inEdit }),
  }));
  return keepDecided(keepSeen(fresh, merged, choices, held), merged, choices);
}

/**
 * Clicks go to the undo stack at once, but taking up a changed file or going back in history replaces the
 * choices together with the findings. That gives the checkpoint a new epoch: it rules until the stack has caught up.
 */
export function choicesOf(store: ReviewStore, thread: string, state: ReviewState): Choices {
  const isAdopted = store.threads.get(thread).epoch === state.control.epoch && !state.output.saved;
  return (isAdopted && store.choices.current(thread)) || store.texts.get(thread, state.control.choices);
}

/** Puts a step's new choices on the undo stack. Undo cannot reach back past a change of the post itself. */
export function adoptChoices(store: ReviewStore, thread: string, state: ReviewState): void {
  const { epoch, choices: ref } = state.control;
  if (store.threads.get(thread).epoch === epoch) return;
  const choices = store.texts.get(thread, ref);
  if (store.choices.current(thread)?.post !== choices.post) store.choices.clear(thread);
  store.choices.push(thread, choices);
  const { post } = state.input;
  store.threads.update(thread, { epoch, post, about: aboutOf(store, store.threads.get(thread), post) });
}

/** By default, with the choices that the checkpoint itself holds. */
export function contentsAt(
  store: ReviewStore,
  thread: string,
  state: ReviewState,
  choices: Choices = store.texts.get(thread, state.control.choices),
  results: Results = resultsOf(store, thread, state),
): Contents {
  const original = store.texts.get(thread, state.input.post.text);
  const checked = [...results.merged, ...results.page.flags];
  return { original, choices, checked, findings: groupAlike(compose(checked, choices)) };
}
