import { EditorView } from '@codemirror/view';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { blockResults } from '../post/block-results.ts';
import { folds, turnFolds } from '../post/folds.ts';
import type { Markup } from '../post/markup.ts';
import { followActive, paneConfig, pointing, showMarkup, takeOverFind } from '../post/review-pane.ts';
import { useDesk } from '../state/desk.ts';

interface Props {
  markup: Markup;
  label: string;
  /** Whether it is tied to the cards and the feedback box. */
  live?: boolean;
}

export function TrackedPost({ markup, label, live }: Props): ReactElement {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const folding = useDesk((desk) => desk.folding);
  useLayoutEffect(() => {
    const extra = [folds(folding), blockResults, live ? pointing : []];
    const view = new EditorView({ ...paneConfig(markup, label, extra), parent: parent.current ?? undefined });
    editor.current = view;
    const stops = [takeOverFind(view), ...(live ? [followActive(view)] : []), () => view.destroy()];
    return () => stops.forEach((stop) => stop());
  }, [markup.original]);
  useLayoutEffect(() => {
    if (editor.current) showMarkup(editor.current, markup);
  }, [markup]);
  useLayoutEffect(() => {
    if (editor.current) turnFolds(editor.current, folding);
  }, [folding]);
  return <div className="post" ref={parent} />;
}
