import { EditorView } from '@codemirror/view';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { editsBetween } from '../../src/document/edits.ts';
import { rewritesOf } from '../../src/document/rewrites.ts';
import { folds } from '../post/folds.ts';
import { pane, READ_ONLY, takeOverFind } from '../post/review-pane.ts';
import { track } from '../post/tracking.ts';
import { useDesk } from '../state/desk.ts';

/** How two texts differ, to read only. The stretches in which they do not are folded. */
export function TrackedPost({ from, to, label }: { from: string; to: string; label: string }): ReactElement {
  const parent = useRef<HTMLDivElement>(null);
  const showsSource = useDesk((desk) => desk.showsSource);
  useLayoutEffect(() => {
    const fixes = rewritesOf(from, editsBetween(from, to)).map((edit, index) => ({
      ...edit,
      id: String(index),
    }));
    const { text, tracking } = track({ original: from, fixes }, 'both');
    const extensions = [pane(text, tracking, label), READ_ONLY, folds(true)];
    const view = new EditorView({ doc: text, extensions, parent: parent.current ?? undefined });
    const stop = takeOverFind(view);
    return () => {
      stop();
      view.destroy();
    };
  }, [from, to, showsSource]);
  return <div className="post" ref={parent} />;
}
