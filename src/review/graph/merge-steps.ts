import { checkPage, type PageFindings } from '../checking/page-check.ts';
import type { Setup } from '../checking/setup.ts';
import { compose, fixesIn, keepDecided, standingEdits, statusOf, tieTo } from '../../document/choices.ts';
import { mergeChecked, resultsOf } from '../threads/contents.ts';
import type { Run } from '../threads/run.ts';
import type { ReviewState, StateUpdate } from './state.ts';

export async function mergeFixes(state: ReviewState, run: Run): Promise<StateUpdate> {
  const { store, thread } = run;
  const { original, choices } = run.basis(state);
  return {
    findings: {
      merged: store.texts.put(
        thread,
        mergeChecked(original, resultsOf(store, thread, state), choices, run.orders.hold),
      ),
    },
  };
}

/** The page's earlier fixes are left out of the draft, and so found afresh, unless the reviewer accepted them. */
export function checkDraftPage(state: ReviewState, run: Run, setup: Setup): Promise<PageFindings> {
  const { original, choices } = run.basis(state);
  const { merged, page } = resultsOf(run.store, run.thread, state);
  const accepted = page.flags.filter(({ id }) => statusOf(choices, id) === 'accepted');
  const fixes = fixesIn(compose([...merged, ...accepted], choices));
  const { subject } = run.subject(original, state.input.flavour);
  return checkPage(setup, subject, fixes, (id) => statusOf(choices, id) === 'rejected');
}

export async function checkHtml(state: ReviewState, run: Run): Promise<StateUpdate> {
  const { store, thread } = run;
  const { choices } = run.basis(state);
  const { merged, page: before } = resultsOf(store, thread, state);
  const found = await checkDraftPage(state, run, run.setup);
  const flags = keepDecided(tieTo(standingEdits(choices), found.flags), before.flags, choices);
  run.noteFailures('checkHtml', found);
  return {
    findings: { page: store.texts.put(thread, { ...found, flags }) },
    control: { choices: store.texts.put(thread, choices) },
    output: { changes: fixesIn(compose([...merged, ...flags], choices)).length },
  };
}
