/** A thread's draft as a diff: each changed passage before and after, with its findings beneath. */
import type { ThreadFinding, ThreadView } from '../../service/contract.ts';
import { contextOf } from '../../document/words/excerpt.ts';
import { visibleLine, visibleText } from '../../document/words/visible-text.ts';
import { isFix } from '../../document/finding.ts';
import { proposalOf } from './findings.ts';
import { paint } from './output.ts';

/** How much of a long line is shown on each side of a finding. */
const REACH = 45;

const COLOURS = { '-': 'red', '+': 'green', '?': 'yellow' } as const;

function inDraft(finding: ThreadFinding): boolean {
  return isFix(finding) && finding.status !== 'rejected';
}

/** Fixes near each other on one line are shown as one passage, so that each `+` line is true to the draft. */
function passagesOf({ original, findings }: ThreadView): ThreadFinding[][] {
  const passages: ThreadFinding[][] = [];
  let open: ThreadFinding[] = [];
  for (const finding of findings) {
    const last = open.at(-1);
    if (!inDraft(finding)) passages.push([finding]);
    else if (
      last &&
      finding.start - last.end <= REACH &&
      !/[\r\n]/.test(original.slice(last.end, finding.start))
    ) {
      open.push(finding);
    } else passages.push((open = [finding]));
  }
  return passages;
}

/** The pieces alternate between unchanged and marked text. */
function sideLines(sign: keyof typeof COLOURS, line: number, pieces: string[]): string[] {
  const colour = COLOURS[sign];
  const painted = pieces.map((piece, at) =>
    visibleText(piece)
      .split('\n')
      .map((part) =>
        at % 2 === 1 ? paint([colour, 'inverse'], part) : sign === '?' ? part : paint(colour, part),
      )
      .join('\n'),
  );
  const rows = painted.join('').split('\n');
  const shown = sign === '?' ? rows.slice(0, 3) : rows;
  return shown.map(
    (row, at) => `${paint(colour, sign)} ${paint('dim', `${String(line + at).padStart(4)} │`)} ${row}`,
  );
}

function reasonLine(finding: ThreadFinding): string {
  const { id, category, status, message, alternatives } = finding;
  const label = `${category}${isFix(finding) ? '' : ' query'}${status === 'proposed' ? '' : `, ${status}`}`;
  const proposal =
    status === 'rejected' || (!isFix(finding) && alternatives.length > 0) ? ` ${proposalOf(finding)}` : '';
  return `  ${paint('cyan', id)}  ${paint('dim', `${label}:`)} ${visibleLine(message)}${proposal}`;
}

function passageLines(text: string, findings: ThreadFinding[]): string[] {
  const [first] = findings;
  if (!first) return [];
  const reasons = findings.map(reasonLine);
  if (first.status === 'rejected') return reasons;
  const { before, after } = contextOf(
    text,
    { start: first.start, end: findings.at(-1)?.end ?? first.end },
    REACH,
  );
  const pieces = (side: 'original' | 'replacement'): string[] => [
    before,
    ...findings.flatMap((finding, at) => {
      const next = findings[at + 1];
      return [finding[side] ?? '', next ? text.slice(finding.end, next.start) : after];
    }),
  ];
  if (!isFix(first)) return [...sideLines('?', first.line, pieces('original')), ...reasons];
  return [
    ...sideLines('-', first.line, pieces('original')),
    ...sideLines('+', first.line, pieces('replacement')),
    ...reasons,
  ];
}

export function diffLines(view: ThreadView): string[] {
  return passagesOf(view).flatMap((findings) => [...passageLines(view.original, findings), '']);
}

export function paintPatchLine(line: string): string {
  if (/^(diff --git |--- "?a\/|\+\+\+ "?b\/)/.test(line)) return paint('bold', line);
  const sign = line.replace(/^# /, '').charAt(0);
  if (sign === '@') return paint('cyan', line);
  return sign === '-' || sign === '+' ? paint(COLOURS[sign], line) : visibleLine(line);
}
