export const EXIT = {
  ok: 0,
  /** There are findings, the post was not saved, or the record does not hold. */
  no: 1,
  /** Bad input, or a file or a check that failed. */
  failed: 2,
} as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];
