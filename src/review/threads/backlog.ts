import type { Orders } from './run.ts';
import type { Runner } from './runner.ts';

const AT_ONCE = 2;

/** Threads that wait for their first review, so that a dropped blog does not start a thousand runs at once. */
export class Backlog {
  private readonly runner: Runner;
  private readonly waiting = new Map<string, Orders>();
  private running = 0;

  constructor(runner: Runner) {
    this.runner = runner;
  }

  /** A post that was opened by itself goes before a folder's queue. */
  add(thread: string, orders: Orders, isUrgent: boolean): void {
    if (isUrgent) return this.start(thread, orders);
    this.waiting.set(thread, orders);
    this.pump();
  }

  has(thread: string): boolean {
    return this.waiting.has(thread);
  }

  /** Takes a thread out of the queue, and gives the orders with which it would have run. */
  withdraw(thread: string): Orders {
    const orders = this.waiting.get(thread) ?? {};
    this.waiting.delete(thread);
    return orders;
  }

  clear(): void {
    this.waiting.clear();
  }

  private pump(): void {
    for (const thread of this.waiting.keys()) {
      if (this.running >= AT_ONCE) return;
      this.start(thread, this.withdraw(thread));
    }
  }

  private start(thread: string, orders: Orders): void {
    this.running++;
    this.runner.turns
      .take(thread, (signal) => this.runner.advance({ thread, signal }, orders))
      // The thread then shows as stopped, and whoever takes it up again is told the cause.
      .catch(() => undefined)
      .finally(() => {
        this.running--;
        this.pump();
      });
  }
}
