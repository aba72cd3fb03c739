import type { Lexicon } from '../english/lexicon.ts';
import { costs, SMALL_WORDS } from '../english/word-sets.ts';

const PREFIXES =
  'un re de pre sub non multi auto over under co inter intra mis semi meta hyper super micro macro post anti poly mono bi up down out pseudo cross mini'.split(
    ' ',
  );

/** Endings, by how rarely one is put on a word that no dictionary lists with it, in nats. */
const ENDINGS = costs([
  [4.5, 's'],
  [6, 'ed ing'],
  [6.5, 'er able'],
  [7.5, 'ability ness ize'],
  [8, 'less wise like ise ify ish ification'],
  [9, 'ly ation ion'],
  [11, 'or ity y ful al'],
]);

/** The words that give this stem when an ending is put on by the rules of spelling. */
function basesOf(stem: string, ending: string): string[] {
  if (ending === 's') {
    if (stem.endsWith('ie')) return [stem, `${stem.slice(0, -2)}y`];
    if (/(?:[sxz]|[cs]h)e$/.test(stem)) return [stem, stem.slice(0, -1)];
    return /(?:[sxz]|[cs]h|[^aeiou]y)$/.test(stem) ? [] : [stem];
  }
  const bases = stem.endsWith('e') && /^(?:e|ing)/.test(ending) ? [] : [stem];
  if (stem.endsWith('i')) bases.push(`${stem.slice(0, -1)}y`);
  if (!/^[aeiouy]/.test(ending)) return bases;
  if (/[^aeiou][aeiou]([bdglmnprt])\1$/.test(stem)) bases.push(stem.slice(0, -1));
  return [...bases, `${stem}e`];
}

/**
 * The log-probability that a writer made this word up from known ones, as in "unsharded" or "typecheck".
 * Minus infinity where it has no such parts.
 */
export function coinage(lexicon: Lexicon, word: string, depth = 2): number {
  const known = (part: string, shortest: number): number => {
    if (part.length < shortest || SMALL_WORDS.has(part)) return -Infinity;
    const frequency = lexicon.frequency(part) - (lexicon.tier(part) === 'name' ? 2 : 0);
    // A common word has its derived forms in the dictionary already, so being common makes no new one likelier.
    return Math.min(frequency, -12);
  };
  const base = (part: string, shortest: number): number =>
    Math.max(
      known(part, shortest),
      depth > 1 && part.length > 5 ? coinage(lexicon, part, depth - 1) + 3 : -Infinity,
    );
  let best = -Infinity;
  for (const prefix of PREFIXES) {
    if (word.startsWith(prefix)) best = Math.max(best, base(word.slice(prefix.length), 4) - 6.5);
  }
  for (const [ending, cost] of ENDINGS) {
    if (!word.endsWith(ending)) continue;
    for (const each of basesOf(word.slice(0, -ending.length), ending)) {
      // Jargon takes endings more freely than its low count in the lists suggests.
      const floor = lexicon.tier(each) === 'technical' ? -13 : -Infinity;
      best = Math.max(best, Math.max(base(each, 3), floor) - cost);
    }
  }
  if (/[ai]bly$/.test(word)) best = Math.max(best, base(`${word.slice(0, -1)}e`, 5) - 2);
  for (let cut = 3; cut <= word.length - 3; cut++) {
    const [head, tail] = [word.slice(0, cut), word.slice(cut)];
    best = Math.max(best, known(head, 3) + known(tail, 3) + (head.length > 3 && tail.length > 3 ? 5 : 2));
  }
  return best;
}
