import { type KeyboardEvent, type ReactElement, useEffect, useMemo, useRef } from 'react';
import { Virtualizer, type VirtualizerHandle } from 'virtua';
import type { ThreadFinding } from '../../src/service/contract.ts';
import { type ShownThread, useDesk } from '../state/desk.ts';
import { move } from '../state/findings.ts';
import { partsOf } from '../state/parts.ts';
import { Card } from './card.tsx';

/** Up to this many cards are all drawn, for a screen reader's sake; past it, only those in view. */
const DRAW_ALL = 40;

function onKeyDown(event: KeyboardEvent): void {
  const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : null;
  if (!step || event.target instanceof HTMLTextAreaElement) return;
  event.preventDefault();
  move(step);
}

export function CardList({ view, findings }: { view: ShownThread; findings: ThreadFinding[] }): ReactElement {
  const list = useRef<VirtualizerHandle>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const active = useDesk((desk) => desk.active);
  const parts = partsOf(view.findings);
  const index = findings.findIndex(({ id }) => id === active?.id);
  const all = useMemo(() => (findings.length <= DRAW_ALL ? [...findings.keys()] : null), [findings.length]);
  useEffect(() => {
    if (!active || index < 0 || active.by === 'card') return;
    list.current?.scrollToIndex(index, { align: active.by === 'keys' ? 'center' : 'nearest' });
    if (active.by !== 'keys') return;
    scroller.current?.querySelector<HTMLElement>('[aria-current=true]')?.focus({ preventScroll: true });
  }, [active]);
  return (
    <div
      className="card-list"
      ref={scroller}
      tabIndex={view.status === 'saved' ? 0 : undefined}
      onKeyDown={onKeyDown}
    >
      <Virtualizer
        ref={list}
        data={findings}
        bufferSize={600}
        keepMounted={all ?? (index < 0 ? [] : [index])}
      >
        {(finding) => (
          <Card
            key={finding.id}
            finding={finding}
            parts={parts.get(finding.id)}
            text={view.original}
            saved={view.status === 'saved'}
          />
        )}
      </Virtualizer>
    </div>
  );
}
