import type { ReactElement } from 'react';
import type { ShownThread } from '../state/desk.ts';
import { act } from '../state/review.ts';

function control(label: string, method: 'stop' | 'retry' | 'proceed'): () => ReactElement {
  return () => (
    <button onClick={() => void act((service, thread) => service[method]({ thread }))}>{label}</button>
  );
}

export const Stop = control('Stop', 'stop');
export const Retry = control('Retry', 'retry');
export const Continue = control('Continue', 'proceed');

export function waitsToGoOn({ status, pausedAt }: ShownThread): boolean {
  return status === 'stopped' || (status === 'paused' && pausedAt !== 'review');
}
