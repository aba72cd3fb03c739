import { setFlagsFromString } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../document/stet-error.ts';
import type { Reply, Request } from './check-worker.ts';
import { jobs } from './jobs.ts';

// By default V8 soon optimises two huge tables of Ruff's, which takes seconds of a core and 300 MB, and which a
// process must wait for before it can exit. With this, only WebAssembly that really is hot is optimised.
setFlagsFromString('--wasm-tiering-budget=2000000000');
// So too with JavaScript: most of what V8's slowest compiler would take on is done with before that has paid.
setFlagsFromString('--invocation-count-for-turbofan=30000');

async function answer({ id, job, args }: Request): Promise<Reply> {
  try {
    return { id, value: await (jobs[job] as (...values: unknown[]) => unknown)(...args) };
  } catch (error) {
    return { id, error: messageOf(error), trapped: error instanceof WebAssembly.RuntimeError };
  }
}

parentPort?.on('message', async (request: Request | 'leave') => {
  // In a worker this ends the thread alone.
  if (request === 'leave') process.exit();
  parentPort?.postMessage(await answer(request));
});
