import { hashOf } from '../../store/hash.ts';
import { modelOf, untilStopped } from '../checking/setup.ts';
import type { FeedbackOutcome } from '../../feedback/outcome.ts';
import { type Choices, compose, decide, draftOf } from '../../document/choices.ts';
import { adoptChoices, type Contents, conversationOf } from '../threads/contents.ts';
import { withDraftEdits } from '../../document/own-edits.ts';
import type { Answered } from '../threads/records.ts';
import type { Run } from '../threads/run.ts';
import type { Request, ReviewState, StateUpdate } from './state.ts';

type Feedback = Extract<Request, { kind: 'feedback' }>;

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
  return decide(compose(seen.checked, edited), edited, statuses);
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
  if (command === 'run-code' && run.setup.isInApp && !run.setup.options.runCode) {
    const advice = 'Choose “Run the code” to see what would run, and to allow it.';
    return { ...outcome, command: null, reply: outcome.reply.replace('Running the code.', advice) };
  }
  return outcome;
}

function nextRequest({ approve, command, edits }: FeedbackOutcome): Request {
  if (approve) return { kind: 'save' };
  if (command === 'check-again') return { kind: 'read' };
  return { kind: command === 'run-code' || edits.length > 0 ? 'check' : 'html' };
}

async function understand(
  state: ReviewState,
  run: Run,
  request: Feedback,
  seen: Contents,
): Promise<FeedbackOutcome> {
  if (run.orders.dropFeedback) return { ...NOTHING, reply: 'Stopped: nothing was changed.' };
  const { store, thread, setup } = run;
  const { original, findings } = seen;
  const draft = draftOf(original, findings);
  const { flavour } = state.input;
  const { understandFeedback } = await import('../../feedback/understand.ts');
  const outcome = await understandFeedback({
    text: request.text,
    selection: request.selection,
    original,
    draft,
    flavour,
    findings,
    conversation: conversationOf(store, thread, state),
    passages: () =>
      untilStopped(
        setup.checkers.structure.call('passages', run.subject(draft, flavour).subject),
        setup.signal,
      ),
    model: await modelOf(setup),
  });
  setup.signal.throwIfAborted();
  return vetted(outcome, run, request.draft !== undefined && request.draft !== hashOf(draft));
}

/** Acts as a click does, and records in the same transaction that it has, so that a crash cannot make it act twice. */
async function carryOut(state: ReviewState, run: Run, request: Feedback): Promise<Answered> {
  const { store, thread } = run;
  const seen = run.contents(state);
  const outcome = await understand(state, run, request, seen);
  const { command, reply, unclear } = outcome;
  if (command === 'run-code') run.allowCode();
  return store.durably(() => {
    adoptChoices(store, thread, state);
    const before = run.contents(state).choices;
    if (command === 'undo' || command === 'redo') store.choices[command](thread);
    else store.choices.push(thread, chosen(seen, before, outcome));
    // What is approved is the draft that was seen, whatever has been clicked since.
    const choices = outcome.approve ? chosen(seen, seen.choices, outcome) : run.contents(state).choices;
    const answered: Answered = {
      round: state.control.round,
      exchange: { feedback: request.text, reply, unclear },
      next: nextRequest(outcome),
      choices: store.texts.put(thread, choices),
    };
    store.threads.update(thread, { answered });
    return answered;
  });
}

export async function applyFeedback(state: ReviewState, run: Run): Promise<StateUpdate> {
  const { store, thread } = run;
  const { request, round } = state.control;
  if (request.kind !== 'feedback') throw new Error('There is no feedback to apply.');
  const { answered } = store.threads.get(thread);
  const { exchange, next, choices } =
    answered?.round === round ? answered : await carryOut(state, run, request);
  const conversation = store.texts.put(thread, [...conversationOf(store, thread, state), exchange]);
  return { control: { request: next, choices, conversation } };
}
