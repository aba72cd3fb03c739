import type { Hit } from '../document/archive.ts';
import { wordsOf } from './entry.ts';
import type { IndexedPost, IndexFile } from './index-file.ts';
import { cosine } from './nearest.ts';

/** How many passages each way of searching puts forward. */
export const CANDIDATES = 150;
/** Meaning's share of a passage's score. */
const MEANING = 0.7;
/** With none of the words and a cosine under this, a passage has nothing to do with the query. */
const UNRELATED = 0.25;
/** What a post's second and third passages add, as a post that dwells on a thing is about it. */
const SHARES = [0.6, 0.25, 0.15];
const MAX_KEYWORDS = 40;

export const SMALL_WORDS: ReadonlySet<string> = new Set(
  `a about after all also an and any are as at be been but by can could did do does for from had has have how i if in
  into is it its just ll more most my no not now of on one or other our out re s should so some t than that the their
  them then there these they this those to up us ve was we were what when where which while who why will with would
  you your`.split(/\s+/),
);

export function keywordsOf(text: string): string[] {
  const words = [...new Set(wordsOf(text))];
  const telling = words.filter((word) => !SMALL_WORDS.has(word));
  return (telling.length > 0 ? telling : words).slice(0, MAX_KEYWORDS);
}

export interface Query {
  words: string[];
  /** Without one, the search goes by the words alone. */
  vector?: Float32Array;
}

/** The posts that fit best, each with its best passage. */
export function search(
  index: IndexFile,
  { words, vector }: Query,
  limit: number,
  isWanted: (post: IndexedPost) => boolean = () => true,
): Hit[] {
  const byWords = index.byWords(words, CANDIDATES);
  const weights = new Map(byWords.map(({ id, weight }) => [id, weight / (byWords[0]?.weight || 1)]));
  const scored = index
    .passages([...weights.keys(), ...(vector ? index.byMeaning(vector, CANDIDATES) : [])])
    .flatMap((passage) => {
      const weight = weights.get(passage.id);
      if (!vector) return [{ ...passage, score: weight ?? 0 }];
      // A passage that the model has yet to read is taken as middling.
      const nearness = passage.vector ? Math.max(0, cosine(vector, passage.vector)) : UNRELATED;
      if (weight === undefined && nearness < UNRELATED) return [];
      return [{ ...passage, score: MEANING * nearness + (1 - MEANING) * (weight ?? 0) }];
    })
    .sort((a, b) => b.score - a.score);
  return [...Map.groupBy(scored, ({ post }) => post)]
    .map(([id, own]) => ({
      id,
      passage: own[0]?.text ?? '',
      score: SHARES.reduce((sum, share, at) => sum + share * (own[at]?.score ?? 0), 0),
    }))
    .sort((a, b) => b.score - a.score)
    .values()
    .flatMap(({ id, passage, score }) => {
      const post = index.post(id);
      return post && isWanted(post)
        ? [{ path: post.path, title: post.title, passage, score: Number(score.toFixed(3)) }]
        : [];
    })
    .take(limit)
    .toArray();
}
