import { AsyncLocalStorage } from 'node:async_hooks';
import type { ToRead } from '../../checks/prose/index.ts';
import type { Cache } from '../../document/cache.ts';
import type { Range } from '../../document/finding.ts';
import { type CloseReader, takeBatch } from '../checking/close-reader.ts';

/** Small, so that the reader soon turns to what the reviewer has turned to. */
const BATCH_WORDS = 250;
/** Each delivery is a new check with its checkpoints, so what is out of sight waits this long. */
const DELIVER_EVERY_MS = 12_000;

export interface Attention {
  thread: string;
  visible?: Range;
  /** The finding whose card is chosen. */
  chosen?: string;
}

interface Job {
  queue: ToRead[];
  cache: Cache;
  deliveredAt: number;
  undelivered: number;
}

/** The app's close read. It goes on while threads are paused, with the text in sight first. */
export class CloseReads {
  private readonly reader: CloseReader;
  private readonly deliver: (thread: string, chosen?: string) => Promise<void>;
  private readonly jobs = new Map<string, Job>();
  private readonly faults = new Map<string, unknown>();
  /** Work is asked for within a step. In that step's context, LangGraph would take a delivery for a subgraph of it. */
  private readonly outsideTheGraph = AsyncLocalStorage.snapshot();
  private attention: Attention | undefined;
  private isWorking = false;
  private wordsRead = 0;

  /** `deliver` checks a thread again, which takes in what has been read. */
  constructor(reader: CloseReader, deliver: CloseReads['deliver']) {
    this.reader = reader;
    this.deliver = deliver;
  }

  /** These take the place of the thread's last ones. Throws, once, whatever ended its last reading. */
  want(thread: string, unread: ToRead[], cache: Cache): void {
    const fault = this.faults.get(thread);
    if (this.faults.delete(thread)) throw fault;
    if (unread.length === 0) return this.forget(thread);
    const job = this.jobs.get(thread) ?? { queue: [], cache, deliveredAt: performance.now(), undelivered: 0 };
    this.jobs.set(thread, Object.assign(job, { queue: [...unread] }));
    if (!this.isWorking) void this.outsideTheGraph(() => this.work());
  }

  has(thread: string): boolean {
    return this.jobs.has(thread);
  }

  forget(thread: string): void {
    this.jobs.delete(thread);
  }

  clear(): void {
    this.jobs.clear();
  }

  attend(attention: Attention): void {
    this.attention = attention;
  }

  /** In words, since the reader last had nothing to do. */
  progress(): { done: number; total: number; posts: number } {
    const left = [...this.jobs.values()]
      .flatMap(({ queue }) => queue)
      .reduce((sum, { words }) => sum + words, 0);
    return { done: this.wordsRead, total: this.wordsRead + left, posts: this.jobs.size };
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    for (let [first] = this.jobs; first; [first] = this.jobs) {
      const { thread = '', visible } = this.attention ?? {};
      const attended = this.jobs.get(thread);
      await (attended
        ? this.readBatch(thread, attended, visible ?? { start: 0, end: 0 })
        : this.readBatch(...first, null));
    }
    [this.isWorking, this.wordsRead] = [false, 0];
  }

  /** `visible` is `null` for a thread that is not shown. */
  private async readBatch(thread: string, job: Job, visible: Range | null): Promise<void> {
    const distance = ({ source }: ToRead): number =>
      visible ? Math.max(0, source.start - visible.end, 4 * (visible.start - source.end)) : source.start;
    const batch = takeBatch(
      job.queue.sort((a, b) => distance(a) - distance(b)),
      BATCH_WORDS,
    );
    try {
      job.undelivered += await this.reader.read(batch, job.cache);
    } catch (error) {
      this.faults.set(thread, error);
      job.queue = [];
    }
    if (this.jobs.get(thread) !== job) return;
    this.wordsRead += batch.reduce((sum, { words }) => sum + words, 0);
    // A check that ran meanwhile has asked for this batch again.
    job.queue = job.queue.filter(({ key }) => !batch.some((read) => read.key === key));
    const isInSight = (sentence: ToRead): boolean => distance(sentence) === 0;
    const isDue =
      (batch.some(isInSight) && !job.queue.some(isInSight)) ||
      performance.now() - job.deliveredAt > DELIVER_EVERY_MS;
    if (job.queue.length === 0) this.forget(thread);
    else if (!visible || !isDue || job.undelivered === 0) return;
    [job.deliveredAt, job.undelivered] = [performance.now(), 0];
    // The thread may be busy for a while, or gone. Its notes still say what is unread.
    void this.deliver(thread, this.attention?.thread === thread ? this.attention.chosen : undefined).catch(
      () => undefined,
    );
  }
}
