import { setTimeout as sleep } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';

const MAX_AT_ONCE = 8;

/** Sends each host one request at a time, with a pause between them, and a few hosts at once. */
export class HostQueue {
  private readonly all = pLimit(MAX_AT_ONCE);
  private readonly hosts = new Map<string, { turn: LimitFunction; freeAt: number }>();
  private readonly pause: number;

  constructor(pause: number) {
    this.pause = pause;
  }

  run<T>(name: string, signal: AbortSignal, request: () => Promise<T>): Promise<T> {
    const host = this.hosts.get(name) ?? { turn: pLimit(1), freeAt: 0 };
    this.hosts.set(name, host);
    return host.turn(async () => {
      await sleep(Math.max(0, host.freeAt - performance.now()), undefined, { signal });
      try {
        return await this.all(request);
      } finally {
        host.freeAt = performance.now() + this.pause;
      }
    });
  }
}
