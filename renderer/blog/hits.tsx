import type { ReactElement } from 'react';
import type { Hit } from '../../src/service/contract.ts';
import { openPicked } from '../state/opening.ts';
import './archive.css';

export function Hits({ label, hits }: { label: string; hits: Hit[] }): ReactElement {
  return (
    <ul className="hits" aria-label={label}>
      {hits.map(({ path, title, passage }) => (
        <li key={path}>
          <button
            title={`Open ${path}`}
            onClick={() => void openPicked(Promise.resolve({ paths: [path], loose: [] }))}
          >
            <strong>{title}</strong>
            {passage !== title && <span>{passage}</span>}
          </button>
        </li>
      ))}
    </ul>
  );
}
