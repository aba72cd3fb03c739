import { Check, MessageSquarePlus, PenLine, Undo2, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { type Card, type Place, unitOf } from '../../src/document/cards.ts';
import { CONFLICT } from '../../src/document/carry-over.ts';
import { HAND_EDIT } from '../../src/document/own-edits.ts';
import type { ThreadFinding } from '../../src/service/contract.ts';
import { IconButton } from '../controls/icon-button.tsx';
import { Menu, type MenuItem } from '../controls/menu.tsx';
import { commentOn } from '../state/comments.ts';
import { setDesk } from '../state/desk.ts';
import { isEdit, sameRule, sameWord } from '../state/findings.ts';
import { accept, act, canAccept, decide, editInText, scopeOf } from '../state/review.ts';
import { shorten } from '../words.ts';
import { isRewritable } from './answers.tsx';

interface Props {
  card: Card;
  place: Place;
}

function both(findings: ThreadFinding[], which: string): (MenuItem | false)[] {
  const takes = findings.some(canAccept);
  return [
    takes && { label: `Accept ${which}`, run: () => accept(findings), ruled: true },
    {
      label: `${takes ? 'Reject' : 'Dismiss'} ${which}`,
      run: () => decide(findings, 'rejected'),
      ruled: !takes,
    },
  ];
}

function menuOf({ card, place }: Props): (MenuItem | false)[] {
  const [finding] = place;
  const { id, category, original, source, status, rule } = finding;
  const silence = (how: 'dictionary' | 'never') => (): unknown =>
    act((service, thread) => service.silence({ thread, id, how }));
  const isWord = category === 'spelling' && /^\S+$/.test(original);
  const [cases, ofRule] = [sameWord(finding), sameRule(finding)];
  const scope = scopeOf(card, place);
  return [
    isRewritable(finding) && { label: 'Write your own…', run: () => setDesk({ rewriting: id }) },
    { label: 'Edit in the text', run: () => editInText(finding) },
    { label: 'Comment on this…', run: () => commentOn(finding) },
    status !== 'proposed' && { label: 'Leave undecided', run: () => decide([finding], 'proposed') },
    ...(scope.length > 1 && unitOf(finding) === id ? both([finding], 'only this one') : []),
    ...(cases.length > scope.length
      ? both(cases, `all ${cases.length} cases of “${shorten(original, 20)}”`)
      : []),
    ...(ofRule.length > scope.length ? both(ofRule, `all ${ofRule.length} of this kind`) : []),
    isWord && { label: 'Add to dictionary', run: silence('dictionary'), ruled: true },
    source !== 'you' &&
      !isEdit(finding) &&
      rule !== CONFLICT && { label: 'Never suggest this', run: silence('never'), ruled: !isWord },
  ];
}

function OwnEdit({ finding }: { finding: ThreadFinding }): ReactElement {
  const isOut = finding.status === 'rejected';
  return (
    <button onClick={() => void decide([finding], isOut ? 'accepted' : 'rejected')}>
      {isOut ? <Check /> : <Undo2 />}
      {isOut ? 'Put back' : 'Take back'}
    </button>
  );
}

function YesOrNo({ card, place }: Props): ReactElement {
  const [finding] = place;
  const scope = scopeOf(card, place);
  const isFix = finding.replacement !== null;
  const all = scope.length > 1 && unitOf(finding) === finding.id ? ` all ${scope.length}` : '';
  const [yes, no] =
    finding.rule === CONFLICT ? ['Use yours', 'Keep the file’s'] : ['Accept', isFix ? 'Reject' : 'Dismiss'];
  return (
    <>
      {canAccept(finding) && (
        <button
          className="accept"
          aria-pressed={isFix && finding.status === 'accepted'}
          onClick={() => void accept(scope)}
        >
          <Check />
          {yes + all}
        </button>
      )}
      <button
        className="reject"
        aria-pressed={finding.status === 'rejected'}
        onClick={() => void decide(scope, 'rejected')}
      >
        <X />
        {no + all}
      </button>
    </>
  );
}

export function Decision({ card, place }: Props): ReactElement {
  const [finding] = place;
  const isQuery = finding.replacement === null && finding.rule !== CONFLICT;
  return (
    <div className="decision">
      {finding.rule === HAND_EDIT ? <OwnEdit finding={finding} /> : <YesOrNo card={card} place={place} />}
      <span className="spacer" />
      {isQuery && !canAccept(finding) && (
        <IconButton icon={PenLine} label="Edit in the text" onClick={() => editInText(finding)} />
      )}
      {isQuery && (
        <IconButton icon={MessageSquarePlus} label="Make it a comment" onClick={() => commentOn(finding)} />
      )}
      <Menu label="More choices" items={() => menuOf({ card, place })} />
    </div>
  );
}
