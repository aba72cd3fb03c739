/** Asks the masked model which of two wordings it finds likelier. All figures are log-probabilities. */
import { CLOSE, MASK, OPEN } from './pieces.ts';
import type { Question, Roberta } from './roberta.ts';

/** Of the pieces that differ, in their place. Where a wording has none, it is 0. */
export interface Contrast {
  written: number;
  meant: number;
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
    return [written, meant].map((ids) => spelling(ids, head, ids.length - tail));
  });
  const answers = (await model.fill(plans.flat(2))).values();
  return plans.map((plan) => {
    const [written = 0, meant = 0] = plan.map((questions) =>
      questions.reduce((sum) => sum + (answers.next().value ?? 0), 0),
    );
    return { written, meant };
  });
}
