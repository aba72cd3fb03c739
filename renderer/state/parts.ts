/** One fix may come in parts, such as the three brackets of a link. They share a card: that of the first. */
import { applyEdits } from '../../src/document/edits.ts';
import { isFix } from '../../src/document/finding.ts';
import type { ThreadFinding } from '../../src/service/contract.ts';

/** In characters. Parts that lie further apart have a card each. */
const NEAR = 300;

/** For the id of each part, all the parts of its fix, in order. */
export function partsOf(findings: readonly ThreadFinding[]): Map<string, ThreadFinding[]> {
  const parts = new Map<string, ThreadFinding[]>();
  const latest = new Map<string, ThreadFinding[]>();
  for (const finding of findings) {
    if (finding.group === undefined || !isFix(finding)) continue;
    const key = `${finding.group} ${finding.message}`;
    const earlier = latest.get(key);
    const gap = finding.start - (earlier?.at(-1)?.end ?? -Infinity);
    const own = earlier && gap >= 0 && gap < NEAR ? earlier : [];
    own.push(finding);
    latest.set(key, own);
    parts.set(finding.id, own);
  }
  return parts;
}

export function withCards(findings: ThreadFinding[]): ThreadFinding[] {
  const parts = partsOf(findings);
  return parts.size === 0
    ? findings
    : findings.filter((finding) => (parts.get(finding.id)?.[0] ?? finding) === finding);
}

/** The parts as one change, to show on their card. */
export function joined(first: ThreadFinding, parts: readonly ThreadFinding[], text: string): ThreadFinding {
  const { start } = first;
  const end = parts.at(-1)?.end ?? first.end;
  const original = text.slice(start, end);
  const edits = parts
    .filter(isFix)
    .map((part) => ({ ...part, start: part.start - start, end: part.end - start }));
  return { ...first, end, original, replacement: applyEdits(original, edits) };
}
