import { LANGUAGE_NAMES, type BlockResult } from '../../document/code-block.ts';
import type { Flag } from '../../document/finding.ts';
import { blockResults, notesOn } from './block-results.ts';
import { failureFlags, repairFlags, settleStaticFlags, stopFlag, warningFlags } from './findings.ts';
import type { ModelRepairs } from './model-repair.ts';
import { repairStep, staticChange } from './repair.ts';
import { staleOutputIn } from './stale-output.ts';
import type { Step } from './steps.ts';
import { breaksNothing, type Trial, type Trials } from './trials.ts';
import type { Verdict } from './verdicts.ts';

/** With this many excerpts, and names that the post never defines, its blocks are pieces of a larger program. */
const PIECES_FROM = 3;

/** Static fixes of steps that pass without them are run too: a new name may not exist in the libraries here. */
async function tryStaticFixes(trials: Trials, start: Trial): Promise<{ trial: Trial; harmful: Flag[] }> {
  const changes = trials.steps.flatMap((step) =>
    start.verdicts[step.id]?.kind === 'passed' ? (staticChange(step, start) ?? []) : [],
  );
  if (changes.length === 0 || !trials.hasTime) return { trial: start, harmful: [] };
  const all = await trials.run([...start.changes, ...changes], start);
  if (breaksNothing(start, all)) return { trial: all, harmful: [] };
  let trial = start;
  const harmful: Flag[] = [];
  for (const change of changes) {
    if (!trials.hasTime) break;
    const next = changes.length === 1 ? all : await trials.run([...trial.changes, change], trial);
    if (breaksNothing(trial, next)) trial = next;
    else harmful.push(...(change.from ?? []));
  }
  return { trial, harmful };
}

async function confirmedStaleOutput(text: string, trials: Trials, trial: Trial): Promise<Flag[]> {
  const staleIn = (each: Trial): Flag[] => staleOutputIn(text, trials.steps, each);
  const first = staleIn(trial);
  if (first.length === 0) return [];
  const again = new Set(staleIn(await trials.run(trial.changes, trial)).map((flag) => JSON.stringify(flag)));
  return first.filter((flag) => again.has(JSON.stringify(flag)));
}

const isWorthAModel = (verdict: Verdict | undefined): verdict is Verdict & { reason: string } =>
  verdict?.kind === 'cannot-run' &&
  /needs (?:a file|the package|a package|the network)|depends on/.test(verdict.reason);

/** Runs one language's blocks, repairs what fails, and says what it found. Its flags replace the steps' static ones. */
export async function runLanguage(
  text: string,
  trials: Trials,
  model: ModelRepairs,
): Promise<{ flags: Flag[]; notes: string[]; blocks: BlockResult[] }> {
  const { steps, runner } = trials;
  let trial = await trials.run([]);
  const { hadStrays } = trial;
  const verdicts: Verdict[] = [];
  const queries = new Map<Step, Flag[]>();
  const undefinedIn: Step[] = [];
  for (const step of steps) {
    const first = trial.verdicts[step.id] ?? { kind: 'skipped', reason: 'it holds no code' };
    verdicts.push(first);
    if (first.kind === 'stopped') queries.set(step, [stopFlag(step, first.stop, runner.limits)]);
    if (first.kind !== 'failed') continue;
    const repaired = await repairStep(text, trials, trial, step);
    trial = repaired.trial;
    const left = repaired.obstacle ?? trial.verdicts[step.id];
    if (left?.kind === 'cannot-run') verdicts[step.id] = left;
    if (left?.kind === 'stopped') queries.set(step, [stopFlag(step, left.stop, runner.limits)]);
    if (left?.kind !== 'failed') continue;
    const modelled = await model.repair(text, trials, trial, step, left);
    trial = modelled.trial;
    if (trial !== repaired.trial) continue;
    queries.set(step, failureFlags(trial, left, [...repaired.leads, ...modelled.leads]));
    if (left.error.unbound) undefinedIn.push(step);
  }
  const ranOutOfTime = !trials.hasTime;
  const excerpts = verdicts.filter(
    (verdict) => verdict.kind === 'skipped' && verdict.reason.includes('excerpt'),
  );
  for (const step of undefinedIn.length + excerpts.length >= PIECES_FROM ? undefinedIn : []) {
    queries.delete(step);
    verdicts[step.id] = { kind: 'cannot-run', reason: 'it uses names that the post never defines' };
  }

  const settled = await tryStaticFixes(trials, trial);
  trial = settled.trial;
  const flags = [
    ...settleStaticFlags(text, steps, trial, settled.harmful, runner.name),
    ...repairFlags(text, trial),
    ...new Map([...queries.values()].flat().map((flag) => [`${flag.start} ${flag.message}`, flag])).values(),
    ...(await confirmedStaleOutput(text, trials, trial)),
  ];
  flags.push(...warningFlags(steps, trial, [...flags, ...steps.flatMap((step) => step.staticFlags)]));
  for (const step of steps) {
    const verdict = verdicts[step.id];
    if (isWorthAModel(verdict))
      flags.push(...(await model.suggest(text, trials, trial, step, verdict.reason)));
  }

  const name = LANGUAGE_NAMES[steps[0]?.language ?? 'python'];
  const notes = notesOn(steps, verdicts);
  if (hadStrays) notes.push(`The ${name} code left a child process running, which Stet stopped.`);
  if (ranOutOfTime)
    notes.push(
      `Not every repair of the ${name} code was tried: that would have taken more than ${runner.limits.totalSeconds} seconds.`,
    );
  return { flags, notes, blocks: blockResults(steps, verdicts, trial, runner.limits) };
}
