/** Typing in the post. Undo is the thread's own, so that one list holds clicks and typing, and outlives a restart. */
import { defaultKeymap } from '@codemirror/commands';
import { type ChangeSet, EditorSelection, type Extension } from '@codemirror/state';
import { type Command, EditorView, keymap } from '@codemirror/view';
import { redo, undo } from '../state/review.ts';
import { typed } from '../state/typing.ts';
import { setTracking } from './review-fields.ts';
import { withinCells } from './within-cells.ts';

/** Puts marks around the selection, or takes away those that are there. */
function wrap(mark: string): Command {
  return (editor) => {
    const { state } = editor;
    const { from, to, empty } = state.selection.main;
    if (empty || state.readOnly) return true;
    const size = mark.length;
    const isWrapped =
      state.sliceDoc(Math.max(0, from - size), from) === mark && state.sliceDoc(to, to + size) === mark;
    const changes = isWrapped
      ? [
          { from: from - size, to: from },
          { from: to, to: to + size },
        ]
      : [
          { from, insert: mark },
          { from: to, insert: mark },
        ];
    const shift = isWrapped ? -size : size;
    editor.dispatch({
      changes,
      selection: EditorSelection.range(from + shift, to + shift),
      userEvent: 'input',
    });
    return true;
  };
}

/**
 * Puts a typed character straight into the text. The browser would first edit the page, which would then have
 * to be read back. Whatever replaces something, as an accent menu or an input method does, is left to it.
 */
function insertDirectly(event: InputEvent, editor: EditorView): boolean {
  const { state } = editor;
  const { head, empty } = state.selection.main;
  const caret = getSelection();
  if (!event.data || !event.cancelable || event.isComposing || editor.compositionStarted) return false;
  if (state.readOnly || !empty || !caret?.focusNode || !caret.isCollapsed) return false;
  if (editor.posAtDOM(caret.focusNode, caret.focusOffset) !== head) return false;
  const insert = state.toText(event.data);
  editor.dispatch({
    changes: { from: head, insert },
    selection: { anchor: head + insert.length },
    userEvent: 'input.type',
    scrollIntoView: true,
  });
  return true;
}

/** These would go round the window's own keys, or add cursors that a review has no use for. */
const NOT_WANTED = /^(?:Mod-Enter|Mod-i|Mod-Alt-Arrow\w+|Mod-\/|Shift-Mod-k|Escape)$/;

export const writing: Extension = [
  withinCells,
  keymap.of([
    { key: 'Mod-b', run: wrap('**') },
    { key: 'Mod-i', run: wrap('_') },
    ...defaultKeymap.filter(({ key = '' }) => !NOT_WANTED.test(key)),
  ]),
  EditorView.domEventHandlers({
    beforeinput(event, editor) {
      const { inputType } = event;
      if (inputType === 'insertText') return insertDirectly(event, editor);
      if (!inputType.startsWith('history')) return false;
      void (inputType === 'historyUndo' ? undo() : redo());
      return true;
    },
  }),
  EditorView.updateListener.of(({ transactions }) => {
    for (const { docChanged, effects, changes } of transactions)
      if (docChanged && !effects.some((effect) => effect.is(setTracking))) typed(changes);
  }),
];

/** After an undo, the cursor goes to what was undone. */
export function goToChange(editor: EditorView, changes: ChangeSet): void {
  let anchor: number | undefined;
  changes.iterChangedRanges((_from, _to, _start, end) => (anchor ??= end));
  if (anchor !== undefined) editor.dispatch({ selection: { anchor }, scrollIntoView: true });
}
