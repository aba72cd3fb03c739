import { NO_CACHE } from '../../document/cache.ts';
import { checkCode } from '../checking/code-check.ts';
import type { Setup } from '../checking/setup.ts';
import { checkText } from '../checking/text-check.ts';
import type { Run } from '../threads/run.ts';
import { checkDraftPage } from './merge-steps.ts';
import type { ReviewState } from './state.ts';
import { editedPost } from './validate.ts';

/**
 * Sets the workers to check an edit while the graph is still resuming, so that its steps find their answers
 * waiting. The page is a guess, which holds unless the validators change the fixes. Only the offline checks
 * begin here, and only the steps report what goes wrong. A draft is soon replaced, so nothing is cached on disk.
 */
export function giveHeadStart(state: ReviewState, run: Run): void {
  const offline: Setup = {
    ...run.setup,
    options: { quick: run.setup.options.quick },
    cache: NO_CACHE,
    readLater: undefined,
  };
  const { subject } = editedPost(state, run);
  run.aside([checkText(offline, subject), checkCode(offline, subject), checkDraftPage(state, run, offline)]);
}
