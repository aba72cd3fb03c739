import type { ReviewEvents, ReviewService } from '../../src/service/contract.ts';
import { type Connection, connectToService } from '../../src/service/wire.ts';
import { platform } from '../platform/index.ts';
import { desk, setDesk } from './desk.ts';

/** How long an action waits for a service that is starting again. */
const PATIENCE = 10_000;

let current: Connection<ReviewService> | null = null;
let next = Promise.withResolvers<void>();

export function connect(events: ReviewEvents, onOpen: () => void): void {
  platform.connect(
    (channel) => {
      current = connectToService(channel, events);
      next.resolve();
      setDesk({ connection: 'open' });
      onOpen();
    },
    () => {
      if (desk().connection === 'connecting') setDesk({ connection: 'unreachable' });
      if (!current) return;
      current.close();
      current = null;
      next = Promise.withResolvers();
      setDesk({ connection: 'lost' });
    },
  );
}

/** Calls the service. Calls leave in the order in which they were made. */
export async function ask<T>(call: (service: ReviewService) => Promise<T>): Promise<T> {
  if (!current) {
    const starting = desk().connection === 'connecting';
    const timeUp = new Promise((resolve) => setTimeout(resolve, starting ? PATIENCE * 6 : PATIENCE));
    await Promise.race([next.promise, timeUp]);
  }
  if (!current) throw new Error('Stet is not running, so that was not done.');
  return call(current.remote);
}
