import { MergeView } from '@codemirror/merge';
import type { EditorStateConfig } from '@codemirror/state';
import { type ReactElement, useLayoutEffect, useMemo, useRef } from 'react';
import { folds, turnFolds } from '../post/folds.ts';
import {
  followActive,
  pane,
  pointing,
  READ_ONLY,
  reviewedIn,
  showTracking,
  takeOverFind,
} from '../post/review-pane.ts';
import { track } from '../post/tracking.ts';
import { type ShownThread, useDesk } from '../state/desk.ts';

/** The merge view only keeps the two sides level. The changes that are marked are the review's own. */
export function SideBySide({ view }: { view: ShownThread }): ReactElement {
  const folding = useDesk((desk) => desk.folding);
  const showsSource = useDesk((desk) => desk.showsSource);
  const commenting = useDesk((desk) => desk.commenting);
  const [before, after] = useMemo(() => {
    const reviewed = reviewedIn(view, commenting);
    return [track(reviewed, 'before'), track(reviewed, 'after')] as const;
  }, [view.original, view.findings, view.comments, commenting]);
  const parent = useRef<HTMLDivElement>(null);
  const merge = useRef<MergeView>(null);
  useLayoutEffect(() => {
    const side = ({ text, tracking }: typeof before, label: string, other: 'a' | 'b'): EditorStateConfig => ({
      doc: text,
      extensions: [
        pane(text, tracking, label),
        READ_ONLY,
        pointing,
        folds(folding, () => merge.current?.[other]),
      ],
    });
    const pair = new MergeView({
      a: side(before, 'Original', 'b'),
      b: side(after, 'Draft', 'a'),
      parent: parent.current ?? undefined,
      highlightChanges: false,
      gutter: false,
      diffConfig: { scanLimit: 20_000, timeout: 300 },
    });
    merge.current = pair;
    const stops = [
      followActive(pair.a, null),
      followActive(pair.b, pair.dom),
      takeOverFind(pair.b),
      () => pair.destroy(),
    ];
    return () => stops.forEach((stop) => stop());
  }, [view.original, showsSource]);
  useLayoutEffect(() => {
    if (!merge.current) return;
    showTracking(merge.current.a, before.tracking, before.text);
    showTracking(merge.current.b, after.tracking, after.text);
  }, [before, after]);
  useLayoutEffect(() => {
    for (const side of merge.current ? [merge.current.a, merge.current.b] : []) turnFolds(side, folding);
  }, [folding]);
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
