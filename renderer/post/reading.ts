/** Tells the margin where in the post the reviewer is, so that its cards keep up with the text. */
import { type EditorView, ViewPlugin } from '@codemirror/view';
import { setDesk } from '../state/desk.ts';
import { trackingField } from './review-fields.ts';
import { showsActive, topOfView } from './review-pane.ts';
import { toOriginal } from './tracking.ts';

const SCROLL_RESTS_MS = 150;

function report(editor: EditorView): void {
  // The chosen card is in step already, and stays where it is.
  if (showsActive(editor)) return;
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
