/** Ends the process in good order on a signal, or when the launcher has gone. */
import { constants } from 'node:os';

/** How long workers and a post's processes get to end. */
const GRACE_MILLISECONDS = 3000;

const controller = new AbortController();
const tasks = new Set<() => Promise<unknown>>();

export const interruption: AbortSignal = controller.signal;

/** Has an interruption wait for this task. Returns a function that withdraws it. */
export function beforeInterruptedExit(task: () => Promise<unknown>): () => void {
  tasks.add(task);
  return () => tasks.delete(task);
}

async function stop(signal: NodeJS.Signals): Promise<void> {
  // Ctrl+C comes twice: from the terminal, and passed on by the launcher.
  if (interruption.aborted) return;
  const tidied = Promise.allSettled([...tasks].map((task) => task()));
  controller.abort();
  await Promise.race([tidied, new Promise((resolve) => setTimeout(resolve, GRACE_MILLISECONDS))]);
  process.exit(128 + constants.signals[signal]);
}

export function watchForInterruption(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => void stop(signal));
  if (!process.send) return;
  process.on('disconnect', () => void stop('SIGHUP'));
  process.channel?.unref();
  if (!process.connected) void stop('SIGHUP');
}
