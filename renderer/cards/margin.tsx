import { CircleCheck, CircleDashed } from 'lucide-react';
import type { ReactElement } from 'react';
import { waitsToGoOn } from '../chrome/run-controls.tsx';
import { Menu, type MenuItem } from '../controls/menu.tsx';
import { type ShownThread, useDesk } from '../state/desk.ts';
import { filtered } from '../state/findings.ts';
import { withCards } from '../state/parts.ts';
import { decide } from '../state/review.ts';
import { count } from '../words.ts';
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

export function Margin({ view }: { view: ShownThread }): ReactElement {
  const filter = useDesk((desk) => desk.filter);
  const listed = filtered(view.findings, filter);
  const undecided = listed.filter(({ status }) => status === 'proposed');
  const open = view.status !== 'saved';
  const items = (): MenuItem[] => [
    { label: `Accept the ${undecided.length} undecided`, run: () => decide(undecided, 'accepted') },
    { label: `Reject the ${undecided.length} undecided`, run: () => decide(undecided, 'rejected') },
  ];
  return (
    <aside className="margin" aria-label="Findings">
      <div className="margin-head">
        <h2>{listed.length > 0 ? count(listed.length, 'finding') : 'Findings'}</h2>
        {view.status === 'running' && listed.length > 0 && (
          <span className="spinner" role="img" aria-label="Still checking" />
        )}
        {open && listed.length > 0 && (
          <span className="progress" title="A fix is saved unless you reject it.">
            {undecided.length > 0 ? `${listed.length - undecided.length} decided` : 'All decided'}
          </span>
        )}
        {open && undecided.length > 0 && <Menu label="Decide the rest" items={items} />}
      </div>
      <Filters findings={view.findings} />
      {listed.length > 0 ? (
        <CardList key={filter} view={view} findings={withCards(listed)} />
      ) : (
        <NoFindings view={view} />
      )}
      <Unchecked view={view} />
      <Feedback view={view} />
    </aside>
  );
}
