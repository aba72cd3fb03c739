/** The selection as far as the look of the page goes. It waits for the mouse, so that no text moves under a drag. */
import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Span } from './tracking.ts';

const settle = StateEffect.define<{ hasFocus: boolean }>();

/** `null` while the reviewer is elsewhere, and has nothing selected. */
export const cursorField = StateField.define<Span | null>({
  create: () => null,
  update(cursor, transaction) {
    const { from, to, empty } = transaction.newSelection.main;
    const settled = transaction.effects.findLast((effect) => effect.is(settle))?.value;
    if (settled) return settled.hasFocus || !empty ? { from, to } : null;
    if (transaction.isUserEvent('select.pointer') || (!cursor && !transaction.selection)) return cursor;
    return cursor?.from === from && cursor.to === to ? cursor : { from, to };
  },
});

export function followCursor(): Extension {
  let isPressed = false;
  return [
    cursorField,
    EditorView.focusChangeEffect.of((_, hasFocus) => (isPressed ? null : settle.of({ hasFocus }))),
    EditorView.domEventObservers({
      mousedown(_, view) {
        isPressed = true;
        const release = (): void => {
          isPressed = false;
          // The click that follows must still find what was pressed.
          setTimeout(() => view.dispatch({ effects: settle.of({ hasFocus: view.hasFocus }) }));
        };
        window.addEventListener('mouseup', release, { once: true });
      },
    }),
  ];
}
