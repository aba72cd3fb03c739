import { type Choices, statusOf, type Tied } from './choices.ts';
import { type Finding, isFix } from './finding.ts';

const offerOf = (finding: Finding): string =>
  JSON.stringify([finding.start, finding.end, finding.replacement ?? finding.alternatives[0]]);

/**
 * A new check may make a fix of a query, or a query of a fix, which gives it a new id. What the reviewer has decided
 * stays as they saw it, so that a dismissed query never comes back as a change. So does the finding that is `held`.
 */
export function keepSeen(
  fresh: readonly Tied<Finding>[],
  previous: readonly Tied<Finding>[],
  choices: Choices,
  held?: string,
): Tied<Finding>[] {
  const ids = new Set(fresh.map(({ id }) => id));
  const gone = previous.filter(({ id, group }) => !ids.has(id) && group === undefined);
  const decided = new Map(
    gone
      .filter(({ id }) => statusOf(choices, id) !== 'proposed')
      .map((finding) => [offerOf(finding), finding]),
  );
  const shown = fresh.map((finding) => {
    const seen = finding.group === undefined ? decided.get(offerOf(finding)) : undefined;
    return seen && (isFix(seen) || seen.alternatives.length > 0) ? seen : finding;
  });
  const chosen = gone.find(({ id }) => id === held);
  if (!chosen) return shown;
  return [
    ...shown.filter(
      ({ start, end, group }) => group !== undefined || end <= chosen.start || chosen.end <= start,
    ),
    chosen,
  ];
}
