import { ChevronLeft, ChevronRight, ShieldCheck } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { askOf } from '../../src/document/asks.ts';
import type { Card, Place } from '../../src/document/cards.ts';
import { CONFLICT } from '../../src/document/carry-over.ts';
import { applyEdits } from '../../src/document/edits.ts';
import { isFix } from '../../src/document/finding.ts';
import type { ThreadFinding } from '../../src/service/contract.ts';
import { IconButton } from '../controls/icon-button.tsx';
import { useDesk } from '../state/desk.ts';
import { firstPlace, isEdit, moveWithinCard, placeOf } from '../state/findings.ts';
import { CATEGORY_NAMES, SOURCE_NAMES } from '../words.ts';
import { Alternatives, Answer, Rewrite, Versions } from './answers.tsx';
import { CardFrame } from './card-frame.tsx';
import { Decision } from './decision.tsx';
import { Snippet } from './snippet.tsx';

/** The parts of one fix as one change. */
function joined(place: Place, text: string): ThreadFinding {
  const [first] = place;
  if (place.length === 1) return first;
  const { start } = first;
  const end = place.at(-1)?.end ?? first.end;
  const original = text.slice(start, end);
  const edits = place
    .filter(isFix)
    .map((part) => ({ ...part, start: part.start - start, end: part.end - start }));
  return { ...first, end, original, replacement: applyEdits(original, edits) };
}

function kindOf(finding: ThreadFinding): string {
  if (finding.rule === CONFLICT) return 'Changed twice';
  if (isEdit(finding)) return finding.author ? `Edit by ${finding.author}` : 'Your edit';
  return `${CATEGORY_NAMES[finding.category]}${isFix(finding) ? '' : ' query'}`;
}

function Steps({ card: { places }, place }: { card: Card; place: Place }): ReactElement {
  const left = places.filter(([{ status }]) => status === 'proposed').length;
  return (
    <div className="places" role="group" aria-label="Places">
      <span className="grow">
        {places.length} places{left > 0 && left < places.length && `, ${left} left`}
      </span>
      <IconButton icon={ChevronLeft} label="Previous place" onClick={() => moveWithinCard(-1, 'card')} />
      <span aria-live="polite">
        {places.indexOf(place) + 1} of {places.length}
      </span>
      <IconButton icon={ChevronRight} label="Next place" onClick={() => moveWithinCard(1, 'card')} />
    </div>
  );
}

function Reason({ message }: { message: string }): ReactElement {
  return (
    <p className="reason">
      {message
        .split(/(?<!`)`([^`\n]+)`(?!`)/)
        .map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part))}
    </p>
  );
}

interface Props {
  card: Card;
  /** The post's original. */
  text: string;
  saved: boolean;
}

function isSame(a: Props, b: Props): boolean {
  const [before, after] = [a.card.places.flat(), b.card.places.flat()];
  const isSameCard =
    before.length === after.length && before.every((finding, index) => finding === after[index]);
  return isSameCard && a.text === b.text && a.saved === b.saved;
}

export const FindingCard = memo(function FindingCard({ card, text, saved }: Props): ReactElement {
  const chosen = useDesk(({ active }) => placeOf(card, active?.id));
  const place = chosen ?? firstPlace(card);
  const [finding] = place;
  const { id, line, source, status, rule } = finding;
  const isRewriting = useDesk((desk) => desk.rewriting === id) && !saved;
  const ask = status === 'proposed' && !saved ? askOf(finding, text) : null;
  const isConflict = rule === CONFLICT && !isFix(finding);
  const kind = kindOf(finding);
  return (
    <CardFrame
      activates={id}
      isActive={chosen !== undefined}
      data-status={status}
      aria-label={`${kind}, line ${line}`}
    >
      <div className="about">
        <span className={`dot ${isEdit(finding) ? 'edits' : finding.category}`} />
        <span className="kind" title={rule}>
          {kind}
        </span>
        <span>line {line}</span>
        {!isEdit(finding) && source !== 'rule' && (
          <span className={`source ${source}`}>
            {source === 'verified' && <ShieldCheck />}
            {SOURCE_NAMES[source]}
          </span>
        )}
      </div>
      {isConflict && <Versions finding={finding} />}
      {!isConflict && !ask?.picture && (
        <p>
          <Snippet finding={joined(place, text)} text={text} />
        </p>
      )}
      {!isEdit(finding) && <Reason message={finding.message} />}
      {ask && (
        <Answer
          key={id}
          finding={finding}
          ask={ask}
          isAsked={isRewriting}
          goesOn={card.places.some(([other]) => other !== finding && other.status === 'proposed')}
        />
      )}
      {card.places.length > 1 && <Steps card={card} place={place} />}
      {saved && (
        <p className="outcome">{isFix(finding) && status !== 'rejected' ? 'Written' : 'Left as it was'}</p>
      )}
      {!saved && !isFix(finding) && status === 'accepted' && <p className="outcome">Left to the author</p>}
      {isRewriting && !ask && <Rewrite finding={finding} text={text} />}
      {!saved && (!isRewriting || ask) && (
        <>
          <Alternatives finding={finding} />
          <Decision card={card} place={place} />
        </>
      )}
    </CardFrame>
  );
}, isSame);
