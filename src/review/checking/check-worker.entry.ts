import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../document/stet-error.ts';
import type { Reply, Request } from './check-worker.ts';
import { jobs } from './jobs.ts';

async function answer({ id, job, args }: Request): Promise<Reply> {
  try {
    return { id, value: await (jobs[job] as (...values: unknown[]) => unknown)(...args) };
  } catch (error) {
    return { id, error: messageOf(error), trapped: error instanceof WebAssembly.RuntimeError };
  }
}

parentPort?.on('message', async (request: Request) => parentPort?.postMessage(await answer(request)));
