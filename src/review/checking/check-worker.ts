import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../../document/stet-error.ts';
import { entryPath } from '../../store/package-files.ts';
import type { Jobs } from './jobs.ts';

export interface Request {
  id: number;
  job: keyof Jobs;
  args: unknown[];
}

/** After a trap, a WebAssembly module's memory cannot be trusted, so its worker is replaced. */
export type Reply = { id: number; value: unknown } | { id: number; error: string; trapped: boolean };

interface Waiting {
  request: Request;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

export const WORKER_ENTRY: string = entryPath('src/review/checking/check-worker.entry.ts');

/** Far above what the largest allowed post takes: a job that is silent for this long is stuck. */
const SILENCE_LIMIT_MS = 180_000;
const LEAVING_LIMIT_MS = 30_000;

/** A worker thread that starts when it is first needed, and again after it has died. */
export class CheckWorker {
  private worker: Worker | null = null;
  private readonly waiting = new Map<number, Waiting>();
  private nextId = 0;
  private watchdog: NodeJS.Timeout | undefined;
  private closed = false;
  private readonly isNative: boolean;

  /** To end a thread within ONNX Runtime's native code aborts the whole process, so such a worker ends itself. */
  constructor({ isNative = false } = {}) {
    this.isNative = isNative;
  }

  call<Job extends keyof Jobs>(
    job: Job,
    ...args: Parameters<Jobs[Job]>
  ): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    return new Promise((resolve, reject) => {
      if (this.closed) return reject(new Error('Stet is closing'));
      const request = { id: this.nextId++, job, args };
      this.waiting.set(request.id, { request, resolve: resolve as Waiting['resolve'], reject });
      this.send(request);
      if (this.waiting.size === 1) this.watch();
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const id of this.waiting.keys()) this.take(id)?.reject(new Error('Stet is closing'));
    await this.dismiss();
  }

  private send(request: Request): void {
    (this.worker ??= this.start()).postMessage(request);
  }

  private start(): Worker {
    // The host's own flags (a debugger's port, a test runner's loader) are not for the worker.
    const worker = new Worker(WORKER_ENTRY, {
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 48 },
    });
    const died = (reason: string): void => {
      if (this.worker === worker) this.replace(`the checker crashed (${reason})`);
    };
    worker.on('message', (reply: Reply) => {
      if (this.worker !== worker) return;
      if ('value' in reply) this.take(reply.id)?.resolve(reply.value);
      else if (reply.trapped) this.replace(`the checker crashed (${reply.error})`, reply.id);
      else this.take(reply.id)?.reject(new Error(reply.error));
    });
    worker.on('error', (error) => died(messageOf(error)));
    worker.on('exit', (code) => died(`exit code ${code}`));
    return worker;
  }

  /** The job that was running fails, and those that only waited behind it go to a new worker. */
  private replace(reason: string, culprit: number | undefined = this.waiting.keys().next().value): void {
    void this.dismiss();
    if (culprit !== undefined) this.take(culprit)?.reject(new Error(reason));
    for (const { request } of this.waiting.values()) this.send(request);
  }

  private async dismiss(): Promise<void> {
    const { worker } = this;
    this.worker = null;
    if (!worker) return;
    if (this.isNative && worker.threadId >= 0) {
      worker.postMessage('leave');
      await once(worker, 'exit', { signal: AbortSignal.timeout(LEAVING_LIMIT_MS) }).catch(() => undefined);
    }
    await worker.terminate();
  }

  private take(id: number): Waiting | undefined {
    const waiting = this.waiting.get(id);
    this.waiting.delete(id);
    this.watch();
    return waiting;
  }

  private watch(): void {
    clearTimeout(this.watchdog);
    if (this.waiting.size === 0) return;
    this.watchdog = setTimeout(() => this.replace('the checker stopped answering'), SILENCE_LIMIT_MS);
  }
}
