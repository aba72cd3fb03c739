import { MergeView } from '@codemirror/merge';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { folds, turnFolds } from '../post/folds.ts';
import { followActive, paneConfig, pointing, showMarkup, takeOverFind } from '../post/review-pane.ts';
import { type ShownThread, useDesk } from '../state/desk.ts';
import { useMarkup } from './use-markup.ts';

/** The merge view only keeps the two sides level. The changes that are marked are the review's own. */
export function SideBySide({ view }: { view: ShownThread }): ReactElement {
  const before = useMarkup(view, 'before');
  const after = useMarkup(view, 'after');
  const folding = useDesk((desk) => desk.folding);
  const parent = useRef<HTMLDivElement>(null);
  const merge = useRef<MergeView>(null);
  useLayoutEffect(() => {
    const pair = new MergeView({
      a: paneConfig(before, 'Original', [pointing, folds(folding, () => merge.current?.b)]),
      b: paneConfig(after, 'Draft', [pointing, folds(folding, () => merge.current?.a)]),
      parent: parent.current ?? undefined,
      highlightChanges: false,
      gutter: false,
      diffConfig: { scanLimit: 20_000, timeout: 300 },
    });
    merge.current = pair;
    const stops = [
      followActive(pair.a, pair.dom),
      followActive(pair.b, pair.dom),
      takeOverFind(pair.b),
      () => pair.destroy(),
    ];
    return () => stops.forEach((stop) => stop());
  }, [view.original]);
  useLayoutEffect(() => {
    if (!merge.current) return;
    showMarkup(merge.current.a, before);
    showMarkup(merge.current.b, after);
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
