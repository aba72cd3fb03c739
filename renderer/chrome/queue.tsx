import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { ThreadSummary } from '../../src/service/contract.ts';
import { Choice } from '../controls/choice.tsx';
import { IconButton } from '../controls/icon-button.tsx';
import { type QueueFilter, type QueueOrder, useDesk } from '../state/desk.ts';
import { openLeftOut } from '../state/opening.ts';
import { filterQueue, orderQueue, queued, setQueue, wholeQueue } from '../state/queue.ts';
import { count } from '../words.ts';
import { Rows } from './thread-row.tsx';

const ORDER_NAMES: Record<QueueOrder, string> = {
  urgent: 'Most urgent',
  newest: 'Newest',
  oldest: 'Oldest',
  title: 'By title',
  author: 'By author',
  shortest: 'Shortest',
};

function filterNames(all: ThreadSummary[], hasBranch: boolean): Record<QueueFilter, string> {
  const authors = [...new Set(all.flatMap(({ about }) => about.author ?? []))].sort();
  const names = [
    ['all', 'All posts'],
    ['undecided', 'To decide'],
    ['unsaved', 'Not saved'],
    ...(hasBranch ? [['branch', 'Changed on this branch']] : []),
    ...(authors.length > 1 ? authors.map((author) => [`by ${author}`, `By ${author}`]) : []),
  ];
  return Object.fromEntries(names) as Record<QueueFilter, string>;
}

function Omissions(): ReactElement {
  const unopened = useDesk((desk) => desk.unopened);
  const { paths, loose } = useDesk((desk) => desk.leftOut);
  const names = [...paths, ...loose.map(({ name }) => name)];
  return (
    <>
      {unopened.length > 0 && (
        <details className="omitted unopened">
          <summary>{count(unopened.length, 'file')} could not be read</summary>
          {unopened.map(({ path, message }) => (
            <p key={path}>{message}</p>
          ))}
        </details>
      )}
      {names.length > 0 && (
        <details className="omitted">
          <summary>{count(names.length, 'other file')} left out</summary>
          <p>Pages that are not posts, and files that are built from another.</p>
          <button onClick={() => void openLeftOut()}>Review these too</button>
          {names.map((name) => (
            <p key={name} title={name}>
              {name.split(/[\\/]/).slice(-2).join('/')}
            </p>
          ))}
        </details>
      )}
    </>
  );
}

export function Queue(): ReactElement | null {
  const state = useDesk(
    useShallow(({ queue, threads, queueOrder, queueFilter, onBranch, unopened }) => ({
      queue,
      threads,
      queueOrder,
      queueFilter,
      onBranch,
      unopened,
    })),
  );
  const all = wholeQueue(state);
  if (all.length + state.unopened.length === 0) return null;
  const listed = queued(state);
  const checked = all.filter(({ status }) => status !== 'running').length;
  const [done, verb] =
    checked < all.length
      ? [checked, 'checked']
      : [all.filter(({ status }) => status === 'saved').length, 'saved'];
  return (
    <>
      <div className="group-head">
        <h2>Queue</h2>
        <span>{`${done} of ${all.length} ${verb}`}</span>
        <IconButton icon={X} label="Put the queue away" onClick={() => setQueue([])} />
      </div>
      <progress aria-label="Progress of the queue" value={done} max={all.length || 1} />
      <div className="queue-choices">
        <Choice
          label="Show"
          names={filterNames(all, state.onBranch !== null)}
          value={state.queueFilter}
          onChange={(filter = 'all') => filterQueue(filter)}
        />
        <Choice
          label="Sort"
          names={ORDER_NAMES}
          value={state.queueOrder}
          onChange={(order = 'urgent') => orderQueue(order)}
        />
      </div>
      {listed.length > 0 ? (
        <Rows label="Queue" summaries={listed} />
      ) : (
        <p className="hint">No post matches.</p>
      )}
      <Omissions />
    </>
  );
}
