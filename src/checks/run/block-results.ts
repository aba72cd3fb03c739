import { LANGUAGE_NAMES, type BlockOutcome, type BlockResult } from '../../document/code-block.ts';
import type { Limits } from '../../document/code/run.ts';
import { describeError, explainStop } from './describe-error.ts';
import type { Step } from './steps.ts';
import { succeeded, type Trial } from './trials.ts';
import type { Verdict } from './verdicts.ts';

const MAX_OUTPUT = 10_000;
/** A block of several cells takes the first of these that any cell has. */
const GRAVEST: BlockOutcome[] = ['failed', 'cannot-run', 'failed-on-purpose', 'passed', 'skipped'];

const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;

function summarise(verdict: Verdict, limits: Limits): { outcome: BlockOutcome; detail: string | null } {
  switch (verdict.kind) {
    case 'passed':
      return { outcome: 'passed', detail: null };
    case 'failed':
    case 'failed-on-purpose':
      return { outcome: verdict.kind, detail: describeError(verdict.error) };
    case 'stopped':
      return { outcome: 'failed', detail: `This block ${explainStop(verdict.stop, limits)}.` };
    case 'skipped':
    case 'cannot-run':
      return { outcome: verdict.kind, detail: sentence(verdict.reason) };
  }
}

/** Each step is judged with the repairs of the steps before it made, and without its own. */
export function blockResults(
  steps: Step[],
  verdicts: Verdict[],
  last: Trial | null,
  limits: Limits,
): BlockResult[] {
  return [...Map.groupBy(steps, (step) => step.block)].map(([block, own]) => {
    const summaries = own.flatMap(({ id }) => (verdicts[id] ? [summarise(verdicts[id], limits)] : []));
    const [worst] = summaries.toSorted((a, b) => GRAVEST.indexOf(a.outcome) - GRAVEST.indexOf(b.outcome));
    const isMended = worst?.outcome === 'failed' && own.every(({ id }) => succeeded(last?.verdicts[id]));
    const output = own
      .map(({ id }) => last?.runs.get(id))
      .map((run) => (run ? run.stdout + run.stderr : ''))
      .join('');
    return {
      start: block.start,
      end: block.end,
      line: block.line,
      language: block.language ? LANGUAGE_NAMES[block.language] : block.label,
      outcome: worst?.outcome ?? 'skipped',
      output: output.slice(0, MAX_OUTPUT) + (output.length > MAX_OUTPUT ? '\n…' : ''),
      detail: isMended
        ? `${worst.detail}\nWith the proposed fix the block passes, and the output is from that run.`
        : (worst?.detail ?? null),
    };
  });
}

/** One note for each reason why code was not run. */
export function notesOn(steps: Step[], verdicts: Verdict[]): string[] {
  const unrun = steps.flatMap((step) => {
    const verdict = verdicts[step.id];
    return verdict && 'reason' in verdict ? [{ step, reason: verdict.reason }] : [];
  });
  return [...Map.groupBy(unrun, ({ reason }) => reason)].map(([reason, some]) => {
    const lines = [...new Set(some.map(({ step }) => step.block.line))];
    const name = LANGUAGE_NAMES[some[0]?.step.language ?? 'python'];
    const listed = new Intl.ListFormat('en-GB').format([
      ...lines.slice(0, 12).map(String),
      ...(lines.length > 12 ? [`${lines.length - 12} more`] : []),
    ]);
    return `The ${name} code at ${lines.length > 1 ? 'lines' : 'line'} ${listed} was not run in full: ${reason}.`;
  });
}
