import { LRUCache } from 'lru-cache';
import type { CloseReadings } from '../../checks/prose/close/close-read.ts';
import type { Weighed } from '../../checks/prose/close/read.ts';
import type { ToRead } from '../../checks/prose/index.ts';
import type { Cache } from '../../document/cache.ts';
import { StetError } from '../../document/stet-error.ts';
import { isSetUp } from '../../language/model-files.ts';
import { modelPlaces } from '../../store/model-places.ts';
import { CheckWorker } from './check-worker.ts';

/** The model is there, but cannot be opened. Like a missing one, that is a note and no failed check. */
export class ModelUnusable extends StetError {}

/** Takes the sentences for one turn of the worker off the front of a queue. */
export function takeBatch(queue: ToRead[], words: number): ToRead[] {
  let left = words;
  const over = queue.findIndex((sentence) => (left -= sentence.words) < 0);
  return queue.splice(0, over < 0 ? queue.length : over + 1);
}

/** The close read's worker, and what it has read. A sentence is read once, wherever it moves to. */
export class CloseReader {
  private readonly worker = new CheckWorker({ isNative: true });
  private readonly recent = new LRUCache<string, Weighed[]>({ max: 50_000 });
  private readonly stamp: () => string;

  constructor(stamp: () => string) {
    this.stamp = stamp;
  }

  isSetUp(): boolean {
    return isSetUp(modelPlaces(), 'reader');
  }

  known(sentences: readonly ToRead[], cache: Cache): CloseReadings {
    const readings: CloseReadings = {};
    for (const { key } of sentences) {
      const reading = this.recent.get(key) ?? cache.get<Weighed[]>(this.nameOf(key));
      if (reading) this.recent.set(key, (readings[key] = reading));
    }
    return readings;
  }

  /** Gives how many edits were worth weighing. */
  async read(sentences: readonly ToRead[], cache: Cache): Promise<number> {
    const readings = await this.worker.call(
      'readClosely',
      sentences.map(({ request }) => request),
    );
    if (typeof readings === 'string') throw new ModelUnusable(readings);
    sentences.forEach(({ key }, at) => {
      this.recent.set(key, readings[at]);
      cache.set(this.nameOf(key), readings[at]);
    });
    return readings.flat().length;
  }

  close(): Promise<void> {
    return this.worker.close();
  }

  private nameOf(key: string): string {
    return `${this.stamp()} close ${key}`;
  }
}
