import { CircleAlert, CircleCheck, Info } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Snippet } from '../cards/snippet.tsx';
import { openDialog, type ShownThread } from '../state/desk.ts';
import { isEdit } from '../state/findings.ts';
import { chooseWhereToSave } from '../state/saving.ts';
import { count } from '../words.ts';
import { Continue, Retry, waitsToGoOn } from './run-controls.tsx';

const ICONS = { good: CircleCheck, bad: CircleAlert, warning: CircleAlert, plain: Info };

function Banner({
  tone,
  children,
  action,
}: {
  tone: keyof typeof ICONS;
  children: ReactNode;
  action?: ReactNode;
}): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div className={`banner ${tone}`} role={tone === 'bad' || tone === 'warning' ? 'alert' : 'status'}>
      <Icon />
      <div className="text">{children}</div>
      {action}
    </div>
  );
}

function savedText({ findings, path }: ShownThread): string {
  const changes = findings.filter(
    ({ replacement, status }) => replacement !== null && status !== 'rejected',
  ).length;
  if (changes === 0) return 'Saved with no changes: the post is as it was.';
  return `Saved ${count(changes, 'change')}${path ? ` to ${path.split(/[\\/]/).at(-1)}` : ''}.`;
}

const PAUSES = {
  mergeFixes: 'Paused before the fixes are gathered.',
  checkHtml: 'Paused before the page is checked.',
};

function ObstacleAction({ kind }: NonNullable<ShownThread['obstacle']>): ReactNode {
  if (kind === 'changed') return null;
  if (kind === 'encoding') return <button onClick={() => openDialog({ name: 'encoding' })}>Choose…</button>;
  return <button onClick={() => void chooseWhereToSave()}>Save as…</button>;
}

/** All that stands between the reviewer and a finished review, or says that it is finished. */
export function Banners({ view }: { view: ShownThread }): ReactElement {
  const { status, obstacle, failures, pausedAt } = view;
  // An edit that met a change on disk has a card, with both versions.
  const lost = view.lost.filter((finding) => !isEdit(finding));
  return (
    <div className="banners">
      {status === 'saved' && (
        <Banner
          tone="good"
          action={<button onClick={() => openDialog({ name: 'restore' })}>Restore the original</button>}
        >
          {savedText(view)}
          {view.isUnread && ` ${view.notes.find((note) => note.includes('close read')) ?? ''}`}
        </Banner>
      )}
      {status === 'failed' && (
        <Banner tone="bad" action={<Retry />}>
          {view.error ?? 'The review failed.'}
        </Banner>
      )}
      {waitsToGoOn(view) && (
        <Banner tone="plain" action={<Continue />}>
          {status === 'paused' && pausedAt && pausedAt !== 'review'
            ? PAUSES[pausedAt]
            : 'The check was stopped before it had finished.'}
        </Banner>
      )}
      {obstacle && (
        <Banner tone="warning" action={<ObstacleAction {...obstacle} />}>
          {obstacle.message}
        </Banner>
      )}
      {status === 'paused' && failures.length > 0 && (
        <Banner tone="warning" action={<Retry />}>
          {failures.map((failure) => (
            <p key={failure}>{failure}</p>
          ))}
        </Banner>
      )}
      {status !== 'saved' && lost.length > 0 && (
        <Banner tone="plain">
          <details>
            <summary>{`${count(lost.length, 'decision no longer applies', 'decisions no longer apply')} to the new text`}</summary>
            <ul>
              {lost.map((finding) => (
                <li key={finding.id}>
                  <Snippet finding={finding} /> (line {finding.line}, {finding.status})
                </li>
              ))}
            </ul>
          </details>
        </Banner>
      )}
    </div>
  );
}
