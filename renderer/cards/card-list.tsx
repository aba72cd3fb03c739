import { type KeyboardEvent, type ReactElement, useEffect, useMemo, useRef } from 'react';
import { Virtualizer, type VirtualizerHandle } from 'virtua';
import { NEW_COMMENT, type ShownThread, useDesk } from '../state/desk.ts';
import { type Entry, holds, move, moveWithinCard } from '../state/findings.ts';
import { FindingCard } from './card.tsx';
import { CommentCard, NewCommentCard } from './comment.tsx';
import { Steady } from './steady.tsx';

/** Up to this many cards are all drawn, for a screen reader's sake; past it, only those in view. */
const DRAW_ALL = 40;

const ARROWS: Record<string, () => void> = {
  ArrowDown: () => move(1),
  ArrowUp: () => move(-1),
  ArrowRight: () => moveWithinCard(1),
  ArrowLeft: () => moveWithinCard(-1),
};

function onKeyDown(event: KeyboardEvent): void {
  const go = ARROWS[event.key];
  if (!go || event.target instanceof HTMLTextAreaElement) return;
  event.preventDefault();
  go();
}

export function CardList({ view, entries }: { view: ShownThread; entries: Entry[] }): ReactElement {
  const list = useRef<VirtualizerHandle>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const hasShown = useRef(false);
  const active = useDesk((desk) => desk.active);
  const index = entries.findIndex((entry) => holds(entry, active?.id));
  const listing = useMemo(() => entries.map(({ key }) => key).join(), [entries]);
  // A comment that is being written must not be lost to a scroll.
  const kept = [index, entries.findIndex(({ key }) => key === NEW_COMMENT)].filter((at) => at >= 0);
  useEffect(() => {
    const isNew = !hasShown.current;
    hasShown.current = true;
    if (!active || index < 0 || (active.by === 'card' && !isNew)) return;
    list.current?.scrollToIndex(index, { align: active.by === 'keys' ? 'center' : 'nearest' });
    if (active.by !== 'keys') return;
    scroller.current?.querySelector<HTMLElement>('[aria-current=true]')?.focus({ preventScroll: true });
  }, [active]);
  const reading = useDesk((desk) => desk.reading);
  const wasReading = useRef(active ? reading : null);
  useEffect(() => {
    if (reading === wasReading.current) return;
    wasReading.current = reading;
    const isInHand = scroller.current?.matches(':hover, :has(textarea:focus)');
    const first = entries.findIndex(({ start }) => start >= (reading ?? 0));
    if (reading !== null && !isInHand) list.current?.scrollToIndex(first < 0 ? entries.length - 1 : first);
  }, [reading]);
  return (
    <Steady scroller={scroller} listing={listing} active={active}>
      <div
        className="card-list"
        ref={scroller}
        tabIndex={view.status === 'saved' ? 0 : undefined}
        onKeyDown={onKeyDown}
      >
        <Virtualizer
          ref={list}
          data={entries}
          bufferSize={600}
          keepMounted={entries.length <= DRAW_ALL ? [...entries.keys()] : kept}
        >
          {({ key, card, comment }) => {
            if (card)
              return (
                <FindingCard key={key} card={card} text={view.original} saved={view.status === 'saved'} />
              );
            return comment ? <CommentCard key={key} comment={comment} /> : <NewCommentCard key={key} />;
          }}
        </Virtualizer>
      </div>
    </Steady>
  );
}
