import { unitOf } from './cards.ts';
import type { Choices } from './choices.ts';
import { collide, DraftMap, editsBetween } from './edits.ts';
import { type Finding, type Flag, isFix, type ThreadFinding } from './finding.ts';
import { identifier } from './identify.ts';

/** The rule of a query whose words are the file's, and whose one alternative is the reviewer's. */
export const CONFLICT = 'you/conflict';

export interface CarriedOver {
  choices: Pick<Choices, 'statuses' | 'edits' | 'conflicts'>;
  /** Accepted fixes, which stand whether or not the next check finds them again. */
  accepted: Finding[];
  lost: ThreadFinding[];
}

/** Offers `words` for a range of `before`, over all that has taken that range's place in the new text. */
function conflictOver(before: string, changes: DraftMap, finding: Finding, words: string): Flag {
  const touched = changes.near(finding, 'edit');
  const old = [finding, ...touched.map(({ edit }) => edit)];
  const fresh = [changes.toDraft(finding), ...touched.map(({ draft }) => draft)];
  const from = Math.min(...old.map(({ start }) => start));
  const to = Math.max(...old.map(({ end }) => end));
  return {
    start: Math.min(...fresh.map(({ start }) => start)),
    end: Math.max(...fresh.map(({ end }) => end)),
    category: 'style',
    rule: CONFLICT,
    message: 'This passage was edited here, and also in the file. Choose the version that should stand.',
    replacement: null,
    alternatives: [before.slice(from, finding.start) + words + before.slice(finding.end, to)],
  };
}

/**
 * Moves what the reviewer decided on one text to another, wherever the words in question are untouched. An edit
 * whose words were touched is never carried in part: it becomes a conflict.
 */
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
  const broken = new Set(findings.filter(isDisturbed).map(unitOf));
  const conflicts: Finding[] = [];
  // The old ids stay: a line that only moved keeps its findings' ids, though the diff sees it as deleted.
  const carried: CarriedOver = {
    choices: { statuses: { ...choices.statuses }, edits: [] },
    accepted: [],
    lost: [],
  };

  for (const finding of findings) {
    const isOpenConflict = finding.rule === CONFLICT && !isFix(finding) && finding.status === 'proposed';
    const isLostEdit = own.has(finding.id) && finding.status !== 'rejected' && isDisturbed(finding);
    if (isOpenConflict || isLostEdit) {
      const words = finding.replacement ?? finding.alternatives[0] ?? '';
      const conflict = identify(conflictOver(before, changes, finding, words));
      // The file may have had the very same edit.
      if (conflict.original === conflict.alternatives[0]) continue;
      conflicts.push(conflict);
    }
    if (finding.status === 'proposed' && !own.has(finding.id)) continue;
    if (broken.has(unitOf(finding))) {
      if (finding.status !== 'rejected' || !own.has(finding.id)) carried.lost.push(finding);
      continue;
    }
    const moved = identify({ ...finding, ...changes.toDraft(finding) });
    if (finding.status !== 'proposed') carried.choices.statuses[moved.id] = finding.status;
    if (!isFix(moved)) continue;
    if (own.has(finding.id)) carried.choices.edits.push(moved);
    else if (finding.status === 'accepted') carried.accepted.push(moved);
  }
  if (conflicts.length > 0) carried.choices.conflicts = conflicts;
  return carried;
}
