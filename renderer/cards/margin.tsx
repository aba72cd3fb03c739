import { CircleCheck, CircleDashed, MessageSquarePlus } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { isUndecided } from '../../src/document/cards.ts';
import { isFix } from '../../src/document/finding.ts';
import { FromTheBlog } from '../blog/from-the-blog.tsx';
import { waitsToGoOn } from '../chrome/run-controls.tsx';
import { IconButton } from '../controls/icon-button.tsx';
import { Menu, type MenuItem } from '../controls/menu.tsx';
import { beginComment } from '../state/comments.ts';
import { type ShownThread, useDesk } from '../state/desk.ts';
import { allEntries, cardsIn, type Entry, filtered } from '../state/findings.ts';
import { decide } from '../state/review.ts';
import { count, toDecide } from '../words.ts';
import { CardList } from './card-list.tsx';
import { Feedback } from './feedback.tsx';
import { Filters } from './filters.tsx';
import { Unchecked } from './unchecked.tsx';

function NoFindings({ view }: { view: ShownThread }): ReactElement {
  const unfinished = view.status === 'failed' || waitsToGoOn(view) || view.failures.length > 0;
  const [icon, title, text] =
    view.status === 'running'
      ? [<span key="icon" className="spinner" />, 'Checking the post', 'You can start reading meanwhile.']
      : unfinished
        ? [<CircleDashed key="icon" />, 'Not fully checked', 'There may be faults that Stet has not seen.']
        : [
            <CircleCheck key="icon" className="good" />,
            'Nothing to fix',
            'The checks that ran found no faults.',
          ];
  return (
    <div className="no-findings" role="status">
      {icon}
      <h3>{title}</h3>
      <p>{text}</p>
    </div>
  );
}

/** A query is never accepted unread, as its suggestion is only fairly sure. */
function restOf(entries: Entry[]): (MenuItem | false)[] {
  const open = entries
    .flatMap(({ card }) => card?.places.map(([first]) => first) ?? [])
    .filter(({ status }) => status === 'proposed');
  const [fixes, queries] = [open.filter(isFix), open.filter((finding) => !isFix(finding))];
  const named = count(fixes.length, 'undecided fix', 'undecided fixes');
  return [
    fixes.length > 0 && { label: `Accept the ${named}`, run: () => decide(fixes, 'accepted') },
    fixes.length > 0 && { label: `Reject the ${named}`, run: () => decide(fixes, 'rejected') },
    queries.length > 0 && {
      label: `Dismiss the ${count(queries.length, 'open query', 'open queries')}`,
      run: () => decide(queries, 'rejected'),
    },
  ];
}

export function Margin({ view }: { view: ShownThread }): ReactElement {
  const filter = useDesk((desk) => desk.filter);
  const commenting = useDesk((desk) => desk.commenting);
  const entries = useMemo(() => allEntries({ view, commenting }), [view.findings, view.comments, commenting]);
  const listed = useMemo(() => filtered(entries, filter), [entries, filter]);
  const undecided = cardsIn(view.findings).filter(isUndecided).length;
  const isOpen = view.status !== 'saved';
  return (
    <aside className="margin" aria-label="Findings">
      <div className="margin-head">
        <h2>{isOpen && view.findings.length > 0 ? toDecide(undecided) : 'Findings'}</h2>
        {view.status === 'running' && listed.length > 0 && (
          <span className="spinner" role="img" aria-label="Still checking" />
        )}
        <span className="spacer" />
        <IconButton icon={MessageSquarePlus} label="Add a comment" onClick={beginComment} />
        {isOpen && undecided > 0 && <Menu label="Decide the rest" items={() => restOf(listed)} />}
      </div>
      <Filters entries={entries} />
      {listed.length > 0 ? (
        <CardList key={filter} view={view} entries={listed} />
      ) : (
        <NoFindings view={view} />
      )}
      <FromTheBlog view={view} />
      <Unchecked view={view} />
      <Feedback view={view} />
    </aside>
  );
}
