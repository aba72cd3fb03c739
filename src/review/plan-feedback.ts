/** Gives the reader of feedback what it cannot reach itself: the model, the style rules and the blog's config. */
import { draftOf } from '../document/choices.ts';
import type { Range } from '../document/finding.ts';
import { StetError } from '../document/stet-error.ts';
import type { Plan } from '../feedback/plan.ts';
import { configPathFor } from '../store/house-style.ts';
import { findSite } from '../store/site.ts';
import { writeHouseStyle } from '../store/write-house-style.ts';
import { modelOf, untilStopped } from './checking/setup.ts';
import { styleTools } from './checking/style-tools.ts';
import type { ReviewState } from './graph/state.ts';

import { type Contents, conversationOf } from './threads/contents.ts';
import type { Run } from './threads/run.ts';

export const NO_FOLDER =
  'This post is in no folder that Stet knows, so it has no house style to keep things in.';

export async function planFeedback(
  state: ReviewState,
  run: Run,
  { text, selection, isPreview }: { text: string; selection?: Range; isPreview?: boolean },
  { original, findings }: Contents,
): Promise<Plan> {
  const { store, thread, setup } = run;
  const draft = draftOf(original, findings);
  const { flavour } = state.input;
  const { understandFeedback } = await import('../feedback/understand.ts');
  return understandFeedback({
    text,
    selection,
    original,
    draft,
    flavour,
    findings,
    conversation: conversationOf(store, thread, state),
    isPreview,
    tools: styleTools(
      { call: (job, ...args) => untilStopped(setup.checkers.words.call(job, ...args), setup.signal) },
      run.subject(draft, flavour).subject,
    ),
    model: await modelOf(setup),
  });
}

/** Writes what the plan keeps for the blog. If that fails, the rest of the plan stands and the reply says why. */
export function keepStyle(state: ReviewState, run: Run, plan: Plan): Plan {
  if (!plan.keep) return plan;
  const { path } = run.store.threads.get(run.thread);
  try {
    if (path === null) throw new StetError(NO_FOLDER);
    const config = configPathFor(path, findSite(path).root);
    writeHouseStyle(config, plan.keep);
    run.survey(run.basis(state).original);
    return { ...plan, reply: `${plan.reply} Kept in ${config}.` };
  } catch (error) {
    if (!(error instanceof StetError)) throw error;
    return { ...plan, keep: null, unclear: true, reply: `${plan.reply} ${error.message}` };
  }
}
