/** The two branches. They check the original with the reviewer's own edits, so that those are checked too. */
import { applyEdits, DraftMap } from '../../document/edits.ts';
import { type CheckResult, combineResults } from '../../document/finding.ts';
import { foldFlags } from '../../document/fold.ts';
import { placedInEdits } from '../../document/own-edits.ts';
import { hashOf } from '../../store/hash.ts';
import { checkCode, type CodeResult } from '../checking/code-check.ts';
import type { Subject } from '../checking/jobs.ts';
import { untilStopped } from '../checking/setup.ts';
import { checkText } from '../checking/text-check.ts';
import { standingEdits, statusOf, tieTo } from '../../document/choices.ts';
import type { Run } from '../threads/run.ts';
import type { Checked, CheckedCode, ReviewState, StateUpdate } from './state.ts';

interface Edited {
  subject: Subject;
  remarks: CheckResult;
  map: DraftMap;
  toOriginal(result: CheckResult): Checked;
}

export function editedPost(state: ReviewState, run: Run): Edited {
  const { original, choices } = run.basis(state);
  const edits = standingEdits(choices);
  const text = applyEdits(original, edits);
  const map = new DraftMap(edits);
  return {
    ...run.subject(text, state.input.flavour),
    map,
    toOriginal: ({ flags, notes, failures }) => ({
      flags: tieTo(edits, foldFlags(text, map, placedInEdits(text, map, flags))),
      notes,
      failures,
    }),
  };
}

/**
 * What is extracted stays in the worker that will validate it, and is in no checkpoint: a validator that finds none
 * extracts it itself. So a fault here shows again there, where it is reported and the other branch goes on.
 */
async function extracted(run: Run, work: Promise<void>): Promise<StateUpdate> {
  await untilStopped(
    work.catch(() => undefined),
    run.setup.signal,
  );
  return {};
}

export function extractText(state: ReviewState, run: Run): Promise<StateUpdate> {
  return extracted(run, run.setup.checkers.words.call('extractText', editedPost(state, run).subject));
}

export function extractCode(state: ReviewState, run: Run): Promise<StateUpdate> {
  return extracted(run, run.setup.checkers.structure.call('extractCode', editedPost(state, run).subject));
}

export async function validateText(state: ReviewState, run: Run): Promise<StateUpdate> {
  const { subject, remarks, toOriginal } = editedPost(state, run);
  const result = await checkText(run.setup, subject, (early) => run.showEarly({ text: toOriginal(early) }));
  const text = { ...toOriginal(combineResults([remarks, result])), isUnread: result.isUnread };
  run.showEarly({ text });
  run.noteFailures('validateText', text);
  return { findings: { text: run.store.texts.put(run.thread, text) } };
}

/** Names a post's code by what it says, wherever in the post it stands. */
export async function codeKey(run: Run, subject: Subject): Promise<string> {
  const { blocks } = await run.setup.checkers.structure.call('codeBlocks', subject);
  return hashOf(
    JSON.stringify([subject.flavour, blocks.map(({ start, end }) => subject.text.slice(start, end))]),
  );
}

export async function validateCode(state: ReviewState, run: Run): Promise<StateUpdate> {
  const { store, thread, setup } = run;
  const { subject, map, toOriginal } = editedPost(state, run);
  const before = state.findings.code && store.texts.get(thread, state.findings.code);
  const key = before?.ran || setup.options.runCode ? await codeKey(run, subject).catch(() => null) : null;
  const isSameCode = key !== null && before?.ran === key;
  // The reviewer allowed this very code to run, so if that run broke, a retry needs no new consent.
  const isRetry = isSameCode && run.orders.retry && Boolean(before.failures?.length);
  if (isSameCode && !isRetry && !run.orders.runCode) return {};

  // A folder's trust does not reach what someone else has proposed, until the reviewer accepts it.
  const { choices } = run.basis(state);
  const isUnvetted = choices.edits.some(
    ({ id, source }) => source === 'author' && statusOf(choices, id) === 'proposed',
  );
  const runCode = run.orders.runCode || (setup.options.runCode && !isUnvetted) || isRetry;
  const place = (result: CodeResult): CheckedCode => ({
    ...toOriginal(result),
    runnable: result.runnable,
    blocks: result.blocks.map((block) => ({ ...block, ...map.toOriginal(block) })),
    ran: runCode ? key : null,
  });
  const allowed = { ...setup, options: { ...setup.options, runCode } };
  const code = place(await checkCode(allowed, subject, (early) => run.showEarly({ code: place(early) })));
  run.showEarly({ code });
  run.noteFailures('validateCode', code);
  return { findings: { code: store.texts.put(thread, code) } };
}
