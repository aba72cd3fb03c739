import { ArrowUp, MessagesSquare, X } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { IconButton } from '../controls/icon-button.tsx';
import { FEEDBACK_ID } from '../state/commands.ts';
import { setDesk, type ShownThread, useDesk } from '../state/desk.ts';
import { say, selectBlank, useComposer } from '../state/feedback.ts';
import { shorten } from '../words.ts';
import { Offers, Plan, PLAN_ID } from './plan.tsx';

function Conversation({ view, waiting }: { view: ShownThread; waiting: string | null }): ReactElement {
  const log = useRef<HTMLDivElement>(null);
  const empty = view.conversation.length === 0 && waiting === null;
  useEffect(() => {
    log.current?.scrollTo({ top: log.current.scrollHeight });
  }, [view.conversation.length, waiting]);
  return (
    <div
      className="conversation"
      ref={log}
      role="log"
      aria-label="Conversation"
      tabIndex={empty ? undefined : 0}
    >
      {view.conversation.map(({ feedback, reply, undone, offers }, index, { length }) => (
        <div key={index}>
          <p className="said">{feedback}</p>
          <p className="reply">
            {undone ? (
              <>
                <s>{reply}</s> Undone.
              </>
            ) : (
              reply
            )}
          </p>
          {index === length - 1 && waiting === null && !undone && view.status !== 'saved' && (
            <Offers offers={offers ?? []} />
          )}
        </div>
      ))}
      {waiting !== null && (
        <div>
          <p className="said">{waiting}</p>
          <span className="spinner" />
        </div>
      )}
    </div>
  );
}

export function Feedback({ view }: { view: ShownThread }): ReactElement {
  const { text, sent } = useComposer();
  const [hidden, setHidden] = useState(false);
  const selection = useDesk((desk) => desk.selection);
  const ready =
    !useDesk((desk) => desk.busy.includes(view.thread)) &&
    view.pausedAt === 'review' &&
    view.status === 'paused';

  useEffect(() => () => useComposer.setState({ text: '', sent: null }), [view.thread]);
  useEffect(() => void (sent && setHidden(false)), [sent]);

  async function send(): Promise<void> {
    if (ready && text.trim() !== '') await say(text);
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    if (event.key === 'Escape') event.currentTarget.blur();
    if (event.key === 'Tab' && !event.shiftKey && selectBlank()) event.preventDefault();
    if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
    event.preventDefault();
    void send();
  }

  return (
    <div className="feedback">
      {!hidden && (
        <Conversation view={view} waiting={sent?.after === view.conversation.length ? sent.text : null} />
      )}
      {view.status !== 'saved' && (
        <div className="composer">
          {selection && (
            <p className="subject">
              <span>About “{shorten(view.original.slice(selection.start, selection.end), 90)}”</span>
              <IconButton
                icon={X}
                label="Forget the selection"
                onClick={() => setDesk({ selection: null })}
              />
            </p>
          )}
          <Plan view={view} text={ready ? text : ''} />
          <div className="row">
            <textarea
              id={FEEDBACK_ID}
              aria-label="Feedback"
              placeholder={
                selection
                  ? 'What should change here?'
                  : view.conversation.length > 0
                    ? 'More feedback'
                    : 'Feedback, like “keep only spelling”'
              }
              rows={1}
              value={text}
              aria-describedby={PLAN_ID}
              onChange={({ target }) => useComposer.setState({ text: target.value })}
              onKeyDown={onKeyDown}
            />
            {view.conversation.length > 0 && (
              <IconButton
                icon={MessagesSquare}
                label="Show the conversation"
                aria-pressed={!hidden}
                onClick={() => setHidden(!hidden)}
              />
            )}
            <IconButton
              icon={ArrowUp}
              label="Send"
              className="icon primary"
              disabled={!ready || text.trim() === ''}
              onClick={() => void send()}
            />
          </div>
        </div>
      )}
    </div>
  );
}
