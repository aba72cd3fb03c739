import { Check, PenLine, ShieldCheck, X } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import type { ThreadFinding } from '../../src/service/contract.ts';
import { IconButton } from '../controls/icon-button.tsx';
import { Menu, type MenuItem } from '../controls/menu.tsx';
import { desk, setDesk, useDesk } from '../state/desk.ts';
import { sameRule, sameWord } from '../state/findings.ts';
import { joined } from '../state/parts.ts';
import { act, choose, decide } from '../state/review.ts';
import { CATEGORY_NAMES, shorten, SOURCE_NAMES } from '../words.ts';
import { Rewrite } from './rewrite.tsx';
import { Snippet, withSigns } from './snippet.tsx';

function allAtOnce(findings: ThreadFinding[], which: string): MenuItem[] {
  if (findings.length < 2) return [];
  return [
    { label: `Accept all ${findings.length} ${which}`, run: () => decide(findings, 'accepted'), ruled: true },
    { label: `Reject all ${findings.length} ${which}`, run: () => decide(findings, 'rejected') },
  ];
}

function menuOf(finding: ThreadFinding): (MenuItem | false)[] {
  const { id, category, original, source, status } = finding;
  const silence = (how: 'dictionary' | 'never') => (): unknown =>
    act((service, thread) => service.silence({ thread, id, how }));
  const word = category === 'spelling' && /^\S+$/.test(original);
  return [
    { label: 'Write your own…', run: () => setDesk({ rewriting: id }) },
    status !== 'proposed' && { label: 'Leave undecided', run: () => decide([finding], 'proposed') },
    ...allAtOnce(sameWord(finding), `cases of “${shorten(original, 20)}”`),
    ...allAtOnce(sameRule(finding), 'from this rule'),
    word && { label: 'Add to dictionary', run: silence('dictionary'), ruled: true },
    source !== 'you' && { label: 'Never suggest this', run: silence('never'), ruled: !word },
  ];
}

function Alternatives({ finding }: { finding: ThreadFinding }): ReactElement | null {
  if (finding.alternatives.length === 0) return null;
  return (
    <div className="alternatives" role="group" aria-label="Alternatives">
      {finding.replacement !== null && <small>or</small>}
      {finding.alternatives.map((alternative, index) => (
        <button
          key={alternative}

          onClick={() => void choose(finding, alternative)}
        >
          {index < 5 && <kbd aria-hidden="true">{index + 1}</kbd>}
          {withSigns(alternative) || 'Remove it'}
        </button>
      ))}
    </div>
  );
}

function Decision({ finding }: { finding: ThreadFinding }): ReactElement {
  const query = finding.replacement === null;
  return (
    <div className="decision">
      <button
        className="accept"
        aria-pressed={finding.status === 'accepted'}
        onClick={() => void decide([finding], 'accepted')}
      >
        <Check />
        {query ? 'Noted' : 'Accept'}
      </button>
      <button
        className="reject"
        aria-pressed={finding.status === 'rejected'}
        onClick={() => void decide([finding], 'rejected')}
      >
        <X />
        {query ? 'Dismiss' : 'Reject'}
      </button>
      <span className="spacer" />
      {query && (
        <IconButton
          icon={PenLine}
          label="Write your own"
          onClick={() => setDesk({ rewriting: finding.id })}
        />
      )}
      <Menu label="More choices" items={() => menuOf(finding)} />
    </div>
  );
}

function outcomeOf({ replacement, status }: ThreadFinding): string {
  return replacement !== null && status !== 'rejected' ? 'Written' : 'Left as it was';
}

interface Props {
  finding: ThreadFinding;
  parts: ThreadFinding[] | undefined;
  /** The post's original. */
  text: string;
  saved: boolean;
}

export const Card = memo(function Card({ finding, parts, text, saved }: Props): ReactElement {
  const { id, category, line, source, status, replacement } = finding;
  const active = useDesk((state) => state.active?.id === id);
  const rewriting = useDesk((state) => state.rewriting === id) && !saved;
  const kind = `${CATEGORY_NAMES[category]}${replacement === null ? ' query' : ''}`;
  return (
    <article
      className="card"
      data-card={id}
      data-status={status}
      aria-current={active}
      aria-label={`${kind}, line ${line}`}
      tabIndex={-1}
      onClick={() => setDesk({ active: { id, by: 'card' } })}
      onFocus={({ target }) =>
        target.matches(':focus-visible') &&
        desk().active?.id !== id &&
        setDesk({ active: { id, by: 'card' } })
      }
    >
      <div className="about">
        <span className={`dot ${category}`} />
        <span className="kind">{kind}</span>
        <span>
          line {line}
          {parts && parts.length > 1 && `, in ${parts.length} parts`}
        </span>
        <span className={`source ${source}`} title={finding.rule}>
          {source === 'verified' && <ShieldCheck />}
          {SOURCE_NAMES[source]}
        </span>
      </div>
      <p>
        <Snippet finding={parts ? joined(finding, parts, text) : finding} text={text} />
      </p>
      <p className="reason">
        {finding.message
          .split(/(?<!`)`([^`\n]+)`(?!`)/)
          .map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part))}
      </p>
      {saved && <p className="outcome">{outcomeOf(finding)}</p>}
      {rewriting && <Rewrite finding={finding} text={text} />}
      {!saved && !rewriting && (
        <>
          <Alternatives finding={finding} />
          <Decision finding={finding} />
        </>
      )}
    </article>
  );
});
