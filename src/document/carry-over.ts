import { collide, DraftMap, editsBetween } from './edits.ts';
import { type Finding, isFix, type ThreadFinding } from './finding.ts';
import { identifier } from './identify.ts';
import type { Choices } from './choices.ts';

export interface CarriedOver {
  choices: Pick<Choices, 'statuses' | 'edits'>;
  /** Accepted fixes, which stand whether or not the next check finds them again. */
  accepted: Finding[];
  lost: ThreadFinding[];
}

/** Moves what the reviewer decided on one text to another, wherever the words in question are untouched. */
export function carryOver(
  before: string,
  after: string,
  findings: readonly ThreadFinding[],
  choices: Choices,
): CarriedOver {
  const changes = new DraftMap(editsBetween(before, after));
  const identify = identifier(after);
  const own = new Set(choices.edits.map(({ id }) => id));
  const isDisturbed = (finding: Finding): boolean =>
    changes.near(finding, 'edit').some(({ edit }) => finding.start === finding.end || collide(edit, finding));
  const broken = new Set(findings.filter(isDisturbed).map((finding) => finding.group ?? finding.id));
  // The old ids stay: a line that only moved keeps its findings' ids, though the diff sees it as deleted.
  const carried: CarriedOver = {
    choices: { statuses: { ...choices.statuses }, edits: [] },
    accepted: [],
    lost: [],
  };

  for (const finding of findings) {
    if (finding.status === 'proposed' && !own.has(finding.id)) continue;
    if (broken.has(finding.group ?? finding.id)) {
      if (finding.status !== 'rejected' || !own.has(finding.id)) carried.lost.push(finding);
      continue;
    }
    const moved = identify({ ...finding, ...changes.toDraft(finding) });
    if (finding.status !== 'proposed') carried.choices.statuses[moved.id] = finding.status;
    if (!isFix(moved)) continue;
    if (own.has(finding.id)) carried.choices.edits.push(moved);
    else if (finding.status === 'accepted') carried.accepted.push(moved);
  }
  return carried;
}
