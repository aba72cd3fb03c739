/** What an editor view knows of the review. */
import { type EditorState, StateEffect, StateField } from '@codemirror/state';
import { type Mark, track, type Tracking, withTyping } from './tracking.ts';

/** Comes with every change of the text that is not the reviewer's typing. */
export const setTracking = StateEffect.define<Tracking>();
/** The ids of the chosen comment, or of all the parts of the chosen finding. */
export const setActive = StateEffect.define<readonly string[]>();

export const trackingField = StateField.define<Tracking>({
  create: () => track({ original: '', fixes: [] }, 'both').tracking,
  update: (tracking, { effects, changes, startState, newDoc }) =>
    effects.find((effect) => effect.is(setTracking))?.value ??
    withTyping(tracking, changes, startState.doc, newDoc),
});

export const activeField = StateField.define<readonly string[]>({
  create: () => [],
  update: (ids, { effects }) => effects.find((effect) => effect.is(setActive))?.value ?? ids,
});

export function activeMark(state: EditorState): Mark | undefined {
  const [first] = state.field(activeField);
  return first === undefined ? undefined : state.field(trackingField).marks.find(({ id }) => id === first);
}
