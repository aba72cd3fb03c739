import { ScanText } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { timeLeft } from '../../src/document/words/time-left.ts';
import type { CloseReadState } from '../../src/service/contract.ts';
import { setUpModels, useCloseRead } from '../state/close-read.ts';
import type { ShownThread } from '../state/desk.ts';
import { count } from '../words.ts';

function Progress({ state: { models, done, total, posts } }: { state: CloseReadState }): ReactElement {
  const left = useMemo(() => timeLeft(), []);
  const label =
    models === 'setting-up'
      ? 'Setting up the close read'
      : `Reading ${posts > 1 ? `${count(posts, 'post')} ` : ''}closely`;
  return (
    <span className="close-read">
      <progress aria-label={label} value={done} max={total} />
      {label + left(done / total)}
    </span>
  );
}

/** How far the close read is, or the one click that gets it. */
export function CloseRead({ view }: { view: ShownThread }): ReactElement | null {
  const state = useCloseRead((closeRead) => closeRead.state);
  if (!state || state.models === 'off') return null;
  if (state.models === 'setting-up' || state.posts > 0) return <Progress key={state.models} state={state} />;
  if (state.models === 'ready' || view.options.quick) return null;
  return (
    <span className="close-read">
      <button
        className="quiet"
        title="It finds far more slips of grammar, offline. This fetches 523 MB from huggingface.co, once. No post is sent."
        onClick={() => void setUpModels()}
      >
        <ScanText />
        {state.error ? 'Try the set-up again' : 'Set up the close read'}
      </button>
      {state.error && (
        <span role="alert" title={state.error}>
          {state.error}
        </span>
      )}
    </span>
  );
}
