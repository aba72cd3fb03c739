/** Lines up what came back with what was sent. It needs nothing but the text: tracking only makes it surer. */
import { editsBetween } from '../../document/edits.ts';
import type { Range } from '../../document/finding.ts';
import { lookOf, MARK } from './glyph.ts';
import type { Letter } from './read.ts';
import type { Shown } from './tracked-sheet.ts';

/** A stretch of `sent` and the stretch of `kept` that stands in its place. */
export interface Difference {
  sent: Range;
  kept: Range;
}

export interface Alignment {
  /** What was sent, with each tracked change accepted or, if the author rejected it, taken back. */
  sent: Shown[];
  /** What came back, with every tracked change accepted. */
  kept: Letter[];
  partners: Map<Letter, Shown>;
  differences: Difference[];
  /** The changes, by index, that the author rejected, and those that they wrote over or beside. */
  rejected: Set<number>;
  touched: Set<number>;
}

/** In characters, around a change: how far a diff may misplace its undoing, and how much is compared at most. */
const REACH = 40;
const WIDEST = 3000;

export function textOf(row: readonly { char: string }[]): string {
  return row.map(({ char }) => char).join('');
}

/** The text with each kind of space spelt differently, so that a diff does not take one space for another. */
function spacedOut(row: readonly (Shown | Letter)[]): string {
  const spell = (each: Shown | Letter): string => {
    const { bold, italic, strike, code, link, aside } = 'look' in each ? each.look : lookOf(each);
    if (link || aside || code) return '\u2003';
    return each.wraps ? '\u2004' : bold || italic || strike ? '\u2005' : ' ';
  };
  return row.map((each) => (each.char === ' ' ? spell(each) : each.char)).join('');
}

function pairUp(
  sent: readonly Shown[],
  letters: readonly Letter[],
  partners: Map<Letter, Shown>,
  spell: (row: readonly (Shown | Letter)[]) => string = textOf,
): void {
  let [from, to] = [0, 0];
  const end = { start: sent.length, end: sent.length, replacement: '' };
  for (const edit of [...editsBetween(spell(sent), spell(letters)), end]) {
    while (from < edit.start) partners.set(letters[to++] as Letter, sent[from++] as Shown);
    [from, to] = [edit.end, to + edit.replacement.length];
  }
}

function differencesOf({
  sent,
  kept,
  partners,
}: Pick<Alignment, 'sent' | 'kept' | 'partners'>): Difference[] {
  const differences: Difference[] = [];
  let [from, to] = [0, 0];
  for (const [at, letter] of kept.entries()) {
    const partner = partners.get(letter);
    if (!partner) continue;
    const place = sent.indexOf(partner, from);
    if (place > from || at > to)
      differences.push({ sent: { start: from, end: place }, kept: { start: to, end: at } });
    [from, to] = [place + 1, at + 1];
  }
  return differences;
}

/** A diff cannot tell which of two marks goes with a paragraph that is added or removed whole. It is the first. */
function pairMarks(
  { sent, kept, partners }: Pick<Alignment, 'sent' | 'kept' | 'partners'>,
  difference: Difference,
): void {
  const before = kept[difference.kept.start - 1];
  const [lastSent, lastKept] = [sent[difference.sent.end - 1], kept[difference.kept.end - 1]];
  if (before?.char !== MARK || lastSent?.char !== MARK || lastKept?.char !== MARK) return;
  partners.delete(before);
  partners.set(lastKept, lastSent);
}

function alignWith(
  shown: readonly Shown[],
  letters: readonly Letter[],
  ours: Set<string | undefined>,
  rejected: Set<number>,
): Alignment {
  const sent = shown.filter(({ removedBy, addedBy = -1 }) =>
    removedBy === undefined ? !rejected.has(addedBy) : rejected.has(removedBy),
  );
  const kept = letters.filter(({ removedBy }) => removedBy === undefined);
  // Without the author's tracked changes, the text is most often just what was sent.
  const received = letters.filter(
    ({ addedBy, removedBy }) => !ours.has(removedBy) && (addedBy === undefined || ours.has(addedBy)),
  );
  const partners = new Map([[letters.at(-1) as Letter, sent.at(-1) as Shown]]);
  const rows = { sent, kept, partners };
  pairUp(sent.slice(0, -1), received.slice(0, -1), partners, spacedOut);
  for (const each of differencesOf(rows))
    pairUp(sent.slice(each.sent.start, each.sent.end), kept.slice(each.kept.start, each.kept.end), partners);
  for (const difference of differencesOf(rows).reverse()) pairMarks(rows, difference);
  for (const letter of kept) if (letter.kind !== partners.get(letter)?.block?.kind) partners.delete(letter);

  const differences = differencesOf(rows);
  const touched = new Set<number>();
  let at = 0;
  for (const {
    sent: { start, end },
  } of differences) {
    at = start === 0 ? 0 : shown.indexOf(sent[start - 1] as Shown, at);
    for (const { removedBy, addedBy } of shown.slice(at, shown.indexOf(sent[end] as Shown, at) + 1))
      touched.add(removedBy ?? addedBy ?? -1);
  }
  return { ...rows, differences, rejected, touched };
}

function distance(before: string, after: string): number {
  return editsBetween(before, after).reduce(
    (sum, { start, end, replacement }) => sum + end - start + replacement.length,
    0,
  );
}

/** The changes whose undoing lies wholly on the way from what was sent to what came back. */
function undoneIn(shown: readonly Shown[], { sent, kept, differences }: Alignment): Set<number> {
  const places = new Map<number, Range & { removed: string }>();
  let at = 0;
  for (const { char, removedBy, addedBy } of shown) {
    const change = removedBy ?? addedBy;
    const place = places.get(change ?? -1) ?? { start: at, end: at, removed: '' };
    if (change !== undefined) places.set(change, place);
    if (removedBy === undefined) place.end = ++at;
    else place.removed += char;
  }
  const [before, after] = [textOf(sent), textOf(kept)];
  const undone = new Set<number>();
  for (const [change, place] of places) {
    const near = differences.filter(
      ({ sent: { start, end } }) => start <= place.end + REACH && end >= place.start - REACH,
    );
    const [first, last] = [near[0], near.at(-1)];
    if (!first || !last || last.sent.end - first.sent.start > WIDEST) continue;
    const [start, end] = [Math.min(first.sent.start, place.start), Math.max(last.sent.end, place.end)];
    const returned = after.slice(
      first.kept.start - (first.sent.start - start),
      last.kept.end + (end - last.sent.end),
    );
    const accepted = before.slice(start, end);
    const taken = before.slice(start, place.start) + place.removed + before.slice(place.end, end);
    const saved = distance(accepted, returned) - distance(taken, returned);
    if (saved > 0 && saved >= distance(accepted, taken)) undone.add(change);
  }
  return undone;
}

/** `ours` has the names under which the changes were sent. */
export function align(
  shown: readonly Shown[],
  letters: readonly Letter[],
  ours: Set<string | undefined>,
): Alignment {
  let alignment = alignWith(shown, letters, ours, new Set());
  let rejected = undoneIn(shown, alignment);
  // A change that is rejected and also written over is simply an edit.
  while (rejected.size !== alignment.rejected.size) {
    alignment = alignWith(shown, letters, ours, rejected);
    rejected = rejected.difference(alignment.touched);
  }
  return alignment;
}
