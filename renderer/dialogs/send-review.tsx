import { type ReactElement, useState } from 'react';
import { linesLabel } from '../../src/document/pull-request.ts';
import type { OutgoingReview } from '../../src/service/contract.ts';
import { Dialog } from '../controls/dialog.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import { ask } from '../state/connection.ts';
import { closeDialog, type ShownThread } from '../state/desk.ts';
import { checkTyping } from '../state/typing.ts';
import { attempt, dismissAll, tell } from '../state/notices.ts';
import { count } from '../words.ts';
import { keepToken, TokenField } from './pull-request.tsx';

const NOTHING_NEW = 'The pull request has all of this review already.';

function Entry({ heading, body }: { heading: string; body: string }): ReactElement {
  const [, words = body, , suggested] = /^([^]*?)\n\n(`{3,})suggestion\n([^]*)\2$/.exec(body) ?? [];
  return (
    <li>
      <h3>{heading}</h3>
      <p>{words}</p>
      {suggested !== undefined && (
        <pre aria-label="Suggestion">{suggested || '(These lines are deleted.)'}</pre>
      )}
    </li>
  );
}

function Entries({ review, replies }: OutgoingReview): ReactElement {
  return (
    <ol className="outgoing">
      {review && <Entry heading="The review" body={review.body} />}
      {review?.comments.map(({ path, start_line, line, body }, at) => (
        <Entry
          key={at}
          heading={`${path}, ${linesLabel({ first: start_line ?? line, last: line })}`}
          body={body}
        />
      ))}
      {replies.map(({ path, answers, body }, at) => (
        <Entry key={at} heading={`${path}, in reply to ${answers.slice(0, 80)}`} body={body} />
      ))}
    </ol>
  );
}

/** The button that sends comes after the last comment, so that it is reached by going through them all. */
export function SendReviewDialog({ view: { thread } }: { view: ShownThread }): ReactElement {
  const [tries, setTries] = useState(0);
  const [token, setToken] = useState('');
  const [isSending, setSending] = useState(false);
  const { value: outgoing, fault } = useAnswer(
    (service) => checkTyping().then(() => service.outgoingReview({ thread })),
    `${thread} ${tries}`,
  );
  async function send({ address, seal }: OutgoingReview): Promise<void> {
    dismissAll();
    setSending(true);
    await attempt(async () => {
      await keepToken(address, token);
      const isSent = await ask((service) => service.sendReview({ thread, seal }));
      closeDialog();
      tell(isSent ? 'The review is sent.' : NOTHING_NEW);
    });
    setSending(false);
    setTries(tries + 1);
  }
  const total = (outgoing?.review?.comments.length ?? 0) + (outgoing?.replies.length ?? 0);
  return (
    <Dialog title="Send this review?" wide>
      {!outgoing?.review && total === 0 ? (
        <p role="status">{fault ?? (outgoing ? NOTHING_NEW : 'Asking GitHub…')}</p>
      ) : (
        outgoing && (
          <>
            <p>
              All of this goes to <strong>{outgoing.title}</strong> ({outgoing.address}), under your name.
            </p>
            <Entries {...outgoing} />
            {!outgoing.hasToken && <TokenField token={token} onText={setToken} />}
            <div className="row">
              <span className="spacer" />
              <button onClick={closeDialog}>Cancel</button>
              <button className="primary" disabled={isSending} onClick={() => void send(outgoing)}>
                {total === 0 ? 'Send the review' : `Send ${count(total, 'comment')}`}
              </button>
            </div>
          </>
        )
      )}
    </Dialog>
  );
}
