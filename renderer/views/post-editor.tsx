import { type ChangeSet, Compartment, EditorState, type Text } from '@codemirror/state';
import { EditorView, placeholder } from '@codemirror/view';
import { type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import { blockResults } from '../post/block-results.ts';
import { folds, turnFolds } from '../post/folds.ts';
import { reportReading } from '../post/reading.ts';
import {
  followActive,
  pane,
  pointing,
  READ_ONLY,
  reviewedIn,
  showTracking,
  topOfView,
  takeOverFind,
  turnSource,
} from '../post/review-pane.ts';
import { track, type Tracking, withTyping } from '../post/tracking.ts';
import { goToChange, writing } from '../post/writing.ts';
import { noteVisible } from '../state/close-read.ts';
import { type Desk, desk, type ShownThread, useDesk } from '../state/desk.ts';
import { takeStep } from '../state/review.ts';
import { onNewDraft, typingState } from '../state/typing.ts';
import { overSelection, SelectionBar } from './selection-bar.tsx';

const lock = new Compartment();

/** Where the reviewer was, to come back to after a look at another view. */
let left: (Pick<Desk, 'shown' | 'active'> & { top: number }) | undefined;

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
  // What is typed while a save is on its way would be on screen, and not in the file.
  const isBusy = useDesk((state) => state.busy.includes(view.thread));

  useLayoutEffect(() => {
    const { doc, tracking } = onScreen();
    const extensions = [
      pane(doc.toString(), tracking, 'Post with tracked changes'),
      [folds(folding), blockResults, pointing, writing, overSelection(holder)],
      [placeholder('This post is empty.'), lock.of([]), reportReading],
      EditorView.updateListener.of((update) => update.viewportMoved && noteVisible(update.view.viewport)),
    ];
    const { shown, active } = desk();
    const top = left?.shown === shown && left.active === active ? Math.min(left.top, doc.length) : null;
    const scrollTo = top ? EditorView.scrollIntoView(top, { y: 'start' }) : undefined;
    const created = new EditorView({ doc, extensions, scrollTo, parent: parent.current ?? undefined });
    editor.current = created;
    function show(changes: ChangeSet): void {
      showTracking(created, onScreen().tracking, changes);
      if (!changes.empty && takeStep() && created.hasFocus) goToChange(created, changes);
    }
    const stops = [
      onNewDraft(show),
      takeOverFind(created),
      followActive(created, top === null ? 'now' : 'next'),
    ];
    return () => {
      left = { shown, active: desk().active, top: topOfView(created) };
      for (const stop of stops) stop();
      created.destroy();
    };
  }, []);

  useLayoutEffect(() => {
    const shown = editor.current;
    if (!shown) return;
    turnFolds(shown, folding);
    turnSource(shown, showsSource);
    shown.dispatch({ effects: lock.reconfigure(isSaved ? READ_ONLY : EditorState.readOnly.of(isBusy)) });
  }, [folding, showsSource, isSaved, isBusy]);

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
