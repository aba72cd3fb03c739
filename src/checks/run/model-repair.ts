import { LANGUAGE_NAMES, type ProposeRepair, type RepairRequest } from '../../document/code-block.ts';
import { RUN_RULES } from '../../document/code/run-rules.ts';
import { toPostEdit } from '../../document/code/snippet.ts';
import { applyEdits, collide } from '../../document/edits.ts';
import type { Edit, Flag } from '../../document/finding.ts';
import { messageOf } from '../../document/stet-error.ts';
import { describeError, explainStop, inBrief } from './describe-error.ts';
import { changeOf, type Repaired } from './repair.ts';
import { isPlainSlip, type IsWord } from './slip.ts';
import type { Step } from './steps.ts';
import { breaksNothing, type Trial, type Trials } from './trials.ts';
import type { Failure } from './verdicts.ts';

const MAX_TRIES = 3;
const MAX_UNRUNNABLE_BLOCKS = 12;

function withLine({ error, line, at }: Failure, trial: Trial): string {
  return `${describeError(error)}\nAt line ${line}: ${trial.codes[at.id]?.split('\n')[line - 1]?.trim() ?? ''}`;
}

/** A model can make any undefined name run, by taking another or by inventing its value. */
function guessesAtName({ error }: Failure, edits: Edit[], code: string, isWord: IsWord): boolean {
  if (!error.unbound) return false;
  const namesIn = (text: string): string[] => text.match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? [];
  const mended = applyEdits(code, edits);
  const imports = mended.split('\n').filter((line) => /\b(?:import|require|library)\b/.test(line));
  if (imports.some((line) => !code.includes(line))) return false;
  const names = namesIn(mended);
  return names.includes(error.name ?? '') || !names.some((name) => isPlainSlip(error, name, isWord));
}

/** Asks a model for repairs, and believes only what a run shows. After one fault it asks no more. */
export class ModelRepairs {
  readonly failures: string[] = [];
  private readonly propose: ProposeRepair | undefined;
  private readonly signal: AbortSignal;
  private unrunnableAsked = 0;

  constructor(propose: ProposeRepair | undefined, signal: AbortSignal) {
    this.propose = propose;
    this.signal = signal;
  }

  private async ask(request: RepairRequest): Promise<{ edits: Edit[]; reason: string } | null> {
    if (!this.propose || this.failures.length > 0) return null;
    try {
      const reply = await this.propose(request);
      // Throws on edits that overlap or leave the code.
      if (reply) applyEdits(request.code, reply.edits);
      return reply;
    } catch (error) {
      this.signal.throwIfAborted();
      this.failures.push(`No code repair came from the model: ${messageOf(error)}`);
      return null;
    }
  }

  private request(trials: Trials, trial: Trial, step: Step, error: string): RepairRequest {
    const libraries = new Set([...trial.runs.values()].flatMap((run) => run.versions ?? []));
    const versions = [trials.runner.name, ...libraries].join(', ');
    return {
      language: LANGUAGE_NAMES[step.language],
      code: trial.codes[step.id] ?? '',
      error,
      versions,
      attempts: [],
      unrunnable: false,
    };
  }

  /** The trial with the model's repair, or the same trial if none of its tries passed or the repair is a guess. */
  async repair(text: string, trials: Trials, trial: Trial, step: Step, failure: Failure): Promise<Repaired> {
    const { at } = failure;
    const request = this.request(trials, trial, at, withLine(failure, trial));
    const attempts: RepairRequest['attempts'] = [];
    while (attempts.length < MAX_TRIES && trials.hasTime) {
      const reply = await this.ask({ ...request, attempts: [...attempts] });
      if (!reply) break;
      const code = applyEdits(request.code, reply.edits);
      const change = changeOf(text, trial, at, reply.edits);
      if (!change) {
        attempts.push({
          code,
          error: 'This edit cannot be made in the post. Change less, within single lines.',
        });
        continue;
      }
      const message = `This fails when it is run (${inBrief(describeError(failure.error))}). A model proposed this repair, and with it the code runs: ${inBrief(reply.reason)}.`;
      const next = await trials.run([...trial.changes, { ...change, message, cures: step }], trial);
      if (next.verdicts[step.id]?.kind === 'passed' && breaksNothing(trial, next)) {
        const isGuess = guessesAtName(failure, reply.edits, request.code, trials.knowledge.isWord);
        return isGuess ? { trial, leads: [reply.edits] } : { trial: next, leads: [] };
      }
      attempts.push({ code, error: whyNot(trials, trial, next, step) });
    }
    return { trial, leads: [] };
  }

  /** Queries on calls that look outdated in a step that cannot run here. */
  async suggest(text: string, trials: Trials, trial: Trial, step: Step, reason: string): Promise<Flag[]> {
    if (!this.propose || this.unrunnableAsked++ >= MAX_UNRUNNABLE_BLOCKS) return [];
    const reply = await this.ask({
      ...this.request(trials, trial, step, `It cannot run here: ${reason}.`),
      unrunnable: true,
    });
    const edits = (reply && changeOf(text, trial, step, reply.edits)?.edits) ?? [];
    return edits
      .flatMap((edit) => toPostEdit(text, step.cell.code, edit) ?? [])
      .filter((edit) => !step.staticFlags.some((flag) => collide(flag, edit)))
      .map(({ start, end, replacement }) => ({
        start,
        end,
        category: 'code',
        rule: RUN_RULES.outdated.id,
        message: `A model thinks that this is out of date: ${inBrief(reply?.reason ?? '')}. The code cannot run here, so that is unverified.`,
        replacement: null,
        alternatives: [replacement],
        source: 'model',
      }));
  }
}

function whyNot(trials: Trials, before: Trial, after: Trial, step: Step): string {
  const own = after.verdicts[step.id];
  const broken = after.verdicts.find(
    (verdict, id) => before.verdicts[id]?.kind === 'passed' && verdict.kind !== 'passed',
  );
  const verdict = own?.kind === 'passed' ? broken : own;
  const subject = verdict === own ? '' : 'This block now passes, but it breaks another. ';
  switch (verdict?.kind) {
    case 'failed':
      return subject + withLine(verdict, after);
    case 'failed-on-purpose':
      return subject + describeError(verdict.error);
    case 'stopped':
      return `${subject}The code ${explainStop(verdict.stop, trials.runner.limits)}.`;
    case 'skipped':
    case 'cannot-run':
      return `${subject}The code did not run: ${verdict.reason}.`;
    default:
      return subject;
  }
}
