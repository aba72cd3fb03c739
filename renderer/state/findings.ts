/** Which cards the margin lists, and moving among them. */
import { type Card, cardsOf, isUndecided, type Place } from '../../src/document/cards.ts';
import { isFix } from '../../src/document/finding.ts';
import { HAND_EDIT } from '../../src/document/own-edits.ts';
import type { Comment, ThreadFinding } from '../../src/service/contract.ts';
import { type Desk, desk, type Filter, NEW_COMMENT, setDesk } from './desk.ts';

/** One card of the margin: findings, a comment, or the comment that is being written. */
export type Entry = { key: string; start: number; filter: Filter } & (
  { card: Card; comment?: undefined } | { card?: undefined; comment?: Comment }
);

export function isEdit({ rule, source }: ThreadFinding): boolean {
  return rule === HAND_EDIT || source === 'author';
}

const cards = new WeakMap<readonly ThreadFinding[], Card[]>();

export function cardsIn(findings: readonly ThreadFinding[]): Card[] {
  if (!cards.has(findings)) cards.set(findings, cardsOf(findings));
  return cards.get(findings) ?? [];
}

type Listing = Pick<Desk, 'view' | 'filter' | 'commenting'>;

export function allEntries({ view, commenting }: Omit<Listing, 'filter'>): Entry[] {
  const entries: Entry[] = cardsIn(view?.findings ?? []).map((card) => {
    const [[first]] = card.places;
    // An edit has a new id for each new wording, but its card stays while it is being typed.
    const isTyped = first.rule === HAND_EDIT && isFix(first) && first.status === 'accepted';
    const key = isTyped ? `edit ${first.start} ${first.end}` : card.key;
    return { key, start: first.start, filter: isEdit(first) ? 'edits' : first.category, card };
  });
  for (const comment of view?.comments ?? [])
    entries.push({
      key: comment.id,
      start: comment.start,
      filter: comment.resolved ? 'resolved' : 'comments',
      comment,
    });
  if (commenting) entries.push({ key: NEW_COMMENT, start: commenting.start, filter: 'comments' });
  return entries.sort((a, b) => a.start - b.start);
}

/** A filter that nothing passes filters nothing. Resolved comments show only when they are asked for. */
export function filtered(entries: Entry[], filter: Filter | null): Entry[] {
  const matching = entries.filter((entry) => entry.filter === filter);
  return matching.length > 0 ? matching : entries.filter((entry) => entry.filter !== 'resolved');
}

function listed(): Entry[] {
  return filtered(allEntries(desk()), desk().filter);
}

export function placeOf(card: Card | undefined, id: string | undefined): Place | undefined {
  return card?.places.find((place) => place.some((finding) => finding.id === id));
}

export function holds({ key, card }: Entry, id: string | undefined): boolean {
  return card ? placeOf(card, id) !== undefined : key === id;
}

/** The place that a card shows until another is chosen: the first that waits for a decision. */
export function firstPlace({ places }: Card): Place {
  return places.find(([{ status }]) => status === 'proposed') ?? places[0];
}

export function activeCard(): { card: Card; place: Place } | undefined {
  const { view, active } = desk();
  for (const card of active && view ? cardsIn(view.findings) : []) {
    const place = placeOf(card, active?.id);
    if (place) return { card, place };
  }
  return undefined;
}

function goTo(entry: Entry | undefined): void {
  if (entry) setDesk({ active: { id: entry.card ? firstPlace(entry.card)[0].id : entry.key, by: 'keys' } });
}

export function move(step: 1 | -1): void {
  const entries = listed();
  const at = entries.findIndex((entry) => holds(entry, desk().active?.id));
  goTo(at < 0 ? entries.at(step > 0 ? 0 : -1) : (entries[at + step] ?? entries[at]));
}

export function moveWithinCard(step: 1 | -1, by: 'card' | 'keys' = 'keys'): void {
  const active = activeCard();
  const next = active?.card.places.at(
    (active.card.places.indexOf(active.place) + step) % active.card.places.length,
  );
  if (next) setDesk({ active: { id: next[0].id, by } });
}

/** Goes on to the next place that has no decision, round the end if need be. `done` are being decided. */
export function moveToUndecided(done: readonly ThreadFinding[] = []): void {
  const entries = listed();
  const at = entries.findIndex((entry) => holds(entry, desk().active?.id));
  const open = [...entries.slice(Math.max(0, at)), ...entries]
    .flatMap(({ card }) => (card && isUndecided(card) ? card.places : []))
    .find(([first]) => first.status === 'proposed' && !done.some(({ id }) => id === first.id));
  if (open) setDesk({ active: { id: open[0].id, by: 'keys' } });
}

/** Gives the keys to the chosen card, or else to the first that needs a decision. */
export function focusCards(): void {
  const id = desk().active?.id;
  if (id !== undefined && listed().some((entry) => holds(entry, id)))
    return setDesk({ active: { id, by: 'keys' } });
  goTo(listed().find(({ card }) => card && isUndecided(card)) ?? listed()[0]);
}

export function activateFromPost(id: string): void {
  if (desk().active?.id === id || !allEntries(desk()).some((entry) => holds(entry, id))) return;
  const isHidden = !listed().some((entry) => holds(entry, id));
  setDesk({ active: { id, by: 'post' }, ...(isHidden && { filter: null }) });
}

/** What the reviewer has written is not swept up with the findings that it answered. */
function placesLike({ source }: ThreadFinding): ThreadFinding[] {
  return cardsIn(desk().view?.findings ?? [])
    .flatMap(({ places }) => places.map(([first]) => first))
    .filter((each) => (each.source === 'you') === (source === 'you'));
}

export function sameRule(finding: ThreadFinding): ThreadFinding[] {
  return placesLike(finding).filter(({ rule }) => rule === finding.rule);
}

export function sameWord(finding: ThreadFinding): ThreadFinding[] {
  const word = finding.original.toLowerCase();
  if (word.trim() === '') return [];
  return placesLike(finding).filter(
    (each) => each.category === finding.category && each.original.toLowerCase() === word,
  );
}
