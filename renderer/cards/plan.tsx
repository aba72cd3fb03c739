import type { ReactElement } from 'react';
import type { FeedbackPreview } from '../../src/service/contract.ts';
import { useAnswer } from '../controls/use-answer.ts';
import { type ShownThread, useDesk } from '../state/desk.ts';
import { hasBlank, takeOffer } from '../state/feedback.ts';
import { rangeInFile } from '../state/notebook.ts';

export const PLAN_ID = 'feedback-plan';
const PAUSE_MS = 250;

export function Offers({ offers }: Pick<FeedbackPreview, 'offers'>): ReactElement | null {
  if (offers.length === 0) return null;
  return (
    <div className="offers" role="group" aria-label="Stet can">
      {offers.map((offer) => (
        <button key={offer.say} onClick={() => void takeOffer(offer)}>
          {offer.label}
        </button>
      ))}
    </div>
  );
}

function Preview({
  view: { thread, revision },
  text,
}: {
  view: ShownThread;
  text: string;
}): ReactElement | null {
  const selected = useDesk((desk) => desk.selection);
  const selection = selected ? rangeInFile(selected) : undefined;
  const key = JSON.stringify([thread, revision, text, selection]);
  const { value } = useAnswer(
    async (service) => ({ ...(await service.previewFeedback({ thread, text, selection })), key }),
    key,
    PAUSE_MS,
  );
  if (!value) return null;
  // The plan for earlier words stays in place, so that the box does not jump, but it cannot be acted on.
  return (
    <div className={value.unclear ? 'unsure' : ''} inert={value.key !== key}>
      <p>{value.summary}</p>
      {value.unclear && <Offers offers={value.offers} />}
    </div>
  );
}

/** What the words in the feedback box would do. */
export function Plan({ view, text }: { view: ShownThread; text: string }): ReactElement {
  return (
    <div className="plan" id={PLAN_ID}>
      {hasBlank(text) ? (
        <p>Fill in each “…”. Tab goes to the next.</p>
      ) : (
        text.trim() !== '' && <Preview view={view} text={text} />
      )}
    </div>
  );
}
