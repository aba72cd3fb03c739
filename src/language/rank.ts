import { masking } from './contrast.ts';
import type { Roberta } from './roberta.ts';

/** A piece is worth naming from this log-probability on. */
const LIKELY = -5.5;
/** About what each further piece of a rare word costs. */
const NEXT_PIECE = -1.5;

/** For each place, the words that the masked model would put there and the given rivals, with their log-probabilities. */
export function rank(
  model: Roberta,
  places: readonly { words: string[]; at: number; rivals: string[] }[],
): Promise<Map<string, number>[]> {
  const { pieces } = model;
  return model.fill(
    places.map(({ words, at, rivals }) => {
      const { ids, starts } = pieces.encode(words.with(at, ' the'));
      const place = starts[at] ?? 0;
      const answer = (odds: Float32Array): Map<string, number> => {
        const ranked = new Map<string, number>();
        odds.forEach((each, id) => each > LIKELY && ranked.set(pieces.text(id).trim(), each));
        for (const rival of rivals) {
          const [first = 0, ...rest] = pieces.of(` ${rival}`);
          ranked.set(rival, (odds[first] ?? 0) + NEXT_PIECE * rest.length);
        }
        return ranked;
      };
      return { ...masking(ids, place, place + 1), answer };
    }),
  );
}
