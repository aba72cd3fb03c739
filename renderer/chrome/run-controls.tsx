import type { ReactElement } from 'react';
import type { ShownThread } from '../state/desk.ts';
import { act, stop } from '../state/review.ts';

export function Stop(): ReactElement {
  return <button onClick={() => void stop()}>Stop</button>;
}

export function Retry(): ReactElement {
  return <button onClick={() => void act((service, thread) => service.retry({ thread }))}>Retry</button>;
}

export function Continue(): ReactElement {
  return <button onClick={() => void act((service, thread) => service.proceed({ thread }))}>Continue</button>;
}

export function waitsToGoOn({ status, pausedAt }: ShownThread): boolean {
  return status === 'stopped' || (status === 'paused' && pausedAt !== 'review');
}
