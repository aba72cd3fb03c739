import { randomUUID } from 'node:crypto';
import { hashOf } from '../../store/hash.ts';
import { modelOf, untilStopped } from '../checking/setup.ts';
import type { Exchange } from '../contract.ts';
import { type FeedbackOutcome, understandFeedback } from '../feedback/understand.ts';
import { type Choices, compose, decide, draftOf } from '../threads/choices.ts';
import { type Contents, conversationOf } from '../threads/contents.ts';
import { withDraftEdits } from '../threads/own-edits.ts';
import type { Run } from '../threads/run.ts';
import type { Request, ReviewState, StateUpdate } from './state.ts';

const NOTHING: Omit<FeedbackOutcome, 'reply'> = {
  approve: false,
  statuses: {},
  edits: [],
  command: null,
  unclear: true,
  notes: [],
};

/** The outcome speaks of the draft as it was `seen`. A click that was made meanwhile is kept. */
function chosen(seen: Contents, now: Choices, { edits, statuses }: FeedbackOutcome): Choices {
  const edited = withDraftEdits(seen.original, seen.findings, now, edits);
  return decide(seen.original, compose(seen.original, seen.checked, edited), edited, statuses);
}

/** Overrules an outcome that cannot be carried out as it says. */
function vetted(outcome: FeedbackOutcome, run: Run, isStale: boolean): FeedbackOutcome {
  const { command } = outcome;
  const { canUndo, canRedo } = run.store.choices.reach(run.thread);
  if (outcome.approve && isStale) {
    return {
      ...NOTHING,
      reply: 'The draft changed since you last saw it, so nothing was saved. Look it over first.',
    };
  }
  if ((command === 'undo' && !canUndo) || (command === 'redo' && !canRedo)) {
    return { ...NOTHING, reply: `There is nothing to ${command}.` };
  }
  if (command === 'run-code' && run.isInApp && !run.setup.options.runCode) {
    return {
      ...outcome,
      command: null,
      reply: 'Choose “Run the code” to see what would run, and to allow it.',
    };
  }
  return outcome;
}

function nextRequest({ approve, command, edits }: FeedbackOutcome): Request {
  if (approve) return { kind: 'save' };
  if (command === 'check-again') return { kind: 'read' };
  return { kind: command === 'run-code' || edits.length > 0 ? 'check' : 'html' };
}

export async function applyFeedback(state: ReviewState, run: Run): Promise<StateUpdate> {
  const { store, thread, setup } = run;
  const { request } = state.control;
  if (request.kind !== 'feedback') throw new Error('There is no feedback to apply.');
  const seen = run.contents(state);
  const { original, findings } = seen;
  const draft = draftOf(original, findings);
  const conversation = conversationOf(store, thread, state);
  const { flavour } = state.input;
  const { subject } = run.subject(draft, flavour);

  const understood = run.orders.dropFeedback
    ? { ...NOTHING, reply: 'Stopped: nothing was changed.' }
    : await understandFeedback({
        text: request.text,
        selection: request.selection,
        original,
        draft,
        flavour,
        findings,
        conversation,
        passages: () => untilStopped(setup.checkers.structure.call('passages', subject), setup.signal),
        model: await modelOf(setup),
      });
  setup.signal.throwIfAborted();
  const outcome = vetted(understood, run, request.draft !== undefined && request.draft !== hashOf(draft));
  const { command, reply, unclear } = outcome;
  if (command === 'undo' || command === 'redo') store.choices[command](thread);
  if (command === 'run-code') run.allowCode();

  const now = outcome.approve ? seen.choices : run.contents(state).choices;
  const changesChoices = outcome.edits.length > 0 || Object.keys(outcome.statuses).length > 0;
  const choices = changesChoices ? chosen(seen, now, outcome) : now;
  const exchange: Exchange = { feedback: request.text, reply, unclear };
  return {
    control: {
      request: nextRequest(outcome),
      choices: store.texts.put(thread, choices),
      epoch: changesChoices ? randomUUID() : state.control.epoch,
      conversation: store.texts.put(thread, [...conversation, exchange]),
    },
  };
}
