import type { ApiTable } from '../code/apis/table.ts';
import { bareCode } from '../../document/code/bare.ts';
import { meantAsOld, meantToFail } from '../../document/code/intent.ts';
import type { CellError, CellRun, Stop } from '../../document/code/run.ts';
import { namesOf, type Names } from './names.ts';
import { isExcerpt, obstacleIn } from './obstacle.ts';
import type { Step } from './steps.ts';

export interface Failure {
  kind: 'failed';
  error: CellError;
  /** The step and line to look at, which may be in a function that an earlier step defined. */
  at: Step;
  line: number;
}

export type Verdict =
  /** `steady` is false where the output rests on chance, the clock, this machine or a block that did not run. */
  | { kind: 'passed'; steady: boolean }
  | { kind: 'failed-on-purpose'; error: CellError }
  | { kind: 'skipped' | 'cannot-run'; reason: string }
  | { kind: 'stopped'; stop: Stop }
  | Failure;

export interface Evidence {
  steps: Step[];
  /** Each step's code as it was run. */
  codes: string[];
  runs: Map<number, CellRun>;
  table: ApiTable;
  isEmbedded: boolean;
}

const CHANCE = /\b(?:\w*[rR]andom\w*|rand\w*|r(?:norm|unif|binom|pois|exp)|sample\w*|shuffle|choices?)\b/;
/** Only a seed in the same block counts: the draws of other blocks may not have been the author's. */
const SEED = /\b(?:seed|default_rng|RandomState|Random)\(\d/;
const UNSTEADY =
  /\b(?:secrets|uuid\w*|now|today|utcnow|time(?:it)?|perf_counter|monotonic|performance|hrtime|Date|Sys\.\w+|(?:system|proc)\.time|toLocale\w+|Intl|locale|fromtimestamp|astimezone|platform|os|sys\.(?!std|exit)\w+|process\.(?!std|nextTick)\w+|environ|getwd|cwd|home|listdir|glob|iterdir|readdir\w*|list\.files|temp(?:file|dir)|id(?=\()|hash(?=\()|dir(?=\()|help|dis|getsizeof|object\.size|\w*[vV]ersion\w*|sessionInfo|\w*Thread\w*|\w*Pool\w*|globals|locals)\b/;

function describePlace(error: CellError, step: Step, { steps, codes }: Evidence): { at: Step; line: number } {
  const own = error.places.findLast(({ cell }) => cell === step.id);
  const place = (error.name ? error.places.at(-1) : own) ?? error.places.at(-1) ?? { cell: step.id, line: 1 };
  const found = { at: steps[place.cell] ?? step, line: place.line };
  if (step.language !== 'r' || !error.name) return found;
  // R gives only the line where the top-level call starts, so the name is looked for: from there on, then further up.
  for (const at of steps.slice(0, step.id + 1).toReversed()) {
    const lines = bareCode(codes[at.id] ?? '', 'r').split('\n');
    const has = (line: string): boolean => line.split(/[^\w.]+/).includes(error.name ?? '');
    const later = lines.findIndex((line, index) => at === step && index >= place.line - 1 && has(line));
    const index = later >= 0 ? later : lines.findIndex(has);
    if (index >= 0 && !at.skip) return { at, line: index + 1 };
  }
  return found;
}

/** Follows what earlier steps left undone or left to chance, so that one cause is blamed once. */
class History {
  /** Names that are absent or not as the post meant, with the line of the block to blame. */
  private readonly spoiled = new Map<string, number>();
  private readonly unsteady = new Set<string>();
  private opened: number | undefined;

  causeOf(names: Names, error: CellError | null): number | undefined {
    if (error?.unbound) return this.spoiled.get(error.name ?? '') ?? this.opened;
    return [...names.reads].map((name) => this.spoiled.get(name)).find((line) => line !== undefined);
  }

  isSteady(names: Names, code: string, step: Step): boolean {
    const bare = bareCode(code, step.language).replace(/^ *(?:import|from) [^;\n]*/gm, '');
    const interpolated = code.match(/\{[^{}\n]{1,200}\}/g)?.join(' ') ?? '';
    const text = `${bare} ${interpolated}`;
    const isDrawn = CHANCE.test(text) && !SEED.test(step.block.body.text);
    const usesChance =
      isDrawn || UNSTEADY.test(text) || [...names.reads].some((name) => this.unsteady.has(name));
    for (const name of names.rebinds) this.unsteady.delete(name);
    if (usesChance) for (const name of names.writes.keys()) this.unsteady.add(name);
    for (const [, imported = ''] of code.matchAll(
      /^from (?:random|time|os|sys|secrets|uuid|numpy\.random)\b.* import (.*)/gm,
    )) {
      for (const name of imported.split(/\W+/)) this.unsteady.add(name);
    }
    return !usesChance;
  }

  /** Everything that the step binds or changes from this line on is in doubt. */
  spoil(names: Names, from: number, blamed: number): void {
    for (const [name, line] of names.writes) if (line >= from) this.spoiled.set(name, blamed);
    if (names.opensAt >= from) this.open(blamed);
  }

  open(blamed: number): void {
    this.opened ??= blamed;
  }

  spoilName(name: string, blamed: number): void {
    if (!this.spoiled.has(name)) this.spoiled.set(name, blamed);
  }

  restore(names: Names): void {
    for (const name of names.rebinds) this.spoiled.delete(name);
  }
}

function judgeError(error: CellError, step: Step, cause: number | undefined, evidence: Evidence): Verdict {
  const { at, line } = describePlace(error, step, evidence);
  const code = evidence.codes[step.id] ?? '';
  const ownLine = error.places.findLast(({ cell }) => cell === step.id)?.line ?? 1;
  if (
    error.types.includes('MemoryError') ||
    /cannot allocate (?:vector|memory)|Array buffer allocation failed/.test(error.message)
  )
    return { kind: 'stopped', stop: 'memory' };
  const isGone = evidence.table
    .get(error.package ?? '')
    ?.some((row) => row.module && row.library === 'Python');
  const failingLine = evidence.codes[at.id]?.split('\n')[line - 1] ?? '';
  const obstacle =
    isGone || error.unparsed ? null : obstacleIn(error, step, failingLine, evidence.isEmbedded);
  const isNamed = step.cell.shown?.text.includes(error.types[0] ?? '') ?? false;
  if (obstacle && !isNamed) return { kind: 'cannot-run', reason: obstacle };
  if (meantToFail(step.block, step.cell, ownLine, error.types)) return { kind: 'failed-on-purpose', error };
  if (step.staticFlags.length === 0 && meantAsOld(step.block, step.cell, ownLine))
    return { kind: 'skipped', reason: 'it shows how things used to be written' };
  if (error.unparsed) {
    const isKnown = step.staticFlags.some((flag) => flag.rule !== 'code/removed-api');
    if (!isKnown)
      return {
        kind: 'skipped',
        reason: `it is an excerpt, or not code that this interpreter reads (${error.message.split('\n', 1)[0]})`,
      };
  } else if (cause !== undefined) {
    return { kind: 'cannot-run', reason: `it depends on code at line ${cause} that did not run to its end` };
  } else if (isExcerpt(error, code)) return { kind: 'skipped', reason: 'it is an excerpt' };
  return { kind: 'failed', error, at, line };
}

/** What became of each step. */
export function judge(evidence: Evidence): Verdict[] {
  const history = new History();
  return evidence.steps.map((step): Verdict => {
    const code = evidence.codes[step.id] ?? '';
    const names = namesOf(code, step.language);
    const run = evidence.runs.get(step.id);
    const own = step.block.line;
    const steady = history.isSteady(names, code, step);
    if (!run || run.stop) {
      history.spoil(names, 1, own);
      if (run?.stop) return { kind: 'stopped', stop: run.stop };
      return step.skip
        ? { kind: 'skipped', reason: step.skip }
        : { kind: 'cannot-run', reason: 'too many blocks before it had to be stopped' };
    }
    const cause = history.causeOf(names, run.error);
    if (step.cell.hasMagics && /^[ \t]*%(?:run|load|pylab|store)\b|= ?[!%]/m.test(step.block.body.text))
      history.open(own);
    if (!run.error) {
      if (cause === undefined) history.restore(names);
      else history.spoil({ ...names, opensAt: 0 }, 1, cause);
      return {
        kind: 'passed',
        steady: steady && cause === undefined && !run.unsettled && !step.cell.hasMagics,
      };
    }
    const verdict = judgeError(run.error, step, cause, evidence);
    const reached = run.error.unparsed
      ? 1
      : (run.error.places.find(({ cell }) => cell === step.id)?.line ?? 1);
    // A statement may start some lines above the one that failed.
    const start =
      code
        .split('\n')
        .slice(0, reached)
        .findLastIndex((line) => /^[^\s)\]}]/.test(line)) + 1;
    const isWhole = verdict.kind === 'failed-on-purpose' && reached === code.split('\n').length;
    if (!isWhole) history.spoil(names, Math.max(1, start), cause ?? own);
    if (run.error.unbound && verdict.kind === 'failed') history.spoilName(run.error.name ?? '', own);
    return verdict;
  });
}
