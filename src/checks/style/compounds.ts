import type { Lexicon } from '../prose/english/lexicon.ts';

/** The two words that "blogpost" is made of: the cut whose rarer half is commonest. */
export function splitCompound(word: string, lexicon: Lexicon): [string, string] | null {
  const commonness = (half: string): number =>
    lexicon.tier(half.toLowerCase()) === 'standard'
      ? lexicon.frequency(half.toLowerCase()) + Math.min(half.length, 4)
      : -Infinity;
  const cuts = Array.from(word.slice(2, 40), (_, index): [string, string] => [
    word.slice(0, index + 1),
    word.slice(index + 1),
  ]);
  const score = ([first, second]: [string, string]): number =>
    /\p{Ll}\p{Lu}/u.test(first.slice(-1) + second.charAt(0))
      ? Infinity
      : Math.min(commonness(first), commonness(second));
  return cuts.filter((cut) => score(cut) > -Infinity).sort((a, b) => score(b) - score(a))[0] ?? null;
}
