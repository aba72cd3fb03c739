import { applyEdits } from '../../document/edits.ts';
import type { Edit, Flag } from '../../document/finding.ts';
import type { CodeRunner } from '../../document/code/run.ts';
import type { Knowledge } from './candidates.ts';
import { hidePaths, type ShownRun } from './hide-paths.ts';
import type { Step } from './steps.ts';
import { judge, type Verdict } from './verdicts.ts';

/** A change to one step, with offsets into its code as the post has it. */
export interface Change {
  step: Step;
  edits: Edit[];
  /** The static flags that it comes from. */
  from?: Flag[];
  /** For any other change: what it mends, and why this way. */
  message?: string;
  /** The step whose failure called for it. */
  cures?: Step;
}

/** One run of all of a language's steps, with some changes made. */
export interface Trial {
  changes: Change[];
  codes: string[];
  runs: Map<number, ShownRun>;
  verdicts: Verdict[];
  hadStrays: boolean;
}

/** Each stop costs a new interpreter and a replay of what came before. */
const MAX_STOPS = 4;

export function editsOf(changes: Change[], step: Step): Edit[] {
  return changes.filter((change) => change.step === step).flatMap((change) => change.edits);
}

export function succeeded(verdict: Verdict | undefined): boolean {
  return verdict?.kind === 'passed' || verdict?.kind === 'failed-on-purpose';
}

export function breaksNothing(before: Trial, after: Trial): boolean {
  return before.verdicts.every(
    (verdict, id) => verdict.kind !== 'passed' || after.verdicts[id]?.kind === 'passed',
  );
}

/** Runs a language's steps, each time from the top in a fresh interpreter, as a reader would. */
export class Trials {
  readonly steps: Step[];
  readonly runner: CodeRunner;
  readonly knowledge: Knowledge;
  private readonly deadline: number;

  constructor(steps: Step[], runner: CodeRunner, knowledge: Knowledge) {
    this.steps = steps;
    this.runner = runner;
    this.knowledge = knowledge;
    this.deadline = Date.now() + runner.limits.totalSeconds * 1000;
  }

  get hasTime(): boolean {
    return Date.now() < this.deadline;
  }

  /** A step that had to be stopped in `base` is not waited for again. */
  async run(changes: Change[], base?: Trial): Promise<Trial> {
    const { steps, runner, knowledge } = this;
    const codes = steps.map((step) => applyEdits(step.cell.code.text, editsOf(changes, step)));
    const runs = new Map(
      [...(base?.runs ?? [])].filter(([id, run]) => run.stop && base?.codes[id] === codes[id]),
    );
    let hadStrays = false;
    for (let stops = 0; stops < MAX_STOPS; stops++) {
      const due = steps.filter((step) => !step.skip && !runs.get(step.id)?.stop);
      if (due.every((step) => runs.has(step.id))) break;
      const cells = due.map(({ id, block }) => ({
        id,
        code: codes[id] ?? '',
        echo: block.form === 'transcript',
      }));
      const session = await runner.run(cells);
      session.runs.forEach((run, index) => runs.set(cells[index]?.id ?? -1, hidePaths(run, runner.home)));
      hadStrays ||= session.hadStrays;
    }
    const verdicts = judge({
      steps,
      codes,
      runs,
      table: knowledge.table,
      isEmbedded: runner.isEmbedded,
    });
    return { changes, codes, runs, verdicts, hadStrays };
  }
}
