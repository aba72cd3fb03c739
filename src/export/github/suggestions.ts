/** The draft as whole lines that take the place of the original's, which is all that GitHub can suggest. */
import { applyEdits } from '../../document/edits.ts';
import type { Edit } from '../../document/finding.ts';
import { positionAt } from '../../document/lines.ts';
import { gitLineStarts, type Lines } from '../../document/pull-request.ts';

export interface Suggestion<T> extends Lines {
  before: string[];
  after: string[];
  edits: T[];
}

function linesIn(text: string): string[] {
  return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/);
}

/** One for each run of changed lines. The edits are in order, and `mayJoin` says if two lines can share a comment. */
export function suggestionsFor<T extends Edit>(
  original: string,
  edits: readonly T[],
  mayJoin: (lines: Lines) => boolean,
): Suggestion<T>[] {
  const starts = gitLineStarts(original);
  const lineAt = (offset: number): number => positionAt(starts, offset).line;
  const sides = ({ first, last, edits: own }: Lines & { edits: T[] }): [string, string] => {
    const start = starts[first - 1] ?? 0;
    const before = original.slice(start, starts[last]);
    return [
      before,
      applyEdits(
        before,
        own.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
      ),
    ];
  };
  const runs: (Lines & { edits: T[] })[] = [];
  for (const edit of edits) {
    let run = { first: lineAt(edit.start), last: lineAt(Math.max(edit.start, edit.end - 1)), edits: [edit] };
    for (;;) {
      const last = runs.at(-1);
      if (
        last &&
        (run.first <= last.last ||
          (run.first === last.last + 1 && mayJoin({ first: last.last, last: run.first })))
      ) {
        runs.pop();
        run = {
          first: Math.min(last.first, run.first),
          last: Math.max(last.last, run.last),
          edits: [...last.edits, ...run.edits],
        };
      }
      const [, after] = sides(run);
      // A line that lost its end runs into the next. A lone blank line would read as a suggestion to delete.
      const isLoneBlank = /^\r?\n$/.test(after);
      if (run.last < starts.length && (isLoneBlank || /[^\n]$/.test(after))) run.last++;
      else if (isLoneBlank && run.first > 1) run.first--;
      else break;
    }
    runs.push(run);
  }
  return runs
    .map((run) => {
      const [before, after] = sides(run);
      return { ...run, before: linesIn(before), after: linesIn(after) };
    })
    .filter(({ before, after }) => before.join('\n') !== after.join('\n') || before.length !== after.length);
}
