import type { CodeBlock, Snippet } from '../../document/code-block.ts';
import { commentsIn } from '../../document/code/bare.ts';
import { meantAsOld, showsError } from '../../document/code/intent.ts';
import { RUN_RULES } from '../../document/code/run-rules.ts';
import { lineOf, lineRange, toPostEdit, toPostRange } from '../../document/code/snippet.ts';
import type { Edit, Flag } from '../../document/finding.ts';
import { compareOutput, onlyUpdates, sameShape, withoutNotes, withRealNumbers } from './compare-output.ts';
import { inBrief } from './describe-error.ts';
import type { ShownRun } from './hide-paths.ts';
import { namesOf } from './names.ts';
import type { Step } from './steps.ts';
import type { Trial } from './trials.ts';

const MAX_PASTED_LINES = 40;
const about = { category: 'code', rule: RUN_RULES.staleOutput.id } as const;

/** One edit, without the words that both texts start and end with. */
function narrowed(shown: string, real: string): Edit {
  const [before = [], after = []] = [shown, real].map((text) => text.match(/[\w.]+|[^]/gu) ?? []);
  const limit = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < limit && before[head] === after[head]) head++;
  while (tail < limit - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const [start, kept] = [
    before.slice(0, head).join('').length,
    before.slice(before.length - tail).join('').length,
  ];
  return { start, end: shown.length - kept, replacement: real.slice(start, real.length - kept) };
}

function flagOf(text: string, snippet: Snippet, edit: Edit, real: string, isSure: boolean): Flag {
  const placed = real.split('\n').length > MAX_PASTED_LINES ? null : toPostEdit(text, snippet, edit);
  const message = `The post shows other output than the code gives${real.includes('\n') ? '' : `, which is \`${inBrief(real)}\``}.`;
  if (placed && isSure) return { ...about, ...placed, message, source: 'verified' };
  return {
    ...about,
    ...toPostRange(snippet, edit),
    message,
    replacement: null,
    alternatives: placed ? [placed.replacement] : [],
  };
}

function shownBelow(text: string, step: Step, run: ShownRun, isSure: boolean): Flag[] {
  const { shown } = step.cell;
  if (!shown || meantAsOld(step.block, step.cell, 1)) return [];
  if (showsError(shown.text) && !showsError(run.stdout + run.stderr)) {
    const message = 'The post shows an error here, but the code runs without one.';
    const last = toPostRange(shown, lineRange(shown.text, step.language === 'python' ? Infinity : 1));
    return shown.certain ? [{ ...about, ...last, message, replacement: null }] : [];
  }
  // In a transcript, a blank line ends the output, and what follows is the author's.
  const said =
    step.block.form === 'transcript' && !run.stdout.trim().includes('\n\n')
      ? (shown.text.split(/\n\s*\n|\n(?:#|\/\/) /, 1)[0] ?? '')
      : shown.text;
  const whole = compareOutput(said, run) && compareOutput(withoutNotes(said), run);
  if (whole === null) return [];
  // Output in a comment is often only that of the statement just above it.
  const ending = whole.split('\n').slice(-said.split('\n').length).join('\n');
  const isInComment = shown.margin?.includes('#');
  const real = withRealNumbers(said, isInComment ? ending : whole) ?? whole;
  if (!(shown.certain || sameShape(said, real))) return [];
  // A note may be about the very value that is stale, so it is kept, and the reviewer is asked.
  const note = said.includes('\n') ? '' : said.slice(withoutNotes(said).length);
  if (note && !sameShape(said, real)) return [flagOf(text, shown, narrowed(said, real + note), real, false)];
  return [flagOf(text, shown, narrowed(said, real), real, isSure && onlyUpdates(said, real))];
}

/** `print(total)  # => 10` says what is printed. So may `// 10`, which could also be a mere remark. */
function shownInComments(text: string, step: Step, run: ShownRun, isSure: boolean): Flag[] {
  const { code } = step.cell;
  const comments =
    Object.keys(run.printed ?? {}).length > 0 ? commentsIn(code.text, step.language).slice(0, 500) : [];
  return comments.flatMap((comment) => {
    const match =
      /^(?:#|\/\/) ?(?:(=>|->|→|(?:outputs?|prints|logs):) *(\S.*)|(-?[\d.]+|true|false))$/di.exec(
        comment.text.trimEnd(),
      );
    const [from, to] = match?.indices?.[2] ?? match?.indices?.[3] ?? [];
    if (!match || from === undefined || to === undefined) return [];
    const line = lineOf(code.text, comment.start);
    const isAlone = lineRange(code.text, line).start === comment.start;
    const printed = run.printed?.[isAlone ? line - 1 : line]?.trimEnd();
    const said = comment.text.slice(from, to);
    const real =
      printed && !printed.includes('\n')
        ? compareOutput(said, { stdout: printed, stderr: '', value: null, isLocal: run.isLocal })
        : null;
    if (real === null || !(sameShape(said, real) || /^(?:true|false){2}$/i.test(said + real))) return [];
    const edit = narrowed(said, withRealNumbers(said, real) ?? real);
    const start = comment.start + from;
    return [
      flagOf(
        text,
        code,
        { ...edit, start: start + edit.start, end: start + edit.end },
        real,
        isSure && match[1] !== undefined,
      ),
    ];
  });
}

function staleOutputOf(text: string, step: Step, trial: Trial, isSure: boolean): Flag[] {
  const [verdict, run] = [trial.verdicts[step.id], trial.runs.get(step.id)];
  if (verdict?.kind !== 'passed' || !verdict.steady || !run) return [];
  const keepsLines = trial.codes[step.id]?.split('\n').length === step.cell.code.starts.length;
  return [
    ...shownBelow(text, step, run, isSure),
    ...(keepsLines ? shownInComments(text, step, run, isSure) : []),
  ];
}

/** Where the post shows other output than the code gave. A flag holds only if a second run gives it too. */
export function staleOutputIn(text: string, steps: Step[], trial: Trial): Flag[] {
  const doubted = new Set<string>();
  const writers = new Map<string, Set<CodeBlock>>();
  return steps.flatMap((step) => {
    const { reads, writes, rebinds } = namesOf(trial.codes[step.id] ?? '', step.language);
    // Where a guessed repair has a part in the output, a mismatch may as well mean that the guess was wrong.
    const restsOnGuess =
      trial.changes.some((change) => change.cures && change.step === step) || !reads.isDisjointFrom(doubted);
    // Examples are often written one at a time, so the author may have had an earlier value of a name in mind.
    const restsOnOrder = [...reads].some((name) => {
      const blocks = writers.get(name);
      return blocks !== undefined && blocks.difference(new Set([step.block])).size > 1;
    });
    const isSure = !restsOnGuess && !restsOnOrder;
    for (const name of writes.keys()) {
      if (!isSure) doubted.add(name);
      writers.set(
        name,
        ((rebinds.has(name) ? undefined : writers.get(name)) ?? new Set<CodeBlock>()).add(step.block),
      );
    }
    return staleOutputOf(text, step, trial, isSure);
  });
}
