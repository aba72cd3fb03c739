import { randomUUID } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { Vocabulary } from '../../archive/vocabulary.ts';
import { hashOf } from '../../store/hash.ts';
import { resourcePath } from '../../store/package-files.ts';
import { NO_HOUSE_STYLE } from '../../document/house-style.ts';
import { CheckWorker, WORKER_ENTRY } from './check-worker.ts';
import { CloseReader } from './close-reader.ts';
import type { Subject } from './jobs.ts';

/** Names this build, so that no result outlives the code that made it. Sources change unseen, so they never match. */
function buildStamp(): string {
  if (WORKER_ENTRY.endsWith('.ts')) return randomUUID();
  return (
    hashOf(readFileSync(WORKER_ENTRY)) +
    hashOf(readFileSync(resourcePath('../package.json'))) +
    statSync(WORKER_ENTRY).mtimeMs
  );
}

/** The workers: one for words, one for code and the page, and the close read's. Each starts when first needed. */
export class Checkers {
  readonly words = new CheckWorker();
  readonly structure = new CheckWorker();
  readonly reader = new CloseReader(() => this.stamp);
  readonly vocabulary = new Vocabulary();
  private cachedStamp: string | undefined;

  get stamp(): string {
    return (this.cachedStamp ??= buildStamp());
  }

  /** Loads and exercises every checker on the sample. A fault is left for the first real check to report. */
  async warmUp(): Promise<void> {
    const sample: Subject = {
      text: readFileSync(resourcePath('sample/post.md'), 'utf8'),
      flavour: 'gfm',
      flavourChosen: false,
      style: NO_HOUSE_STYLE,
      site: { postPath: null, root: null, flavour: null },
    };
    await Promise.allSettled([
      this.words.call('warmUpProse'),
      this.words.call('checkText', sample),
      this.structure.call('checkCode', sample),
      this.structure.call('checkPage', sample),
    ]);
  }

  async close(): Promise<void> {
    await Promise.all([this.words.close(), this.structure.close(), this.reader.close()]);
  }
}
