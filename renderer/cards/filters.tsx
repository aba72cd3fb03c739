import type { ReactElement } from 'react';
import { type Filter, setDesk, useDesk } from '../state/desk.ts';
import type { Entry } from '../state/findings.ts';
import { CATEGORY_NAMES } from '../words.ts';

const NAMES: Record<Filter, string> = {
  ...CATEGORY_NAMES,
  edits: 'Edits',
  comments: 'Comments',
  resolved: 'Resolved',
};

export function Filters({ entries }: { entries: Entry[] }): ReactElement | null {
  const chosen = useDesk((desk) => desk.filter);
  const groups = Map.groupBy(entries, ({ filter }) => filter);
  if (groups.size === 0) return null;
  return (
    <div className="filters" role="group" aria-label="Filter by category">
      {(Object.keys(NAMES) as Filter[])
        .filter((filter) => groups.has(filter))
        .map((filter) => (
          <button
            key={filter}
            aria-pressed={chosen === filter}
            onClick={() => setDesk({ filter: chosen === filter ? null : filter })}
          >
            <span className={`dot ${filter}`} />
            {NAMES[filter]} <span className="number">{groups.get(filter)?.length}</span>
          </button>
        ))}
    </div>
  );
}
