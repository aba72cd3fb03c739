import { Worker } from 'node:worker_threads';
import { createBirpc, type BirpcReturn } from 'birpc';
import { messageOf, StetError } from '../document/stet-error.ts';
import { entryPath } from '../store/package-files.ts';
import type { Indexes } from './indexes.ts';

export type ArchiveJobs = Pick<Indexes, 'search' | 'advise' | 'close'>;

/** The indexes on a thread of their own, so that reading a blog holds up no check. It starts when it is needed. */
export class ArchiveWorker {
  private readonly home: string;
  private running: { worker: Worker; jobs: BirpcReturn<ArchiveJobs> } | undefined;
  private isClosed = false;

  constructor(home: string) {
    this.home = home;
  }

  get jobs(): Omit<ArchiveJobs, 'close'> {
    if (this.isClosed) throw new StetError('Stet is closing.');
    return (this.running ??= this.start()).jobs;
  }

  async close(): Promise<void> {
    const { running } = this;
    this.isClosed = true;
    await running?.jobs.close().catch(() => undefined);
    await running?.worker.terminate();
  }

  private start(): NonNullable<ArchiveWorker['running']> {
    const worker = new Worker(entryPath('src/archive/archive-worker.entry.ts'), {
      execArgv: [],
      workerData: this.home,
    });
    const jobs = createBirpc<ArchiveJobs>(
      {},
      {
        post: (message) => worker.postMessage(message),
        on: (receive) => void worker.on('message', receive),
        timeout: -1,
      },
    );
    const died = (reason: string): void => {
      if (this.running?.worker === worker) this.running = undefined;
      jobs.$close(new StetError(`The search of the blog stopped (${reason}).`));
    };
    worker.on('error', (error) => died(messageOf(error)));
    worker.on('exit', (code) => died(`exit code ${code}`));
    return { worker, jobs };
  }
}
