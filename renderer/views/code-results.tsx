import type { ReactElement } from 'react';
import type { BlockResult } from '../../src/service/contract.ts';
import { RunCodeButton, runSummary } from '../cards/unchecked.tsx';
import type { ShownThread } from '../state/desk.ts';
import { OUTCOME_NAMES, shorten } from '../words.ts';

const LONGEST = 20_000;

function Result({ block, text }: { block: BlockResult; text: string }): ReactElement {
  const title = `${block.language}, line ${block.line}`;
  const failed = block.outcome === 'failed' || block.outcome === 'failed-on-purpose';
  const parts = [
    ['Code, as in the original', text.slice(block.start, block.end)],
    ['Output', block.output],
    ['Error', failed ? block.detail : null],
  ] as const;
  return (
    <section className="result" aria-label={title}>
      <div className="row">
        <h2 className="grow">{title}</h2>
        <span className={`badge ${block.outcome}`}>{OUTCOME_NAMES[block.outcome]}</span>
      </div>
      {!failed && block.detail && <p>{block.detail}</p>}
      {parts.map(
        ([label, content]) =>
          content && (
            <div key={label}>
              <h3>{label}</h3>
              <pre tabIndex={0}>{shorten(content.trimEnd(), LONGEST)}</pre>
            </div>
          ),
      )}
    </section>
  );
}

export function CodeResults({ view }: { view: ShownThread }): ReactElement {
  return (
    <>
      <div className="view-bar">
        <span className="grow">{runSummary(view)}</span>
        <RunCodeButton view={view} />
      </div>
      <div className="results">
        {view.blocks.map((block) => (
          <Result key={block.start} block={block} text={view.original} />
        ))}
        {view.blocks.length === 0 && (
          <p className="placeholder">
            {view.status === 'running'
              ? 'Checking…'
              : 'So far the code has only been read. Running it shows whether it still works, and whether the output in the post is still true. You see what would run before anything does.'}
          </p>
        )}
      </div>
    </>
  );
}
