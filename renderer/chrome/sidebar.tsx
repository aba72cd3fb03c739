import { Keyboard, Plus, Search, Settings, X } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import type { ThreadSummary } from '../../src/service/contract.ts';
import { IconButton } from '../controls/icon-button.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import { openDialog, setDesk, useDesk } from '../state/desk.ts';
import { queued, setQueue, showThread, unqueued } from '../state/threads.ts';
import { count } from '../words.ts';
import { ThreadRow } from './thread-row.tsx';

function Rows({ label, summaries }: { label: string; summaries: ThreadSummary[] }): ReactElement {
  return (
    <ul aria-label={label}>
      {summaries.map((summary) => (
        <ThreadRow key={summary.thread} summary={summary} />
      ))}
    </ul>
  );
}

function Queue({ summaries }: { summaries: ThreadSummary[] }): ReactElement | null {
  const unopened = useDesk((desk) => desk.unopened);
  const total = summaries.length;
  if (total + unopened.length === 0) return null;
  const checked = summaries.filter(({ status }) => status !== 'running').length;
  const [done, verb] =
    checked < total
      ? [checked, 'checked']
      : [summaries.filter(({ status }) => status === 'saved').length, 'saved'];
  return (
    <>
      <div className="group-head">
        <h2>Queue</h2>
        <span>{`${done} of ${total} ${verb}`}</span>
        <IconButton icon={X} label="Put the queue away" onClick={() => setQueue([])} />
      </div>
      <progress aria-label="Progress of the queue" value={done} max={total || 1} />
      <Rows label="Queue" summaries={summaries} />
      {unopened.length > 0 && (
        <details className="unopened">
          <summary>{count(unopened.length, 'file')} could not be read</summary>
          {unopened.map(({ path, message }) => (
            <p key={path}>{message}</p>
          ))}
        </details>
      )}
    </>
  );
}

function Matches({ search }: { search: string }): ReactElement | null {
  const threads = useDesk((desk) => desk.threads);
  const { value, fault } = useAnswer((service) => service.threads({ search }), search, 120);
  if (!value) return fault ? <p className="hint">{fault}</p> : null;
  const matches = value.flatMap(({ thread }) => threads[thread] ?? []);
  return matches.length > 0 ? (
    <Rows label="Matches" summaries={matches} />
  ) : (
    <p className="hint">No thread matches.</p>
  );
}

function Lists(): ReactElement {
  const threads = useDesk((desk) => desk.threads);
  const queue = useDesk((desk) => desk.queue);
  const [inQueue, others] = useMemo(
    () => [queued({ queue, threads }), unqueued({ queue, threads })] as const,
    [queue, threads],
  );
  return (
    <>
      <Queue summaries={inQueue} />
      {others.length > 0 && (
        <>
          <div className="group-head">
            <h2>Threads</h2>
          </div>
          <Rows label="Threads" summaries={others} />
        </>
      )}
      {inQueue.length + others.length === 0 && (
        <p className="hint">Each post that you review gets a thread here.</p>
      )}
    </>
  );
}

export function Sidebar(): ReactElement {
  const [search, setSearch] = useState('');
  return (
    <>
      <nav className="sidebar" aria-label="Threads">
        <div className="masthead">
          <span className="wordmark">stet</span>
          <IconButton icon={Plus} label="New review" onClick={() => showThread(null)} />
        </div>
        <div className="search">
          <Search />
          <input
            type="search"
            aria-label="Search threads"
            placeholder="Search"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        </div>
        <div className="lists">{search.trim() ? <Matches search={search.trim()} /> : <Lists />}</div>
        <div className="foot">
          <button className="quiet" onClick={() => openDialog({ name: 'settings' })}>
            <Settings />
            Settings
          </button>
          <IconButton
            icon={Keyboard}
            label="Keyboard shortcuts"
            onClick={() => openDialog({ name: 'shortcuts' })}
          />
        </div>
      </nav>
      <div className="scrim" onClick={() => setDesk({ sidebarToggled: false })} />
    </>
  );
}
