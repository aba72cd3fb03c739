/** Which findings are decided as one, and which only share a card. */
import { type Finding, type Flag, isFix, type Range, type ThreadFinding } from './finding.ts';
import { digest } from './identify.ts';

/** A group whose name starts so holds one cause in many places. It has one card, but each place stands alone. */
export const ALIKE = 'alike:';

/** In characters. Parts of one fix that lie further apart are shown as places of their own. */
const NEAR = 300;

/** Names the findings that stand or fall with this one. */
export function unitOf({ group, id }: Pick<Flag, 'group'> & { id: string }): string {
  return group === undefined || group.startsWith(ALIKE) ? id : group;
}

/** From this many on, findings of one cause are a flood. */
const FLOOD = 3;

/** Gives the findings of a rule that all say the same one group, and so one card. */
export function groupAlike<T extends Finding>(findings: readonly T[]): T[] {
  const causeOf = ({ group, source, rule, message }: Finding): string | undefined =>
    group ?? (source === 'rule' ? ALIKE + digest(`${rule} ${message}`) : undefined);
  // Places that have been answered keep their group, and so still count.
  const floods = [...Map.groupBy(findings, causeOf)].filter(
    ([cause, alike]) => cause && alike.length >= FLOOD,
  );
  const groups = new Map(floods.flatMap(([cause, alike]) => alike.map((finding) => [finding, cause])));
  return findings.map((finding) =>
    groups.has(finding) ? { ...finding, group: groups.get(finding) } : finding,
  );
}

/** One finding, or the parts of one fix that lie close together, such as the three brackets of a link. */
export type Place = [ThreadFinding, ...ThreadFinding[]];

export interface Card {
  key: string;
  places: [Place, ...Place[]];
}

function isNextPart(place: Place, finding: ThreadFinding): boolean {
  const last: Range = place.at(-1) ?? place[0];
  const gap = finding.start - last.end;
  return unitOf(place[0]) === unitOf(finding) && isFix(finding) && gap >= 0 && gap < NEAR;
}

/** The findings must be in reading order, and the cards then are too. */
export function cardsOf(findings: readonly ThreadFinding[]): Card[] {
  const cards = new Map<string, Card>();
  for (const finding of findings) {
    const key = finding.group ?? finding.id;
    const card = cards.get(key);
    const last = card?.places.at(-1);
    if (!card) cards.set(key, { key, places: [[finding]] });
    else if (last && isNextPart(last, finding)) last.push(finding);
    else card.places.push([finding]);
  }
  return [...cards.values()];
}

export function isUndecided({ places }: Card): boolean {
  return places.some(([{ status }]) => status === 'proposed');
}
