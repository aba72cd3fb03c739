import type { Repeat } from '../document/archive.ts';
import { wordsOf, type Stretch } from './entry.ts';
import type { IndexedPost, IndexFile } from './index-file.ts';
import { keywordsOf } from './search.ts';

const MIN_WORDS = 20;
/** The share of a passage's runs of three words that the other must have. One word changed in eight still leaves it. */
const SHARED = 0.6;
/** What this many other posts have is the blog's standing text, such as a closing thanks. */
const STANDING = 3;

function runsOf(text: string): Set<string> {
  const words = wordsOf(text);
  return new Set(words.slice(2).map((word, at) => `${words[at]} ${words[at + 1]} ${word}`));
}

export function findRepeats(
  index: IndexFile,
  stretches: Stretch[],
  isPublished: (post: IndexedPost) => boolean,
): Repeat[] {
  return stretches.flatMap(({ start, end, text }) => {
    if (wordsOf(text).length < MIN_WORDS) return [];
    const runs = runsOf(text);
    // The longest words are the rarest, and so the quickest to look up.
    const words = keywordsOf(text)
      .sort((a, b) => b.length - a.length)
      .slice(0, 10);
    const twins = index
      .passages(index.byWords(words, 12).map(({ id }) => id))
      .map((other) => ({ ...other, score: runs.intersection(runsOf(other.text)).size / runs.size }))
      .filter(({ score }) => score >= SHARED)
      .flatMap(({ post: id, text: passage, score }) => {
        const post = index.post(id);
        return post && isPublished(post) ? [{ path: post.path, title: post.title, passage, score }] : [];
      })
      .sort((a, b) => b.score - a.score);
    const [earlier] = twins;
    return earlier && new Set(twins.map(({ path }) => path)).size < STANDING
      ? [{ start, end, words: text, earlier }]
      : [];
  });
}
