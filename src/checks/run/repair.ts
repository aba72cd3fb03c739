import { fromPostEdit, toPostEdit } from '../../document/code/snippet.ts';
import { collide, DraftMap, editsBetween } from '../../document/edits.ts';
import { isFix, type Edit } from '../../document/finding.ts';
import { atDefinition, candidatesFor, type Candidate } from './candidates.ts';
import { compareOutput } from './compare-output.ts';
import { describeError, inBrief } from './describe-error.ts';
import { namesOf } from './names.ts';
import type { Step } from './steps.ts';
import { breaksNothing, editsOf, succeeded, type Change, type Trial, type Trials } from './trials.ts';
import type { Failure, Verdict } from './verdicts.ts';

/** How many slips in one step are mended one after another. */
const MAX_DEPTH = 4;

export interface Repaired {
  trial: Trial;
  /** Edits to the failing step's code that helped but are not proven, or that passed equally well. */
  leads: Edit[][];
  /** Why the step cannot run here, where that showed only once a likely import was added. */
  obstacle?: Verdict;
}

/** The static fixes of a step that a trial does not have yet. */
export function staticChange(step: Step, trial: Trial): Change | null {
  if (trial.changes.some((change) => change.step === step && change.from)) return null;
  const taken = editsOf(trial.changes, step);
  const change: Required<Pick<Change, 'step' | 'edits' | 'from'>> = { step, edits: [], from: [] };
  for (const flag of step.staticFlags.filter(isFix)) {
    const edit = fromPostEdit(step.cell.code, flag);
    if (!edit || [...taken, ...change.edits].some((other) => collide(edit, other))) continue;
    change.edits.push(edit);
    change.from.push(flag);
  }
  return change.edits.length > 0 ? change : null;
}

/** Edits to a step's code as it was run, as a change to the post's; `null` if the post cannot take them. */
export function changeOf(text: string, trial: Trial, step: Step, edits: Edit[]): Change | null {
  const taken = editsOf(trial.changes, step);
  const map = new DraftMap(taken);
  const mapped = edits.map((edit) => ({ ...edit, ...map.toOriginal(edit) }));
  const fits = (edit: Edit, index: number): boolean =>
    ![...taken, ...mapped.slice(0, index)].some((other) => collide(edit, other)) &&
    toPostEdit(text, step.cell.code, edit) !== null;
  return mapped.length > 0 && mapped.every(fits) ? { step, edits: mapped } : null;
}

function gotFurther(before: Failure, after: Verdict | undefined): boolean {
  if (after?.kind !== 'failed') return after?.kind !== 'stopped';
  const lineIn = (failure: Failure): number => failure.error.places[0]?.line ?? 0;
  if (before.error.unparsed || after.error.unparsed) return !after.error.unparsed;
  return (
    after.error.message !== before.error.message &&
    (lineIn(after) > lineIn(before) || after.error.name !== undefined)
  );
}

/** The guess that came with a syntax query. */
function syntaxGuesses(step: Step, trial: Trial): Candidate[] {
  const map = new DraftMap(editsOf(trial.changes, step));
  return step.staticFlags.flatMap((flag) => {
    const [replacement] = flag.alternatives ?? [];
    const edit = replacement === undefined ? null : fromPostEdit(step.cell.code, { ...flag, replacement });
    if (!edit) return [];
    const edits = editsBetween(step.cell.code.text.slice(edit.start, edit.end), edit.replacement).map(
      (each) => ({
        ...each,
        ...map.toDraft({ start: edit.start + each.start, end: edit.start + each.end }),
      }),
    );
    return [{ rank: 0, reason: 'Written this way it runs.', edits }];
  });
}

function ownNames(trial: Trial, step: Step): Set<string> {
  const codes = trial.codes.slice(0, step.id + 1);
  const parameters = codes.flatMap(
    (code) => code.match(/\b(?:def|function|lambda)\b.{0,200}|\([^()\n]{0,200}\) ?=>/g) ?? [],
  );
  const written = codes.flatMap((code) => [...namesOf(code, step.language).writes.keys()]);
  return new Set([...written, ...parameters.flatMap((text) => text.split(/\W+/))]);
}

function showsWhatThePostDoes(step: Step, trial: Trial): boolean {
  const run = trial.runs.get(step.id);
  return step.cell.shown !== null && run !== undefined && compareOutput(step.cell.shown.text, run) === null;
}

async function search(
  text: string,
  trials: Trials,
  trial: Trial,
  step: Step,
  depth: number,
): Promise<Repaired> {
  const failure = trial.verdicts[step.id];
  if (failure?.kind !== 'failed' || depth >= MAX_DEPTH) return { trial, leads: [] };
  const { at, error } = failure;
  const candidates = error.unparsed
    ? syntaxGuesses(at, trial)
    : candidatesFor(trial.codes[at.id] ?? '', failure, trials.knowledge, ownNames(trial, step))
        .map((candidate) =>
          atDefinition(candidate, failure, trials.knowledge.isWord, text, trials.steps, trial.codes),
        )
        .toSorted((a, b) => a.rank - b.rank);
  const winners: { candidate: Candidate; trial: Trial }[] = [];
  const leads: Edit[][] = [];
  for (const candidate of candidates) {
    if (!trials.hasTime || (winners[0] && candidate.rank > winners[0].candidate.rank)) break;
    const change = changeOf(text, trial, candidate.step ?? at, candidate.edits);
    if (!change) continue;
    const message = `This fails when it is run (${inBrief(describeError(error))}). ${candidate.reason}`;
    const next = await trials.run([...trial.changes, { ...change, message, cures: step }], trial);
    const verdict = next.verdicts[step.id];
    if (!breaksNothing(trial, next) || !gotFurther(failure, verdict)) continue;
    const isImport = candidate.edits.every(({ start, end }) => start === end) && error.unbound;
    if (isImport && verdict?.kind === 'cannot-run') return { trial, leads: [], obstacle: verdict };
    const { trial: last } = await search(text, trials, next, step, depth + 1);
    if (last.verdicts[step.id]?.kind === 'passed') winners.push({ candidate, trial: last });
    else if (!isImport && !candidate.step) leads.push(candidate.edits);
  }
  const matching = winners.filter((winner) => showsWhatThePostDoes(step, winner.trial));
  const best = matching.length > 0 ? matching : winners;
  if (best[0] && best.length === 1 && !best[0].candidate.isGuess) return { trial: best[0].trial, leads: [] };
  return {
    trial,
    leads:
      best.length > 0 ? best.flatMap(({ candidate }) => (candidate.step ? [] : [candidate.edits])) : leads,
  };
}

/** Tries the static fixes, then the candidates. A guess is kept only if the step then passes, and nothing else breaks. */
export async function repairStep(text: string, trials: Trials, start: Trial, step: Step): Promise<Repaired> {
  let trial = start;
  for (let round = 0; round < MAX_DEPTH && trials.hasTime; round++) {
    const failure = trial.verdicts[step.id];
    const change =
      failure?.kind === 'failed' ? (staticChange(failure.at, trial) ?? staticChange(step, trial)) : null;
    if (!change || failure?.kind !== 'failed') break;
    const next = await trials.run([...trial.changes, change], trial);
    const verdict = next.verdicts[step.id];
    const isSame =
      verdict?.kind === 'failed' &&
      verdict.error.message === failure.error.message &&
      !verdict.error.unparsed;
    if (!breaksNothing(trial, next) || isSame) break;
    trial = next;
  }
  return succeeded(trial.verdicts[step.id]) ? { trial, leads: [] } : search(text, trials, trial, step, 0);
}
