/** What an editor view knows of the review: the tracked text, and where each finding stands in it. */
import { type EditorState, StateEffect, StateField } from '@codemirror/state';
import type { BlockResult, ThreadFinding } from '../../src/service/contract.ts';
import { TrackedMap } from './tracked-map.ts';
import { type Change, type Side, track, type TrackedText } from './tracked-text.ts';

export interface Place {
  from: number;
  to: number;
  id: string;
  /** A fix shows through its pieces; `stet` is a fix that was rejected, and `settled` a query that was answered. */
  look: 'fix' | 'query' | 'stet' | 'settled';
}

export interface Markup extends TrackedText {
  original: string;
  map: TrackedMap;
  /** In the post's order. */
  places: Place[];
  blocks: readonly BlockResult[];
}

export interface MarkupInput {
  original: string;
  changes: readonly Change[];
  findings?: readonly ThreadFinding[];
  blocks?: readonly BlockResult[];
}

function lookOf({ replacement, status }: ThreadFinding): Place['look'] {
  if (replacement === null) return status === 'proposed' ? 'query' : 'settled';
  return status === 'rejected' ? 'stet' : 'fix';
}

export function markUp({ original, changes, findings, blocks = [] }: MarkupInput, side: Side): Markup {
  const tracked = track(original, changes, side);
  const map = new TrackedMap(original, tracked.pieces);
  const places = (findings ?? changes).map((each): Place => {
    const look = 'status' in each ? lookOf(each) : 'fix';
    return { ...map.toTracked(each, look === 'fix'), id: each.id, look };
  });
  return { ...tracked, original, map, places, blocks };
}

export const setMarkup = StateEffect.define<Markup>();
export const setActive = StateEffect.define<string | null>();

export const markupField = StateField.define<Markup>({
  create: () => markUp({ original: '', changes: [] }, 'both'),
  update: (markup, { effects }) => effects.find((effect) => effect.is(setMarkup))?.value ?? markup,
});

export const activeField = StateField.define<string | null>({
  create: () => null,
  update: (id, { effects }) =>
    effects.reduce((now, effect) => (effect.is(setActive) ? effect.value : now), id),
});

export function activePlace(state: EditorState): Place | undefined {
  const id = state.field(activeField);
  return id === null ? undefined : state.field(markupField).places.find((place) => place.id === id);
}

/** The one replacement that turns a text into another, so that the rest keeps its layout and its parse. */
export function smallestChange(before: string, after: string): { from: number; to: number; insert: string } {
  const most = Math.min(before.length, after.length);
  const head = sharedLength(most, (from, to) => before.slice(from, to) === after.slice(from, to));
  const fromEnd = (text: string, from: number, to: number): string =>
    text.slice(text.length - to, text.length - from);
  const tail = sharedLength(
    most - head,
    (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to),
  );
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

/** Compares in long strides first, which is far quicker than by the character. */
function sharedLength(most: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const stride of [4096, 64, 1]) {
    while (length + stride <= most && agree(length, length + stride)) length += stride;
  }
  return length;
}
