import { ModelFault } from './fault.ts';

const CONCURRENCY = 3;
/** After this many faults in a row the server is taken to be down. */
const PATIENCE = 4;

/**
 * Works through the chunks a few at a time, and gives back those that failed or were never sent, with why.
 * With `leadAlone`, the first goes by itself, so that a bad key or a refused parameter costs one request.
 */
export async function fanOut<T>(
  chunks: T[],
  leadAlone: boolean,
  work: (chunk: T) => Promise<void>,
): Promise<{ chunk: T; fault: ModelFault }[]> {
  const failed: { chunk: T; fault: ModelFault }[] = [];
  let next = 0;
  let inARow = 0;
  let givenUp: ModelFault | null = null;
  const step = async (): Promise<void> => {
    const chunk = chunks[next++] as T;
    if (givenUp) return void failed.push({ chunk, fault: givenUp });
    try {
      await work(chunk);
      inARow = 0;
    } catch (error) {
      if (!(error instanceof ModelFault)) {
        next = chunks.length;
        throw error;
      }
      failed.push({ chunk, fault: error });
      if (error.lasting || ++inARow >= PATIENCE) givenUp = error;
    }
  };
  const lane = async (): Promise<void> => {
    while (next < chunks.length) await step();
  };
  if (leadAlone && chunks.length > 0) await step();
  // Every lane ends before this does, so that nothing is written or reported afterwards.
  for (const result of await Promise.allSettled(Array.from({ length: CONCURRENCY }, lane))) {
    if (result.status === 'rejected') throw result.reason;
  }
  return failed;
}
