import { RUN_RULES } from '../../document/code/run-rules.ts';
import { lineOf, lineRange, toPostEdit, toPostRange } from '../../document/code/snippet.ts';
import { applyEdits, collide, DraftMap } from '../../document/edits.ts';
import type { Edit, Flag, Range } from '../../document/finding.ts';
import type { Limits, Stop } from '../../document/code/run.ts';
import { describeError, explainStop, inBrief } from './describe-error.ts';
import { isOnLine, type Step } from './steps.ts';
import { editsOf, succeeded, type Change, type Trial } from './trials.ts';
import type { Failure } from './verdicts.ts';

/** A line of a step as it was run, as a line of the step in the post. */
function originalLine(trial: Trial, step: Step, line: number): number {
  const { start } = new DraftMap(editsOf(trial.changes, step)).toOriginal(
    lineRange(trial.codes[step.id] ?? '', line),
  );
  return lineOf(step.cell.code.text, start);
}

function rangeOfLine(step: Step, line: number): Range {
  return toPostRange(step.cell.code, lineRange(step.cell.code.text, line));
}

/** A query on the failing line; none where a static flag already says what is wrong there. */
export function failureFlags(trial: Trial, { at, line, error }: Failure, leads: Edit[][]): Flag[] {
  const own = originalLine(trial, at, line);
  const tried = trial.changes.flatMap((change) => change.from ?? []);
  if (at.staticFlags.some((flag) => error.unparsed || (isOnLine(flag, at, own) && !tried.includes(flag))))
    return [];
  const code = trial.codes[at.id] ?? '';
  const range = lineRange(code, line);
  const mended = leads.map((edits) => {
    const onLine = edits.filter(({ start, end }) => start >= range.start && end <= range.end);
    return applyEdits(code.slice(0, range.end), onLine).slice(range.start);
  });
  const alternatives = [...new Set(mended)].filter((each) => each !== code.slice(range.start, range.end));
  const message = `This line fails when it is run (${inBrief(describeError(error))}).`;
  return [
    {
      ...rangeOfLine(at, own),
      category: 'code',
      rule: RUN_RULES.fails.id,
      message,
      replacement: null,
      alternatives,
    },
  ];
}

export function stopFlag(step: Step, stop: Stop, limits: Limits): Flag {
  const message = `This block ${explainStop(stop, limits)}. If that is expected, put <!-- stet skip --> above it.`;
  const loop = step.cell.code.text
    .split('\n')
    .findIndex((line) => /^\s*(?:while\b|repeat\b|for ?\(;;\))/.test(line));
  const first = step.cell.code.text.split('\n').findIndex((line) => line.trim() !== '');
  return {
    ...rangeOfLine(step, (loop < 0 ? first : loop) + 1),
    category: 'code',
    rule: RUN_RULES.stopped.id,
    message,
    replacement: null,
  };
}

/** Each warning once, and none on a line that is flagged already. */
export function warningFlags(steps: Step[], trial: Trial, others: Flag[]): Flag[] {
  const flags = new Map<string, Flag>();
  for (const warning of steps.flatMap((step) => trial.runs.get(step.id)?.warnings ?? [])) {
    const step = steps[warning.cell];
    if (
      !step ||
      flags.has(warning.message) ||
      /deprecat/i.test(step.block.before + step.block.after + (step.cell.shown?.text ?? ''))
    )
      continue;
    const line = originalLine(trial, step, warning.line);
    // R names only the line where a statement starts, so there any flag further down may be the same matter.
    const isKnown = (flag: Flag): boolean =>
      isOnLine(flag, step, line) || (step.language === 'r' && step.staticFlags.includes(flag));
    if ([...others, ...flags.values()].some(isKnown)) continue;
    const message = `This line runs, with a warning that it may not for long: ${inBrief(warning.message)}.`;
    flags.set(warning.message, {
      ...rangeOfLine(step, line),
      category: 'code',
      rule: RUN_RULES.deprecated.id,
      message,
      replacement: null,
    });
  }
  return [...flags.values()];
}

/** Edits that share a line become one, so that a repair reads as one finding. */
function joined(code: string, edits: Edit[], others: Edit[]): Edit[] {
  return [...Map.groupBy(edits, (edit) => lineOf(code, edit.start)).values()].flatMap((some) => {
    const span = {
      start: Math.min(...some.map(({ start }) => start)),
      end: Math.max(...some.map(({ end }) => end)),
    };
    const isCrossed = [...edits, ...others].some((edit) => !some.includes(edit) && collide(edit, span));
    return isCrossed
      ? some
      : [{ ...span, replacement: applyEdits(code.slice(0, span.end), some).slice(span.start) }];
  });
}

/** The fixes that were proven. Those that one step needs in order to pass are decided together. */
export function repairFlags(text: string, trial: Trial): Flag[] {
  const groups = Map.groupBy(
    trial.changes.filter(({ cures }) => cures),
    ({ cures }) => cures,
  );
  return [...groups].flatMap(([cured, changes]) => {
    const flags = changes.flatMap((change) => {
      const { step, edits, message = '' } = change;
      const others = editsOf(
        trial.changes.filter((each) => each !== change),
        step,
      );
      return joined(step.cell.code.text, edits, others)
        .flatMap((edit) => toPostEdit(text, step.cell.code, edit) ?? [])
        .map((edit): Flag => ({
          ...edit,
          category: 'code',
          rule: RUN_RULES.fails.id,
          message,
          source: 'verified',
        }));
    });
    return flags.length > 1
      ? flags.map((flag) => ({ ...flag, group: `repair-${cured?.cell.code.starts[0]}` }))
      : flags;
  });
}

function supersedes(text: string, { step, edits, cures }: Change, flag: Flag): boolean {
  if (!cures || !step.staticFlags.includes(flag)) return false;
  const touches = edits.some((edit) => {
    const placed = toPostEdit(text, step.cell.code, edit);
    return (
      placed !== null &&
      placed.start <= flag.end &&
      placed.end >= flag.start &&
      !edit.replacement.endsWith('\n')
    );
  });
  return touches || flag.rule === 'code/syntax-error';
}

/** The static flags after the run: proven ones say so, those that a repair answers go, and harmful ones become queries. */
export function settleStaticFlags(
  text: string,
  steps: Step[],
  trial: Trial,
  harmful: Flag[],
  interpreter: string,
): Flag[] {
  const tried = new Set(trial.changes.flatMap((change) => change.from ?? []));
  return steps.flatMap((step) =>
    step.staticFlags.flatMap((flag): Flag[] => {
      if (tried.has(flag))
        return [succeeded(trial.verdicts[step.id]) ? { ...flag, source: 'verified' } : flag];
      if (trial.changes.some((change) => supersedes(text, change, flag))) return [];
      if (!harmful.includes(flag) || flag.replacement === null) return [flag];
      const message = `${flag.message} With ${interpreter} and the libraries installed here, the code runs as it is and fails with that change.`;
      return [{ ...flag, message, replacement: null, alternatives: [flag.replacement] }];
    }),
  );
}
