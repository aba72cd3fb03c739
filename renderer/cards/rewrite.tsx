import { type KeyboardEvent, type ReactElement, useState } from 'react';
import { lineEndAt, withLineEnd } from '../../src/document/lines.ts';
import type { ThreadFinding } from '../../src/service/contract.ts';
import { setDesk } from '../state/desk.ts';
import { choose } from '../state/review.ts';

/** The reviewer's own replacement for a finding's text. */
export function Rewrite({ finding, text }: { finding: ThreadFinding; text: string }): ReactElement {
  const [own, setOwn] = useState(finding.replacement ?? finding.original);
  const use = (): void => void choose(finding, withLineEnd(own, lineEndAt(text, finding.start)));
  const cancel = (): void => setDesk({ rewriting: null });
  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const entered = event.key === 'Enter' && !event.shiftKey && !event.nativeEvent.isComposing;
    if (!entered && event.key !== 'Escape') return;
    event.preventDefault();
    event.currentTarget.closest('article')?.focus();
    (entered ? use : cancel)();
  }
  return (
    <div className="rewrite">
      <textarea
        aria-label="Your replacement"
        rows={1}
        autoFocus
        value={own}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setOwn(target.value)}
        onKeyDown={onKeyDown}
      />
      <div className="row">
        <button className="primary" onClick={use}>
          Use this
        </button>
        <button onClick={cancel}>Cancel</button>
      </div>
    </div>
  );
}
