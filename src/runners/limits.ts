import type { Limits } from '../document/code/run.ts';

export const LIMITS: Limits = {
  seconds: 20,
  outputBytes: 1_000_000,
  memoryMegabytes: 2048,
  diskMegabytes: 1024,
  totalSeconds: 240,
};

/** How the warden's exit code says why it ended the code. */
export const WARDEN_EXIT = { ended: 0, crashed: 70, memory: 71, disk: 72, strays: 73 } as const;
