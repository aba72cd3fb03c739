/** Asks the masked model which of two wordings it finds likelier. All figures are log-probabilities. */
import { CLOSE, MASK, OPEN } from './pieces.ts';
import type { Question, Roberta } from './roberta.ts';

export interface Contrast {
  /** Of the pieces that differ, in their place. */
  written: number;
  meant: number;
  /** How much likelier the change makes the piece to each side of it. */
  around: number;
}

/** Pieces further off than this say little, and every piece costs the same. */
const REACH = 10;

/** The sentence around some pieces, with those pieces masked and the first of them asked about. */
export function masking(ids: readonly number[], from: number, to: number): { ids: number[]; at: number } {
  const before = ids.slice(Math.max(1, from - REACH), from);
  const after = ids.slice(to, Math.min(ids.length - 1, to + REACH));
  return {
    ids: [OPEN, ...before, ...Array<number>(to - from).fill(MASK), ...after, CLOSE],
    at: before.length + 1,
  };
}

/** One question for each piece of a stretch, from left to right, so that a word's end does not give its start away. */
function spelling(ids: number[], from: number, to: number): Question<number>[] {
  return ids
    .slice(from, to)
    .map((id, at) => ({ ...masking(ids, from + at, to), answer: (pieces) => pieces[id] ?? 0 }));
}

/** Each pair is a sentence as it is written and as it may be meant, in words. */
export async function contrast(model: Roberta, pairs: readonly [string[], string[]][]): Promise<Contrast[]> {
  const plans = pairs.map(([before, after]) => {
    const [written, meant] = [model.pieces.encode(before).ids, model.pieces.encode(after).ids];
    const shorter = Math.min(written.length, meant.length);
    let [head, tail] = [1, 1];
    while (head < shorter - 1 && written[head] === meant[head]) head++;
    while (head + tail < shorter && written.at(-1 - tail) === meant.at(-1 - tail)) tail++;
    // Where one piece takes another's place, their odds in that place are those of the two sentences.
    const isSwap = written.length === meant.length && head + tail + 1 === shorter;
    const sides = (ids: number[]): Question<number>[] =>
      [head - 1, ids.length - tail].flatMap((at) =>
        isSwap || at === 0 || at === ids.length - 1 ? [] : spelling(ids, at, at + 1),
      );
    const middle = (ids: number[]): Question<number>[] => spelling(ids, head, ids.length - tail);
    return [middle(written), middle(meant), sides(written), sides(meant)];
  });
  const answers = (await model.fill(plans.flat(2))).values();
  return plans.map((plan) => {
    const [written = 0, meant = 0, before = 0, after = 0] = plan.map((questions) =>
      questions.reduce((sum) => sum + (answers.next().value ?? 0), 0),
    );
    return { written, meant, around: after - before };
  });
}
