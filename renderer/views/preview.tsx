import { type ReactElement, useEffect, useState } from 'react';
import { Switch } from '../controls/switch.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import { type ShownThread, useDesk } from '../state/desk.ts';
import { standingFixes } from '../state/draft.ts';
import { exportAs } from '../state/saving.ts';
import { fillFrame, scrollToFix, watchFrame } from './preview-frame.ts';

const BLANK = '<!doctype html><html lang="en"><title>Preview</title>';

export function Preview({ view: { thread, revision, findings } }: { view: ShownThread }): ReactElement {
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
    if (frame && active) scrollToFix(frame, standingFixes(findings), active.id);
  }, [frame, active, value === undefined]);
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
