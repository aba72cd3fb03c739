import type { Range } from '../../src/document/finding.ts';
import type { Piece } from './tracked-text.ts';

/** The index of the first item that passes a test which, once true, stays true. */
export function firstIndex<T>(items: readonly T[], passes: (item: T, index: number) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle] as T, middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Maps offsets between the original and a tracked text, where each CRLF is one unit shorter. */
export class TrackedMap {
  private readonly pieces: readonly Piece[];
  private readonly crlfs: number[];

  constructor(original: string, pieces: readonly Piece[]) {
    this.pieces = pieces;
    this.crlfs = Array.from(original.matchAll(/\r\n/g), ({ index }) => index);
  }

  /** A range grows to hold the insertions at its ends only if `greedy`. */
  toTracked({ start, end }: Range, greedy = false): { from: number; to: number } {
    const from = this.place(start, greedy ? 'first' : 'last');
    return { from, to: Math.max(from, this.place(end, greedy ? 'last' : 'first')) };
  }

  /** A place inside an insertion stands for the words that it replaces. */
  toOriginal(position: number, side: 'start' | 'end'): number {
    const index = firstIndex(this.pieces, ({ to }) => (side === 'start' ? to > position : to >= position));
    const piece = this.pieces[index];
    if (!piece) return this.pieces.at(-1)?.end ?? 0;
    if (piece.kind === 'ins') {
      const replaced = this.pieces[index - 1];
      return side === 'start' && replaced?.kind === 'del' ? replaced.start : piece.start;
    }
    const short = this.shortened(piece.start) + position - piece.from;
    return short + firstIndex(this.crlfs, (crlf, earlier) => crlf - earlier >= short);
  }

  private shortened(offset: number): number {
    return offset - firstIndex(this.crlfs, (crlf) => crlf >= offset);
  }

  private place(offset: number, among: 'first' | 'last'): number {
    const piece =
      this.pieces[firstIndex(this.pieces, ({ end }) => (among === 'first' ? end >= offset : end > offset))];
    if (!piece) return this.pieces.at(-1)?.to ?? 0;
    if (piece.kind === 'ins' || offset <= piece.start) return piece.from;
    return Math.min(piece.to, piece.from + this.shortened(offset) - this.shortened(piece.start));
  }
}
