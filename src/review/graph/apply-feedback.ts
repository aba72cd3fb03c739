/** Feedback flows one way: a message becomes a plan, the plan new choices, and the choices the draft. */
import { type Choices, compose, decide, draftOf } from '../../document/choices.ts';
import { effectOf } from '../../document/effect.ts';
import { withDraftEdits } from '../../document/own-edits.ts';
import type { Plan } from '../../feedback/plan.ts';
import { hashOf } from '../../store/hash.ts';
import { keepStyle, planFeedback } from '../plan-feedback.ts';
import { addComment } from '../threads/comments.ts';
import { adoptChoices, type Contents, saidIn } from '../threads/contents.ts';
import type { Answered } from '../threads/records.ts';
import type { Run } from '../threads/run.ts';
import type { Request, ReviewState, Said, StateUpdate } from './state.ts';

type Feedback = Extract<Request, { kind: 'feedback' }>;

function onlyReply(reply: string): Plan {
  const nothing = { statuses: {}, edits: [], comments: [], offers: [], notes: [], keep: null, command: null };
  return { ...nothing, approve: false, withdraws: false, unclear: true, reply };
}

/** Overrules a plan that cannot be carried out as it says. */
function vetted(plan: Plan, run: Run, isStale: boolean, last: Said | undefined): Plan {
  const { command } = plan;
  // Comments are not among the steps, so an undo would pass over them and take back something older.
  if (command === 'undo' && !last?.effect && withdrawn(run, last).length > 0)
    return { ...plan, command: null, withdraws: true, reply: 'Took the comment back.' };
  const { canUndo, canRedo } = run.store.choices.reach(run.thread);
  if (plan.approve && isStale)
    return onlyReply('The draft changed since you last saw it, so nothing was saved. Look it over first.');
  if ((command === 'undo' && !canUndo) || (command === 'redo' && !canRedo))
    return onlyReply(`There is nothing to ${command}.`);
  if (command === 'run-code' && run.setup.isInApp && !run.setup.options.runCode) {
    const advice = 'Choose “Run the code” to see what would run, and to allow it.';
    return { ...plan, command: null, reply: plan.reply.replace('Running the code.', advice) };
  }
  return plan;
}

async function planOf(state: ReviewState, run: Run, request: Feedback, seen: Contents): Promise<Plan> {
  if (run.orders.dropFeedback) return onlyReply('Stopped: nothing was changed.');
  const plan = await planFeedback(state, run, request, seen);
  run.setup.signal.throwIfAborted();
  const isStale =
    request.draft !== undefined && request.draft !== hashOf(draftOf(seen.original, seen.findings));
  return keepStyle(state, run, vetted(plan, run, isStale, saidIn(run.store, run.thread, state).at(-1)));
}

/** The plan speaks of the draft as it was `seen`. A click that was made meanwhile is kept. */
function choicesBy({ edits, statuses }: Plan, seen: Contents, now: Choices): Choices {
  const edited = withDraftEdits(seen.original, seen.findings, now, edits);
  return decide(compose(seen.checked, edited), edited, statuses);
}

/** The comments that go when a message is taken back. One that has been answered stays. */
function withdrawn({ store, thread }: Run, said: Said | undefined): string[] {
  return store.comments
    .all(thread)
    .flatMap(({ id, replies }) => (said?.left?.includes(id) && replies.length === 0 ? id : []));
}

function nextRequest({ approve, command, edits, keep }: Plan): Request {
  if (approve) return { kind: 'save' };
  if (command === 'check-again') return { kind: 'read' };
  return { kind: command === 'run-code' || edits.length > 0 || keep !== null ? 'check' : 'html' };
}

/** Acts as a click does, and records in the same transaction that it has, so that a crash cannot make it act twice. */
async function carryOut(state: ReviewState, run: Run, request: Feedback): Promise<Answered> {
  const { store, thread } = run;
  const seen = run.contents(state);
  const plan = await planOf(state, run, request, seen);
  const { command, reply, unclear, offers, comments } = plan;
  if (command === 'run-code') run.allowCode();
  return store.durably(() => {
    adoptChoices(store, thread, state);
    const before = run.basis(state).choices;
    const isStep = command === 'undo' || command === 'redo';
    if (isStep) store.choices[command](thread);
    else store.choices.push(thread, choicesBy(plan, seen, before));
    if (plan.withdraws || command === 'undo')
      for (const id of withdrawn(run, saidIn(store, thread, state).at(-1))) store.comments.remove(thread, id);
    const left = comments.map((comment) => addComment(store, thread, comment));
    // What is approved is the draft that was seen, whatever has been clicked since.
    const choices = plan.approve ? choicesBy(plan, seen, seen.choices) : run.basis(state).choices;
    const effect = isStep || plan.approve || plan.keep ? undefined : effectOf(before, choices);
    const answered: Answered = {
      round: state.control.round,
      exchange: {
        feedback: request.text,
        reply,
        unclear,
        effect,
        ...(offers.length > 0 && { offers }),
        ...(left.length > 0 && { left }),
      },
      next: nextRequest(plan),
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
  const conversation = store.texts.put(thread, [...saidIn(store, thread, state), exchange]);
  return { control: { request: next, choices, conversation } };
}
