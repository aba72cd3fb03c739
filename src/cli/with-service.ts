import type { ReviewService } from '../service/contract.ts';
import { createHost } from '../service/create-host.ts';
import { showProgress, tell } from './print/output.ts';
import { beforeInterruptedExit } from './shutdown.ts';

/** Runs one command against the store, and closes it whatever happens. */
export async function withService<T>(work: (service: ReviewService) => Promise<T>): Promise<T> {
  const host = await createHost({ onNotice: tell });
  const withdraw = beforeInterruptedExit(() => host.close());
  host.subscribe({
    threadChanged: ({ name, status }) => status === 'running' && showProgress(`Reviewing ${name}`),
    threadRemoved: () => undefined,
    launched: () => undefined,
  });
  try {
    return await work(host.service);
  } finally {
    await host.close();
    withdraw();
  }
}
