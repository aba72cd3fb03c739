/** How many requests one server is sent at once, by all the posts that this process is reading. */
import ipaddr from 'ipaddr.js';
import pLimit, { type LimitFunction } from 'p-limit';

const HOSTED_WIDTH = 3;
/** The most that a timer can hold. */
export const LONGEST_MS = 2 ** 31 - 1;

/** On this machine or its network, where parallel requests share one context or wait in one queue. */
function isLocal(address: string): boolean {
  const host = URL.parse(address)?.hostname.replace(/^\[|\]$/g, '') ?? '';
  if (ipaddr.isValid(host)) return ipaddr.process(host).range() !== 'unicast';
  return /^[^.]*$|\.(?:local|localhost|lan|internal|home\.arpa)$/.test(host);
}

export interface Deadline {
  signal: AbortSignal;
  end(wasAnswered: boolean): void;
}

export class Lanes {
  private readonly limit: LimitFunction;
  private readonly timers = new Set<NodeJS.Timeout>();

  constructor(width: number) {
    this.limit = pLimit(width);
  }

  /** Rejects with the signal's reason as soon as it aborts, also while it waits. */
  run<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const stop = (): void => reject(signal.reason);
      signal.addEventListener('abort', stop);
      this.limit(() => {
        signal.removeEventListener('abort', stop);
        signal.throwIfAborted();
        return work();
      }).then(resolve, reject);
    });
  }

  get isShared(): boolean {
    return this.limit.concurrency > 1;
  }

  narrow(): void {
    this.limit.concurrency = 1;
  }

  /** It starts again whenever the server answers another request, as this one may have waited behind that. */
  deadline(milliseconds: number): Deadline {
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(), Math.min(LONGEST_MS, milliseconds));
    this.timers.add(timer);
    return {
      signal: late.signal,
      end: (wasAnswered) => {
        clearTimeout(timer);
        this.timers.delete(timer);
        if (wasAnswered) for (const other of this.timers) other.refresh();
      },
    };
  }
}

const servers = new Map<string, Lanes>();

export function lanesTo(address: string): Lanes {
  const lanes = servers.get(address) ?? new Lanes(isLocal(address) ? 1 : HOSTED_WIDTH);
  servers.set(address, lanes);
  return lanes;
}
