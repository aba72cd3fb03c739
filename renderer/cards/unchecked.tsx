import { Info, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { openDialog, type ShownThread } from '../state/desk.ts';
import { showTab } from '../state/review.ts';
import { count, OUTCOME_NAMES } from '../words.ts';

export function RunCodeButton({ view }: { view: ShownThread }): ReactElement | null {
  if (view.runnableBlocks === 0 || view.status === 'saved') return null;
  return (
    <button disabled={view.status === 'running'} onClick={() => openDialog({ name: 'run-code' })}>
      {view.blocks.length > 0 ? 'Run again…' : 'Run the code…'}
    </button>
  );
}

export function runSummary({ blocks, runnableBlocks }: ShownThread): string {
  if (blocks.length === 0) return `${count(runnableBlocks, 'code block')} not run`;
  const groups = [...Map.groupBy(blocks, ({ outcome }) => outcome)];
  return groups
    .map(([outcome, { length }]) => `${length} ${OUTCOME_NAMES[outcome].toLowerCase()}`)
    .join(', ');
}

/** What has not been checked, so that a short list of findings is never taken for a clean post. */
export function Unchecked({ view }: { view: ShownThread }): ReactElement {
  const bannered = view.status === 'paused' ? view.failures : [view.error];
  // Code that was not run has a row of its own.
  const notes = view.notes.filter((note) => !bannered.includes(note) && !note.includes('read but not run'));
  return (
    <div className="unchecked">
      {(view.runnableBlocks > 0 || view.blocks.length > 0) && (
        <div className="row">
          <Play />
          <span className="grow">
            {view.blocks.length > 0 ? `Code: ${runSummary(view)}` : runSummary(view)}
          </span>
          {view.blocks.length > 0 ? (
            <button onClick={() => void showTab('code')}>Results</button>
          ) : (
            <RunCodeButton view={view} />
          )}
        </div>
      )}
      {notes.length > 0 && (
        <details open={view.findings.length === 0 && view.status !== 'running'}>
          <summary>
            <Info />
            {count(notes.length, 'note')} on what was not checked
          </summary>
          <ul tabIndex={0}>
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}
