import { EditorView } from '@codemirror/view';
import { type ReactElement, useLayoutEffect, useMemo, useRef } from 'react';
import { folds, turnFolds } from '../post/folds.ts';
import { keepLevel } from '../post/keep-level.ts';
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
import { track } from '../post/tracking.ts';
import { type ShownThread, useDesk } from '../state/desk.ts';

export function SideBySide({ view }: { view: ShownThread }): ReactElement {
  const folding = useDesk((desk) => desk.folding);
  const showsSource = useDesk((desk) => desk.showsSource);
  const commenting = useDesk((desk) => desk.commenting);
  const [before, after] = useMemo(() => {
    const reviewed = reviewedIn(view, commenting);
    return [track(reviewed, 'before'), track(reviewed, 'after')] as const;
  }, [view.original, view.findings, view.comments, commenting]);
  const parent = useRef<HTMLDivElement>(null);
  const pair = useRef<Record<'original' | 'draft', EditorView>>(null);
  useLayoutEffect(() => {
    const side = (
      { text, tracking }: typeof before,
      label: string,
      other: 'original' | 'draft',
    ): EditorView =>
      new EditorView({
        doc: text,
        extensions: [
          pane(text, tracking, label),
          READ_ONLY,
          pointing,
          folds(folding, () => pair.current?.[other]),
        ],
        parent: parent.current ?? undefined,
      });
    const { original, draft } = (pair.current = {
      original: side(before, 'Original', 'draft'),
      draft: side(after, 'Draft', 'original'),
    });
    const stops = [
      keepLevel(original, draft),
      followActive(original, 'never'),
      followActive(draft),
      takeOverFind(draft),
    ];
    return () => {
      for (const stop of stops) stop();
      for (const editor of [original, draft]) editor.destroy();
    };
  }, [view.original]);
  useLayoutEffect(() => {
    if (!pair.current) return;
    showTracking(pair.current.original, before.tracking, before.text);
    showTracking(pair.current.draft, after.tracking, after.text);
  }, [before, after]);
  useLayoutEffect(() => {
    for (const editor of Object.values<EditorView>(pair.current ?? {})) {
      turnFolds(editor, folding);
      turnSource(editor, showsSource);
    }
  }, [folding, showsSource]);
  return (
    <div className="side-by-side">
      <div className="captions" aria-hidden="true">
        <span>Original</span>
        <span>Draft</span>
      </div>
      <div className="post" ref={parent} />
    </div>
  );
}
