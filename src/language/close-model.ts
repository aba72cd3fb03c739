import { contrast } from './contrast.ts';
import type { Places } from './places.ts';
import { rank } from './rank.ts';
import { Roberta } from './roberta.ts';

export interface OpenModel {
  tag: Roberta['tag'];
  rank(places: Parameters<typeof rank>[1]): ReturnType<typeof rank>;
  contrast(pairs: Parameters<typeof contrast>[1]): ReturnType<typeof contrast>;
  /** How many pieces have gone through the model. */
  work(): number;
}

/** The three things that the close read asks of RoBERTa. It works on the calling thread. */
export async function openCloseModel(places: Places): Promise<OpenModel> {
  const model = await Roberta.open(places);
  return {
    tag: (sentences) => model.tag(sentences),
    rank: (asked) => rank(model, asked),
    contrast: (pairs) => contrast(model, pairs),
    work: () => model.work,
  };
}
