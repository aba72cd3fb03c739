export interface Limits {
  /** For each cell. */
  seconds: number;
  outputBytes: number;
  /** For the interpreter and all that it starts. */
  memoryMegabytes: number;
  diskMegabytes: number;
  /** After this long on one language of one post, no further repair is tried. */
  totalSeconds: number;
}

export const LIMITS: Limits = {
  seconds: 20,
  outputBytes: 1_000_000,
  memoryMegabytes: 2048,
  diskMegabytes: 1024,
  totalSeconds: 240,
};

/** How the warden's exit code says why it ended the code. */
export const WARDEN_EXIT = { ended: 0, crashed: 70, memory: 71, disk: 72, strays: 73 } as const;

export type Stop = 'time' | 'output' | 'memory' | 'disk' | 'crash';

/** The end of a sentence that starts "This block". */
export function explainStop(stop: Stop, limits: Limits): string {
  switch (stop) {
    case 'time':
      return `was stopped because it was still running after ${limits.seconds} seconds`;
    case 'output':
      return `was stopped because it printed more than ${limits.outputBytes / 1_000_000} MB of output`;
    case 'memory':
      return `was stopped because it took more than ${limits.memoryMegabytes} MB of memory`;
    case 'disk':
      return `was stopped because it wrote more than ${limits.diskMegabytes} MB of files`;
    case 'crash':
      return 'ended the interpreter before it was done';
  }
}
