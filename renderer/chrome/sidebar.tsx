import { Keyboard, Plus, Search, Settings } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { ArchiveMatches } from '../blog/archive-matches.tsx';
import { IconButton } from '../controls/icon-button.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import { openDialog, setDesk, useDesk } from '../state/desk.ts';
import { showThread, unqueued } from '../state/threads.ts';
import { Queue } from './queue.tsx';
import { Rows } from './thread-row.tsx';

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
  const others = useMemo(() => unqueued({ queue, threads }), [queue, threads]);
  return (
    <>
      <Queue />
      {others.length > 0 && (
        <>
          <div className="group-head">
            <h2>Threads</h2>
          </div>
          <Rows label="Threads" summaries={others} />
        </>
      )}
      {Object.keys(threads).length === 0 && (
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
        <div className="lists">
          {search.trim() ? <Matches search={search.trim()} /> : <Lists />}
          {search.trim() && <ArchiveMatches search={search.trim()} />}
        </div>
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
