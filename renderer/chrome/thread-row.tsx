import { CircleAlert, CircleCheck, CirclePause } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { minutesToRead } from '../../src/document/about.ts';
import { CATEGORIES } from '../../src/document/finding.ts';
import type { ThreadSummary } from '../../src/service/contract.ts';
import { useDesk } from '../state/desk.ts';
import { fileNameOf, titleOf } from '../state/queue.ts';
import { showThread } from '../state/threads.ts';
import { CATEGORY_NAMES, count, day, toDecide } from '../words.ts';

function Standing({ summary: { status, counts, undecided } }: { summary: ThreadSummary }): ReactElement {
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
  if (undecided === 0) return <>{toDecide(0)}</>;
  const detail = found.map((category) => CATEGORY_NAMES[category]).join(', ');
  return (
    <>
      {toDecide(undecided)}
      <span className="dots" role="img" aria-label={detail} title={detail}>
        {found.map((category) => (
          <span key={category} className={`dot ${category}`} />
        ))}
      </span>
    </>
  );
}

const ThreadRow = memo(function ThreadRow({ summary }: { summary: ThreadSummary }): ReactElement {
  const current = useDesk((desk) => desk.shown === summary.thread);
  const { date, author, words } = summary.about;
  const [title, file] = [titleOf(summary), fileNameOf(summary)];
  const byline = [date && day(date), author].filter(Boolean).join(' · ') || (title === file ? '' : file);
  return (
    <li>
      <button
        className="thread-row"
        aria-current={current}
        title={summary.path ?? summary.name}
        onClick={() => showThread(summary.thread)}
      >
        <span className="name">{title}</span>
        {byline && <span className="byline">{byline}</span>}
        <span className="standing">
          <Standing summary={summary} />
          {words > 0 && (
            <span className="length" title={count(words, 'word')}>
              {minutesToRead(words)} min
            </span>
          )}
        </span>
      </button>
    </li>
  );
});

export function Rows({ label, summaries }: { label: string; summaries: ThreadSummary[] }): ReactElement {
  return (
    <ul aria-label={label}>
      {summaries.map((summary) => (
        <ThreadRow key={summary.thread} summary={summary} />
      ))}
    </ul>
  );
}
