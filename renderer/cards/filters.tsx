import type { ReactElement } from 'react';
import { CATEGORIES } from '../../src/document/finding.ts';
import type { ThreadFinding } from '../../src/service/contract.ts';
import { setDesk, useDesk } from '../state/desk.ts';
import { CATEGORY_NAMES } from '../words.ts';

export function Filters({ findings }: { findings: ThreadFinding[] }): ReactElement | null {
  const filter = useDesk((desk) => desk.filter);
  const groups = Map.groupBy(findings, ({ category }) => category);
  if (groups.size < 2) return null;
  return (
    <div className="filters" role="group" aria-label="Filter by category">
      {CATEGORIES.filter((category) => groups.has(category)).map((category) => (
        <button
          key={category}
          aria-pressed={filter === category}
          onClick={() => setDesk({ filter: filter === category ? null : category })}
        >
          <span className={`dot ${category}`} />
          {CATEGORY_NAMES[category]} <span className="number">{groups.get(category)?.length}</span>
        </button>
      ))}
    </div>
  );
}
