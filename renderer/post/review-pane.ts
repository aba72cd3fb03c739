/** A read-only view of marked-up text, and how it follows the desk. */
import { openSearchPanel } from '@codemirror/search';
import { EditorState, type EditorStateConfig, type Extension } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { type Desk, desk, setDesk, useDesk } from '../state/desk.ts';
import { activateFromPost } from '../state/findings.ts';
import { changeMarks } from './change-marks.ts';
import { keepOpenInView } from './folds.ts';
import {
  activeField,
  activePlace,
  type Markup,
  markupField,
  setActive,
  setMarkup,
  smallestChange,
} from './markup.ts';
import { originalLines } from './original-lines.ts';
import { page } from './page.ts';
import { wrappedLines } from './wrapped-lines.ts';

export function paneConfig(markup: Markup, label: string, extra: Extension): EditorStateConfig {
  const extensions = [
    markupField.init(() => markup),
    activeField,
    page(markup.text, label),
    changeMarks,
    originalLines,
    wrappedLines,
    EditorState.readOnly.of(true),
    EditorView.editable.of(false),
    extra,
  ];
  return { doc: markup.text, extensions };
}

export function showMarkup(editor: EditorView, markup: Markup): void {
  const old = editor.state.field(markupField);
  if (old === markup) return;
  if (old.places.length !== markup.places.length) keepOpenInView(editor);
  const changes = old.text === markup.text ? [] : smallestChange(old.text, markup.text);
  editor.dispatch({ changes, effects: setMarkup.of(markup) });
}

function reportSelection({ state, transactions }: ViewUpdate): void {
  if (!transactions.some((each) => each.isUserEvent('select') && !each.isUserEvent('select.search'))) return;
  const { from, to } = state.selection.main;
  const { map } = state.field(markupField);
  const range = { start: map.toOriginal(from, 'start'), end: map.toOriginal(to, 'end') };
  setDesk({ selection: from < to && range.start < range.end ? range : null });
}

/** A click on a change brings up its card, and a selection becomes the subject of feedback. */
export const pointing: Extension = [
  EditorView.updateListener.of(reportSelection),
  EditorView.domEventHandlers({
    click({ target }) {
      const id = (target as Element).closest<HTMLElement>('[data-finding]')?.dataset.finding;
      if (id) activateFromPost(id);
    },
  }),
];

function showActive(editor: EditorView, active: Desk['active'], scroller: HTMLElement): void {
  editor.dispatch({ effects: setActive.of(active?.id ?? null) });
  const place = activePlace(editor.state);
  if (!place || active?.by === 'post') return;
  editor.requestMeasure({
    read() {
      const at = editor.coordsAtPos(Math.min(place.from, editor.state.doc.length));
      const frame = scroller.getBoundingClientRect();
      const margin = frame.height / 10;
      if (at && at.top > frame.top + margin && at.bottom < frame.bottom - margin) return;
      // An editor takes no transaction while it measures.
      queueMicrotask(() => {
        const now = activePlace(editor.state);
        if (now) editor.dispatch({ effects: EditorView.scrollIntoView(now.from, { y: 'center' }) });
      });
    },
  });
}

/** Marks the active finding and scrolls to it, until the returned function is called. */
export function followActive(editor: EditorView, scroller = editor.scrollDOM): () => void {
  const { active } = desk();
  if (active) showActive(editor, { ...active, by: 'card' }, scroller);
  return useDesk.subscribe((now, before) => {
    if (now.active !== before.active) showActive(editor, now.active, scroller);
  });
}

/** The browser's own search would miss all that is out of view, since only that in view is drawn. */
export function takeOverFind(editor: EditorView): () => void {
  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'f' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented || desk().dialog)
      return;
    event.preventDefault();
    openSearchPanel(editor);
  }
  window.addEventListener('keydown', onKey);
  return () => window.removeEventListener('keydown', onKey);
}
