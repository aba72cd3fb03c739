/** What every view of a marked-up post has, and how it follows the desk. */
import { openSearchPanel } from '@codemirror/search';
import { type ChangeSet, Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { type Desk, desk, NEW_COMMENT, setDesk, type ShownThread, useDesk } from '../state/desk.ts';
import { standingFixes } from '../state/draft.ts';
import { activateFromPost, activeCard } from '../state/findings.ts';
import { changeMarks } from './change-marks.ts';
import { followCursor } from './cursor.ts';
import { smallestEdit } from './differences.ts';
import { editorBasics } from './editor-basics.ts';
import { keepOpenInView } from './folds.ts';
import { originalLines } from './original-lines.ts';
import { asPage } from './page/index.ts';
import { activeField, activeMark, setActive, setTracking, trackingField } from './review-fields.ts';
import { type Reviewed, toOriginal, type Tracking } from './tracking.ts';

export const READ_ONLY: Extension = [EditorState.readOnly.of(true), EditorView.editable.of(false)];

const look = new Compartment();
const asSource = [originalLines, EditorView.editorAttributes.of({ class: 'as-source' })];

export function reviewedIn(
  { original, findings, comments, blocks, notebook }: ShownThread,
  commenting: Desk['commenting'],
): Reviewed {
  const begun = commenting ? [{ ...commenting, id: NEW_COMMENT }] : [];
  return {
    original,
    findings,
    blocks,
    fixes: standingFixes(findings),
    comments: [...comments, ...begun],
    page: notebook?.page,
  };
}

export function pane(text: string, tracking: Tracking, label: string): Extension {
  return [
    trackingField.init(() => tracking),
    activeField,
    followCursor(),
    editorBasics(text, label),
    changeMarks,
    look.of(desk().showsSource ? asSource : asPage),
  ];
}

export function topOfView(editor: EditorView): number {
  return editor.lineBlockAtHeight(editor.scrollDOM.getBoundingClientRect().top - editor.documentTop).from;
}

export function showsActive(editor: EditorView, margin = 0): boolean {
  const mark = activeMark(editor.state);
  const at = mark && editor.coordsAtPos(mark.from);
  const { top, bottom, height } = editor.scrollDOM.getBoundingClientRect();
  return at != null && at.top > top + margin * height && at.bottom < bottom - margin * height;
}

/** The chosen passage stays in view, or else the line at the top stays there. */
export function turnSource(editor: EditorView, showsSource: boolean): void {
  const wanted = showsSource ? asSource : asPage;
  if (look.get(editor.state) === wanted) return;
  const top = topOfView(editor);
  if (showsActive(editor)) scrollToActive(editor);
  const stay = top === 0 ? [] : [EditorView.scrollIntoView(top, { y: 'start' })];
  editor.dispatch({ effects: [look.reconfigure(wanted), ...stay] });
}

/** Shows another state of the review. `to` is its text, or the changes that lead there. */
export function showTracking(editor: EditorView, tracking: Tracking, to: ChangeSet | string): void {
  const old = editor.state.field(trackingField);
  if (old === tracking) return;
  if (old.marks.length !== tracking.marks.length) keepOpenInView(editor);
  const effects = setTracking.of(tracking);
  if (typeof to !== 'string') return editor.dispatch({ changes: to, effects, filter: false });
  const { start, end, replacement } = smallestEdit(editor.state.doc.toString(), to);
  editor.dispatch({ changes: { from: start, to: end, insert: replacement }, effects });
}

function reportSelection({ view, state, transactions, docChanged, focusChanged }: ViewUpdate): void {
  const isByUser = transactions.some(
    (each) => each.isUserEvent('select') && !each.isUserEvent('select.search'),
  );
  const { from, to, empty } = state.selection.main;
  // What a search selects counts once the reviewer is back in the text.
  if (!isByUser && !(empty ? docChanged : focusChanged && view.hasFocus)) return;
  const tracking = state.field(trackingField);
  if (empty) {
    if (desk().passage) setDesk({ selection: null, passage: null });
    if (!isByUser || transactions.some((each) => each.isUserEvent('select.pointer'))) return;
    const isAt = (span: { from: number; to: number }): boolean => span.from < from && span.to > from;
    const under =
      tracking.marks.find((mark) => isAt(mark) && mark.look !== 'settled' && mark.look !== 'fix') ??
      tracking.changes.find(isAt);
    // An editor takes no transaction while it tells of one.
    if (under) queueMicrotask(() => activateFromPost(under.id));
    return;
  }
  const range = { start: toOriginal(tracking, from, 'start'), end: toOriginal(tracking, to, 'end') };
  setDesk({
    selection: range.start < range.end ? range : null,
    passage: { ...range, quote: state.sliceDoc(from, to) },
  });
}

/** A click on a change brings up its card, and a selection becomes the subject of feedback or a comment. */
export const pointing: Extension = [
  EditorView.updateListener.of(reportSelection),
  EditorView.domEventObservers({
    mousedown({ target }) {
      const id = (target as Element).closest<HTMLElement>('[data-finding]')?.dataset.finding;
      if (id) window.addEventListener('mouseup', () => activateFromPost(id), { once: true });
    },
  }),
];

function activeIds({ active }: Desk): string[] {
  if (!active) return [];
  return [active.id, ...(activeCard()?.place.map(({ id }) => id) ?? [])];
}

/** Lines that are out of view have only guessed heights, so one scroll may not be enough. */
function scrollToActive(editor: EditorView, tries = 4): void {
  const wanted = editor.state.field(activeField);
  requestAnimationFrame(() => {
    const mark = activeMark(editor.state);
    if (!mark || !editor.dom.isConnected || editor.state.field(activeField) !== wanted) return;
    if (showsActive(editor, 0.1)) return;
    editor.dispatch({ effects: EditorView.scrollIntoView(mark.from, { y: 'center' }) });
    if (tries > 1) requestAnimationFrame(() => scrollToActive(editor, tries - 1));
  });
}

/** Marks the chosen card's passage, and scrolls to it `from` now or the next choice on. Gives its own end. */
export function followActive(editor: EditorView, from: 'now' | 'next' | 'never' = 'now'): () => void {
  function show(now: Desk, by = now.active?.by): void {
    editor.dispatch({ effects: setActive.of(activeIds(now)) });
    const mark = activeMark(editor.state);
    if (!mark || from === 'never' || by === 'post') return;
    scrollToActive(editor);
    if (by !== 'cursor' || !editor.state.facet(EditorView.editable)) return;
    editor.dispatch({ selection: { anchor: mark.to } });
    editor.focus();
  }
  const { active } = desk();
  if (active) show(desk(), from === 'next' ? 'post' : active.by === 'cursor' ? 'cursor' : 'card');
  return useDesk.subscribe((now, before) => {
    if (now.active !== before.active) show(now);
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
