import { Library } from 'lucide-react';
import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { applyEdits } from '../../src/document/edits.ts';
import type { LinkQuery, Repeat } from '../../src/service/contract.ts';
import type { ShownThread } from '../state/desk.ts';
import { draftOf } from '../state/draft.ts';
import { recall, remember } from '../state/remembered.ts';
import { act } from '../state/review.ts';
import { count } from '../words.ts';
import { Hits } from './hits.tsx';
import { useIndex } from './use-index.ts';

const linkKey = ({ path }: LinkQuery): string => `link ${path}`;
const repeatKey = ({ earlier }: Repeat): string => `repeat ${earlier.path} ${earlier.passage.slice(0, 40)}`;

function Query(props: {
  label: string;
  children: ReactNode;
  action?: ReactNode;
  dismiss(): void;
}): ReactElement {
  return (
    <div className="archive-query" role="group" aria-label={props.label}>
      {props.children}
      <div className="answers">
        {props.action}
        <button className="quiet" onClick={props.dismiss}>
          Dismiss
        </button>
      </div>
    </div>
  );
}

function Advice({ view }: { view: ShownThread }): ReactElement | null {
  const { thread, original, findings } = view;
  const draft = useMemo(() => draftOf({ original, findings }), [original, findings]);
  const { value, fault } = useIndex((service) => service.adviseFromArchive({ thread }), draft, 1500);
  const [dismissed, setDismissed] = useState(() => recall<string[]>(`archive:${thread}`, []));
  const isOpen = (key: string): boolean => view.status !== 'saved' && !dismissed.includes(key);
  const links = value?.links.filter((link) => isOpen(linkKey(link))) ?? [];
  const repeats = value?.repeats.filter((repeat) => isOpen(repeatKey(repeat))) ?? [];
  const related = value?.related ?? [];
  if (!fault && links.length + repeats.length + related.length === 0) return null;

  function dismiss(key: string): void {
    remember(`archive:${thread}`, [...dismissed, key]);
    setDismissed([...dismissed, key]);
  }

  function link(query: LinkQuery): void {
    void act((service) => service.editDraft({ thread, from: draft, to: applyEdits(draft, [query]) }));
  }

  const counts = [
    repeats.length > 0 && count(repeats.length, 'repeat'),
    links.length > 0 && count(links.length, 'link'),
    related.length > 0 && `${related.length} related`,
  ].filter(Boolean);
  return (
    <details className="from-the-blog">
      <summary className={repeats.length > 0 ? 'warns' : ''}>
        <Library />
        {`From the blog: ${fault ? 'not read' : counts.join(', ')}`}
      </summary>
      <div className="advice" tabIndex={0}>
        {repeats.map((repeat) => (
          <Query key={repeat.start} label="Repeated passage" dismiss={() => dismiss(repeatKey(repeat))}>
            <p>
              This passage nearly repeats one in{' '}
              <cite title={repeat.earlier.passage}>{repeat.earlier.title}</cite>:
            </p>
            <blockquote>{repeat.words}</blockquote>
          </Query>
        ))}
        {links.map((query) => (
          <Query
            key={query.path}
            label="Link to an earlier post"
            dismiss={() => dismiss(linkKey(query))}
            action={
              // Its offsets hold only for the draft that it was made for.
              <button disabled={value?.draft !== draft} onClick={() => link(query)}>
                Link it
              </button>
            }
          >
            <p>
              Link “{query.phrase}” to <cite>{query.title}</cite>?
            </p>
            <code>{query.address}</code>
          </Query>
        ))}
        {related.length > 0 && <h3>Related posts</h3>}
        {related.length > 0 && <Hits label="Related posts" hits={related} />}
        {(value?.notes ?? [fault]).map((note) => (
          <p key={note} className="note">
            {note}
          </p>
        ))}
      </div>
    </details>
  );
}

/** It waits for the first check, which matters more. A post with no place on disk has no blog. */
export function FromTheBlog({ view }: { view: ShownThread }): ReactElement | null {
  const [checked, setChecked] = useState<string | null>(null);
  if (view.status !== 'running' && checked !== view.thread) setChecked(view.thread);
  return view.path !== null && checked === view.thread ? <Advice key={view.thread} view={view} /> : null;
}
