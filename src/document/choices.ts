import { unitOf } from './cards.ts';
import { applyEdits, Claims } from './edits.ts';
import { type Edit, type Finding, isFix, type Range, type Status, type ThreadFinding } from './finding.ts';
import { inReadingOrder } from './merge.ts';

/** Everything that the reviewer has decided or written, as one immutable value. */
export interface Choices {
  /** The hash of the post that these are about. */
  post: string;
  /** A finding that is not named here is proposed. */
  statuses: Record<string, Status>;
  /** Hand edits, edits from feedback, and picked alternatives, which keep their finding's id. */
  edits: Own[];
  /** Queries that offer an edit again, where the file was changed on disk in the same place. */
  conflicts?: Finding[];
}

/** A text, what the checks found in it, what the reviewer chose, and the findings that those two make. */
export interface Review {
  original: string;
  checked: Tied<Finding>[];
  choices: Choices;
  findings: ThreadFinding[];
}

export type Own = Finding & Edit;

/** Where in the reviewer's own `words` a query lies. Its alternatives replace all of those, and so the `edits`. */
export interface InEdit extends Range {
  words: string;
  edits: string[];
}

/** `needs` names the reviewer's edits that a finding was found beside. It is shown only while they stand. */
export type Tied<T> = T & { needs?: string[]; inEdit?: InEdit };

export function statusOf(choices: Choices, id: string): Status {
  return choices.statuses[id] ?? 'proposed';
}

export function standingEdits(choices: Choices): Own[] {
  return choices.edits.filter(({ id }) => statusOf(choices, id) !== 'rejected');
}

export function fixesIn(findings: readonly ThreadFinding[]): (ThreadFinding & Edit)[] {
  return findings.filter(isFix).filter(({ status }) => status !== 'rejected');
}

export function draftOf(original: string, findings: readonly ThreadFinding[]): string {
  return applyEdits(original, fixesIn(findings));
}

/**
 * The findings as the reviewer sees them. What lies under the reviewer's own edit is hidden while that stands.
 * No two standing fixes collide: the reviewer's own go first, then the accepted, and a loser shows as rejected.
 */
export function compose(checked: readonly Tied<Finding>[], choices: Choices): ThreadFinding[] {
  const claims = new Claims<Finding>();
  const standing = new Set<string>();
  const shown = new Map<string, ThreadFinding>();
  const show = (finding: Finding): void => {
    let status = statusOf(choices, finding.id);
    if (isFix(finding) && status !== 'rejected') {
      if (claims.holder(finding)) status = 'rejected';
      else claims.claim(finding);
    }
    shown.set(finding.id, { ...finding, status });
  };

  for (const edit of choices.edits.toReversed()) {
    show(edit);
    if (shown.get(edit.id)?.status !== 'rejected') standing.add(edit.id);
  }
  const found: Tied<Finding>[] = [...(choices.conflicts ?? []), ...checked];
  const visible = found.filter(({ needs = [], ...finding }) => {
    const cover = claims.holder(finding);
    return needs.every((id) => standing.has(id)) && (!cover || needs.includes(cover.id));
  });
  const isAccepted = ({ id }: Finding): number => Number(statusOf(choices, id) === 'accepted');
  for (const { needs: _needs, ...finding } of visible.sort((a, b) => isAccepted(b) - isAccepted(a))) {
    if (!shown.has(finding.id)) show(finding);
  }
  return [...shown.values()].sort(inReadingOrder);
}

export function withStatuses(choices: Choices, changes: Record<string, Status>): Choices {
  const statuses = Object.entries({ ...choices.statuses, ...changes }).filter(
    ([, status]) => status !== 'proposed',
  );
  return { ...choices, statuses: Object.fromEntries(statuses) };
}

/** Decides each finding with its whole group. A fix that comes back pushes out those that took its place. */
export function decide(
  findings: readonly ThreadFinding[],
  choices: Choices,
  wanted: Record<string, Status>,
): Choices {
  const units = Map.groupBy(findings, unitOf);
  const changes: Record<string, Status> = {};
  const set = (finding: Finding, status: Status): void => {
    for (const { id } of units.get(unitOf(finding)) ?? []) changes[id] = status;
  };
  // Rejections go last: where a group is asked for both ways, leaving the post alone is the safer reading.
  for (const rejecting of [false, true]) {
    for (const finding of findings) {
      const status = wanted[finding.id];
      if (status && (status === 'rejected') === rejecting) set(finding, status);
    }
  }
  const restored = new Claims<Finding>();
  for (const fix of findings.filter(isFix)) {
    if (fix.status === 'rejected' && (changes[fix.id] ?? 'rejected') !== 'rejected') restored.claim(fix);
  }
  for (const fix of fixesIn(findings)) if (restored.holder(fix)) set(fix, 'rejected');
  return withStatuses(choices, changes);
}

/**
 * A new check's findings, with those of the last that must outlive it: accepted fixes, and whatever lies under
 * the reviewer's edits, which the check could not see and which comes back if they are undone.
 */
export function keepDecided(
  fresh: readonly Tied<Finding>[],
  previous: readonly Tied<Finding>[],
  choices: Choices,
): Tied<Finding>[] {
  const edits = new Claims<Own>();
  for (const edit of choices.edits) edits.claim(edit);
  const ids = new Set(fresh.map(({ id }) => id));
  const kept = previous.filter((finding) => {
    if (ids.has(finding.id)) return false;
    if (isFix(finding) && statusOf(choices, finding.id) === 'accepted') return true;
    const cover = edits.holder(finding);
    return cover !== undefined && !finding.needs?.length && statusOf(choices, cover.id) !== 'rejected';
  });
  return [...fresh, ...kept];
}

/** Ties each flag, which has offsets into the original, to the reviewer's edits that it touches. */
export function tieTo<T extends { start: number; end: number }>(
  edits: readonly Own[],
  flags: readonly T[],
): Tied<T>[] {
  return flags.map((flag) => {
    const needs = edits
      .filter(({ start, end }) => start <= flag.end && flag.start <= end)
      .map(({ id }) => id);
    return needs.length > 0 ? { ...flag, needs } : flag;
  });
}
