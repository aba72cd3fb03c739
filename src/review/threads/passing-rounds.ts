import { dropRound, type Round } from '../../store/drop-round.ts';
import type { Cause } from '../graph/state.ts';
import type { ReviewStore } from './records.ts';

type Passing = Round & { cause: Cause };

/** A view that is being made, here or in another process, may still read the texts of so many rounds. */
const SPARED = 2;

/**
 * Each rest in the typing and each delivery of the close read is a round that nobody asked for. Of an unbroken
 * run of them only the last of each cause is kept, so the store grows with what the reviewer does, not with time.
 */
export class PassingRounds {
  private readonly store: ReviewStore;
  private readonly runs = new Map<string, Passing[]>();

  constructor(store: ReviewStore) {
    this.store = store;
  }

  /** Only for whoever has the thread's turn. */
  add(thread: string, round: Passing): void {
    const earlier = this.runs.get(thread) ?? [];
    const run = earlier.at(-1)?.pause === round.from ? [...earlier, round] : [round];
    const kept: Passing[] = [];
    let { from } = run[0] ?? round;
    for (const [index, { cause, pause }] of run.entries()) {
      const each = { cause, from, pause };
      if (index < run.length - SPARED && run.findLastIndex((other) => other.cause === cause) > index) {
        this.store.atomically(() => dropRound(this.store.db, thread, each));
      } else {
        kept.push(each);
        from = pause;
      }
    }
    this.runs.set(thread, kept);
  }
}
