import { type ReactElement, useEffect, useState } from 'react';
import { DraftMap } from '../../src/document/edits.ts';
import { lineStarts, positionAt } from '../../src/document/lines.ts';
import { Switch } from '../controls/switch.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import { type InFile, type ShownThread, useDesk } from '../state/desk.ts';
import { draftOf, standingFixes } from '../state/draft.ts';
import { inFile } from '../state/notebook.ts';
import { exportAs } from '../state/saving.ts';
import { fillFrame, markLines, scrollToBlock, watchFrame } from './preview-frame.ts';

const BLANK = '<!doctype html><html lang="en"><title>Preview</title>';

/** The line of a finding or a comment, in the original and in the draft. */
function linesOf(view: InFile, id: string | undefined): number[] {
  const found = [...view.findings, ...view.comments].find((each) => each.id === id);
  if (!found) return [];
  const { start } = new DraftMap(standingFixes(view.findings)).toDraft(found);
  return [
    positionAt(lineStarts(view.original), found.start).line,
    positionAt(lineStarts(draftOf(view)), start).line,
  ];
}

export function Preview({ view }: { view: ShownThread }): ReactElement {
  const { thread, revision } = view;
  const [both, setBoth] = useState(false);
  const [allowRemote, setAllowRemote] = useState(false);
  const [frame, setFrame] = useState<Document | null>(null);
  const theme = useDesk((desk) => desk.theme);
  const { value, fault } = useAnswer(
    (service) => service.preview({ thread, allowRemote }),
    `${revision} ${allowRemote}`,
    150,
  );
  useEffect(() => {
    if (frame?.defaultView && value) fillFrame(frame, value, both, theme);
  }, [frame, value, both, theme]);
  const active = useDesk((desk) => desk.active);
  useEffect(() => {
    if (frame) markLines(frame, linesOf(inFile(view), active?.id));
  }, [frame, active, value, both, theme]);
  useEffect(() => {
    const block = frame?.querySelector('.stet-side:last-child .stet-chosen');
    if (block) scrollToBlock(block);
  }, [frame, active, both, value === undefined]);
  const blocked = value?.blockedRemote ?? 0;
  return (
    <>
      <div className="view-bar">
        <Switch on={both} onChange={setBoth}>
          Before and after
        </Switch>
        {(allowRemote || blocked > 0) && (
          <Switch on={allowRemote} onChange={setAllowRemote}>
            Load remote content{!allowRemote && ` (${blocked})`}
          </Switch>
        )}
        <span className="spacer" />
        {!value && !fault && <span className="spinner" role="img" aria-label="Building the preview" />}
        <button onClick={() => void exportAs('html')}>Export page</button>
      </div>
      {fault && (
        <p className="placeholder" role="alert">
          {fault}
        </p>
      )}
      {both && (
        <div className="captions" aria-hidden="true">
          <span>Original</span>
          <span>Draft</span>
        </div>
      )}
      <iframe
        key={String(allowRemote)}
        className="preview"
        title="Rendered post"
        hidden={fault !== undefined}
        sandbox="allow-same-origin"
        // A frame with `srcDoc` has the window's own policy, under which nothing remote can load.
        {...(allowRemote ? { src: './preview.html' } : { srcDoc: BLANK })}
        onLoad={({ currentTarget: { contentDocument } }) => {
          if (contentDocument) watchFrame(contentDocument);
          setFrame(contentDocument);
        }}
      />
    </>
  );
}
