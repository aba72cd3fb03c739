/**
 * Scrolls the original and the draft together. They are matched by their text, and not by height, since lines
 * that are out of view have only guessed heights, and the guesses add up.
 */
import { EditorView } from '@codemirror/view';
import { firstIndex } from '../../src/document/syntax/ranges.ts';
import { activeMark, trackingField } from './review-fields.ts';

/** Both sides list the same changes, in the same order. */
function counterpart(from: EditorView, to: EditorView, position: number): number {
  const [own, other] = [from.state.field(trackingField).changes, to.state.field(trackingField).changes];
  const next = firstIndex(own, (change) => change.to > position);
  const past = position - (own[next - 1]?.to ?? 0);
  return Math.min((other[next - 1]?.to ?? 0) + past, other[next]?.from ?? to.state.doc.length);
}

/** The chosen passage is put level if it is in view, and else the middle of the view. */
function level(leader: EditorView, follower: EditorView): void {
  if (leader.scrollDOM.scrollTop === 0) return void (follower.scrollDOM.scrollTop = 0);
  const frame = leader.scrollDOM.getBoundingClientRect();
  const middle = leader.posAtCoords(
    { x: frame.left + frame.width / 2, y: frame.top + frame.height / 2 },
    false,
  );
  for (const position of [activeMark(leader.state)?.from ?? middle, middle]) {
    const top = leader.coordsAtPos(position)?.top ?? -Infinity;
    if (top < frame.top || top > frame.bottom) continue;
    const place = { y: 'start', yMargin: top - frame.top } as const;
    return follower.dispatch({
      effects: EditorView.scrollIntoView(counterpart(leader, follower, position), place),
    });
  }
}

/** The side that the reviewer's hand is on leads. Gives its own end. */
export function keepLevel(original: EditorView, draft: EditorView): () => void {
  const listening = new AbortController();
  let leader = draft;
  for (const [side, other] of [
    [original, draft],
    [draft, original],
  ] as const) {
    const on = (type: string, handle: () => unknown): void =>
      side.scrollDOM.addEventListener(type, handle, { passive: true, signal: listening.signal });
    for (const type of ['pointermove', 'wheel', 'keydown']) on(type, () => (leader = side));
    on('pointerleave', () => (leader = draft));
    on('scroll', () => leader === side && level(side, other));
  }
  return () => listening.abort();
}
