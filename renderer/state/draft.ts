import { applyEdits, byPosition, collide } from '../../src/document/edits.ts';
import { type Edit, isFix } from '../../src/document/finding.ts';
import type { ThreadFinding } from '../../src/service/contract.ts';
import type { ShownThread } from './desk.ts';

export type Fix = ThreadFinding & Edit;

/**
 * The fixes that a save would write, in order. For a moment after a click two may collide, until the service
 * says which gave way; the later is left out meanwhile.
 */
export function standingFixes(findings: readonly ThreadFinding[]): Fix[] {
  const standing: Fix[] = [];
  for (const fix of findings.filter(isFix).sort(byPosition)) {
    const last = standing.at(-1);
    if (fix.status !== 'rejected' && !(last && collide(last, fix))) standing.push(fix);
  }
  return standing;
}

export function draftOf(view: Pick<ShownThread, 'original' | 'findings'>): string {
  return applyEdits(view.original, standingFixes(view.findings));
}
