/** Tells the margin where in the post the reviewer is, so that its cards keep up with the text. */
import { type EditorView, ViewPlugin } from '@codemirror/view';
import { setDesk } from '../state/desk.ts';
import { activeMark, trackingField } from './review-fields.ts';
import { topOfView } from './review-pane.ts';
import { toOriginal } from './tracking.ts';

const SCROLL_RESTS_MS = 150;

function report(editor: EditorView): void {
  const frame = editor.scrollDOM.getBoundingClientRect();
  const chosen = activeMark(editor.state);
  const top = (chosen && editor.coordsAtPos(chosen.from)?.top) ?? -Infinity;
  // The chosen card is in step already, and stays where it is.
  if (top > frame.top && top < frame.bottom) return;
  setDesk({ reading: toOriginal(editor.state.field(trackingField), topOfView(editor), 'start') });
}

export const reportReading = ViewPlugin.define((editor) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  editor.scrollDOM.addEventListener('scroll', () => {
    clearTimeout(timer);
    timer = setTimeout(() => report(editor), SCROLL_RESTS_MS);
  });
  return { destroy: () => clearTimeout(timer) };
});
