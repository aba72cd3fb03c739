import { type ChangeSet, Compartment, type Text } from '@codemirror/state';
import { EditorView, placeholder } from '@codemirror/view';
import { type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import { blockResults } from '../post/block-results.ts';
import { folds, turnFolds } from '../post/folds.ts';
import {
  followActive,
  pane,
  pointing,
  READ_ONLY,
  reviewedIn,
  showTracking,
  takeOverFind,
  turnSource,
} from '../post/review-pane.ts';
import { track, type Tracking, withTyping } from '../post/tracking.ts';
import { goToChange, writing } from '../post/writing.ts';
import { noteVisible } from '../state/close-read.ts';
import { desk, type ShownThread, useDesk } from '../state/desk.ts';
import { isUndoing } from '../state/review.ts';
import { onNewDraft, typingState } from '../state/typing.ts';
import { overSelection, SelectionBar } from './selection-bar.tsx';

const lock = new Compartment();

/** The service's account of the review, with the typing that it has not heard of on top. */
function onScreen(): { doc: Text; tracking: Tracking } {
  const state = typingState();
  if (!state) throw new Error('No post is open.');
  const { base, pending } = state.typist;
  const doc = pending.apply(base);
  const { tracking } = track(reviewedIn(state.view, desk().commenting), 'both');
  return { doc, tracking: withTyping(tracking, pending, base, doc) };
}

/** The draft, to read, type in and comment on. What it lacks of the original is drawn in between. */
export function PostEditor({ view }: { view: ShownThread }): ReactElement {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const [holder] = useState(() => document.createElement('div'));
  const folding = useDesk((state) => state.folding);
  const showsSource = useDesk((state) => state.showsSource);
  const commenting = useDesk((state) => state.commenting);
  const isSaved = view.status === 'saved';

  useLayoutEffect(() => {
    const { doc, tracking } = onScreen();
    const extensions = [
      pane(doc.toString(), tracking, 'Post with tracked changes'),
      [folds(folding), blockResults, pointing, writing, overSelection(holder)],
      [placeholder('This post is empty.'), lock.of([])],
      EditorView.updateListener.of((update) => update.viewportChanged && noteVisible(update.view.viewport)),
    ];
    const created = new EditorView({ doc, extensions, parent: parent.current ?? undefined });
    editor.current = created;
    function show(changes: ChangeSet): void {
      showTracking(created, onScreen().tracking, changes);
      if (isUndoing() && created.hasFocus) goToChange(created, changes);
    }
    const stops = [onNewDraft(show), takeOverFind(created), followActive(created), () => created.destroy()];
    return () => stops.forEach((stop) => stop());
  }, []);

  useLayoutEffect(() => {
    const shown = editor.current;
    if (!shown) return;
    turnFolds(shown, folding);
    turnSource(shown, showsSource);
    shown.dispatch({ effects: lock.reconfigure(isSaved ? READ_ONLY : []) });
  }, [folding, showsSource, isSaved]);

  useLayoutEffect(() => {
    const shown = editor.current;
    if (!shown) return;
    showTracking(shown, onScreen().tracking, shown.state.changes());
    if (commenting) shown.dispatch({ selection: { anchor: shown.state.selection.main.to } });
  }, [commenting]);

  return (
    <div className="post" ref={parent}>
      <SelectionBar holder={holder} />
    </div>
  );
}
