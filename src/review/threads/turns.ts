import { setTimeout as sleep } from 'node:timers/promises';
import { StetError } from '../../document/stet-error.ts';
import type { ThreadLocks } from '../../store/thread-lock.ts';

const LOCK_WAIT_MS = 120_000;

interface Line {
  tail: Promise<unknown>;
  stopper: AbortController;
}

/** One piece of work on a thread at a time, within this process and across processes. */
export class Turns {
  private readonly locks: ThreadLocks;
  private readonly lines = new Map<string, Line>();

  constructor(locks: ThreadLocks) {
    this.locks = locks;
  }

  take<T>(thread: string, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const line = this.lines.get(thread) ?? { tail: Promise.resolve(), stopper: new AbortController() };
    const { signal } = line.stopper;
    const result = line.tail.then(async () => {
      const release = await this.lock(thread, signal);
      try {
        return await work(signal);
      } finally {
        release();
      }
    });
    const leave = (): void => {
      if (line.tail === tail) this.lines.delete(thread);
    };
    const tail = (line.tail = result.then(leave, leave));
    this.lines.set(thread, line);
    return result;
  }

  isTaken(thread: string): boolean {
    return this.lines.has(thread);
  }

  /** Aborts the thread's work, running and waiting, and resolves when it has all let go. */
  async stop(thread: string, reason: Error): Promise<void> {
    const line = this.lines.get(thread);
    if (!line) return;
    line.stopper.abort(reason);
    line.stopper = new AbortController();
    await line.tail;
  }

  async stopAll(reason: Error): Promise<void> {
    await Promise.all([...this.lines.keys()].map((thread) => this.stop(thread, reason)));
  }

  private async lock(thread: string, signal: AbortSignal): Promise<() => void> {
    for (const deadline = performance.now() + LOCK_WAIT_MS; performance.now() < deadline; await sleep(50)) {
      const release = this.locks.tryLock(thread);
      if (release) return release;
      signal.throwIfAborted();
    }
    throw new StetError(`Another Stet is still working on thread ${thread}: try again when it has paused.`);
  }
}
