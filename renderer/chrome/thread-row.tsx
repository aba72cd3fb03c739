import { CircleAlert, CircleCheck, CirclePause } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { CATEGORIES } from '../../src/document/finding.ts';
import type { ThreadSummary } from '../../src/service/contract.ts';
import { useDesk } from '../state/desk.ts';
import { showThread } from '../state/threads.ts';
import { CATEGORY_NAMES, count, when } from '../words.ts';

function Standing({ summary: { status, counts } }: { summary: ThreadSummary }): ReactElement {
  if (status === 'running')
    return (
      <>
        <span className="spinner" />
        Checking
      </>
    );
  if (status === 'saved')
    return (
      <>
        <CircleCheck className="good" />
        Saved
      </>
    );
  if (status === 'failed')
    return (
      <>
        <CircleAlert className="bad" />
        Failed
      </>
    );
  if (status === 'stopped')
    return (
      <>
        <CirclePause />
        Stopped
      </>
    );
  const found = CATEGORIES.filter((category) => counts[category] > 0);
  if (found.length === 0) return <>No findings</>;
  const total = found.reduce((sum, category) => sum + counts[category], 0);
  const detail = found.map((category) => `${CATEGORY_NAMES[category]} ${counts[category]}`).join(', ');
  return (
    <>
      {count(total, 'finding')}
      <span className="dots" role="img" aria-label={detail} title={detail}>
        {found.map((category) => (
          <span key={category} className={`dot ${category}`} />
        ))}
      </span>
    </>
  );
}

/** Many blogs call every post index.md, and it is the folder that tells them apart. */
function nameOf({ name, path }: ThreadSummary): string {
  const parts = (/^_?(index|readme)\.\w+$/i.test(name) && path ? path : name).split(/[\\/]/);
  const file = parts.at(-1) ?? name;
  if (/^_?(index|readme)\.\w+$/i.test(file)) return parts.slice(-2).join('/');
  return path === null && /\.\w+$/.test(file) ? file : name;
}

export const ThreadRow = memo(function ThreadRow({ summary }: { summary: ThreadSummary }): ReactElement {
  const current = useDesk((desk) => desk.shown === summary.thread);
  return (
    <li>
      <button
        className="thread-row"
        aria-current={current}
        title={summary.path ?? summary.name}
        onClick={() => showThread(summary.thread)}
      >
        <span className="name">{nameOf(summary)}</span>
        <span className="standing">
          <Standing summary={summary} />
          <time dateTime={summary.updatedAt}>{when(summary.updatedAt)}</time>
        </span>
      </button>
    </li>
  );
});
