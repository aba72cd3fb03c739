/** Saying what to change, in plain words. */
import type { Range } from '../../document/finding.ts';
import type { ThreadView } from '../../document/thread.ts';

export interface FeedbackMethods {
  /** `selection` is a range of `original`. A plain approval saves; pass `draft` as for `save`. */
  feedback(input: { thread: string; text: string; selection?: Range; draft?: string }): Promise<ThreadView>;
}
