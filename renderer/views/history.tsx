import { type ReactElement, useState } from 'react';
import type { TimelineEntry } from '../../src/service/contract.ts';
import { Choice } from '../controls/choice.tsx';
import { Switch } from '../controls/switch.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import type { ShownThread } from '../state/desk.ts';
import { asCells } from '../state/notebook.ts';
import { act } from '../state/review.ts';
import { count, shorten, when } from '../words.ts';
import { TrackedPost } from './tracked-post.tsx';

function Comparison({ view, from, to }: { view: ShownThread; from: string; to: string }): ReactElement {
  const { value, fault } = useAnswer(
    (service) => service.compare({ thread: view.thread, from, to }),
    `${from} ${to} ${view.revision}`,
  );
  if (!value) return <p className="placeholder">{fault}</p>;
  if (value.from === value.to) return <p className="placeholder">The draft is the same at both points.</p>;
  return <TrackedPost {...(view.notebook ? asCells(value) : value)} label="What changed between the two" />;
}

interface EntryProps {
  entry: TimelineEntry;
  number: number | undefined;
  compared: boolean;
  canGoBack: boolean;
  onShow(): void;
}

function Entry({ entry, number, compared, canGoBack, onShow }: EntryProps): ReactElement {
  const { checkpoint, kind, label, exchange, changes, current } = entry;
  const goBack = (): unknown => act((service, thread) => service.goBack({ thread, checkpoint }));
  return (
    <li className={`entry ${kind}`} aria-current={current} data-compared={compared}>
      <span className="number">{number}</span>
      <h3>{label}</h3>
      <p className="about">
        {[
          when(entry.at),
          kind !== 'step' && changes !== null && count(changes, 'change'),
          current && 'you are here',
        ]
          .filter(Boolean)
          .join(' · ')}
      </p>
      {exchange && (
        <>
          {!label.includes(exchange.feedback) && <p className="said">{exchange.feedback}</p>}
          <p className="reply">{exchange.reply}</p>
        </>
      )}
      {number !== undefined && (
        <div className="row">
          <button onClick={onShow}>What changed</button>
          {kind === 'pause' && !current && (
            <button disabled={!canGoBack} onClick={goBack}>
              Go back to this
            </button>
          )}
        </div>
      )}
    </li>
  );
}

/** Each rest in the typing is a pause. Of a run of them, only the last is listed. */
function pointsOf(entries: TimelineEntry[]): TimelineEntry[] {
  const pauses = entries.filter(({ kind }) => kind !== 'step');
  return pauses.filter((entry, index) => !(entry.isEdit && pauses[index + 1]?.isEdit));
}

/** The point that an entry grew from, which after going back is not the one listed before it; else the start. */
function pointBefore(entry: TimelineEntry, entries: TimelineEntry[]): TimelineEntry {
  const byId = new Map(entries.map((each) => [each.checkpoint, each]));
  const points = new Set(pointsOf(entries));
  let at = entry;
  for (let parent; (parent = byId.get(at.parent ?? ''));) {
    at = parent;
    if (points.has(at)) break;
  }
  return at;
}

export function History({ view }: { view: ShownThread }): ReactElement {
  const { value: entries, fault } = useAnswer(
    (service) => service.history({ thread: view.thread }),
    String(view.revision),
  );
  const [chosen, setChosen] = useState<{ from: string; to: string } | null>(null);
  const [everyStep, setEveryStep] = useState(false);
  const first = entries?.[0];
  if (!entries || !first)
    return <p className="placeholder">{fault ?? (entries && 'Nothing has happened yet.')}</p>;

  const points = pointsOf(entries);
  const numbers = new Map(points.map(({ checkpoint }, index) => [checkpoint, index + 1]));
  const names = {
    [first.checkpoint]: 'The original',
    ...Object.fromEntries(
      points.map(({ checkpoint, label }, index) => [checkpoint, `${index + 1}. ${shorten(label, 40)}`]),
    ),
  };
  const leadingTo = (entry: TimelineEntry): { from: string; to: string } => ({
    from: pointBefore(entry, entries).checkpoint,
    to: entry.checkpoint,
  });
  const { from, to } = chosen ?? leadingTo(points.find(({ current }) => current) ?? points.at(-1) ?? first);
  return (
    <div className="history">
      <div className="comparison">
        <div className="view-bar">
          <Choice
            label="Compare"
            names={names}
            value={from}
            onChange={(value) => setChosen({ from: value ?? from, to })}
          />
          <Choice
            label="with"
            names={names}
            value={to}
            onChange={(value) => setChosen({ from, to: value ?? to })}
          />
        </div>
        <Comparison view={view} from={from} to={to} />
      </div>
      <div className="timeline">
        <div className="view-bar">
          <h2 className="grow">Timeline</h2>
          <Switch on={everyStep} onChange={setEveryStep}>
            Every checkpoint
          </Switch>
        </div>
        <ol aria-label="Timeline" tabIndex={0}>
          {(everyStep ? entries : points).map((entry) => (
            <Entry
              key={entry.checkpoint}
              entry={entry}
              number={numbers.get(entry.checkpoint)}
              compared={entry.checkpoint === to}
              canGoBack={view.status !== 'running'}
              onShow={() => setChosen(leadingTo(entry))}
            />
          ))}
        </ol>
      </div>
    </div>
  );
}
