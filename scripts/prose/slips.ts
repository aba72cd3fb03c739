import { Reading, type Change } from '../../src/checks/prose/context/reading.ts';
import type { Token } from '../../src/checks/prose/english/tokens.ts';
import { writtenLike } from '../../src/checks/prose/english/word-sets.ts';
import { LEFT_BEHIND } from '../../src/checks/prose/rules/extra-word.ts';
import { LEFT_OUT } from '../../src/checks/prose/rules/missing-word.ts';
import { wordForm } from '../../src/checks/prose/rules/word-form.ts';
import { wrongWord } from '../../src/checks/prose/rules/wrong-word.ts';

/** Every slip that the rules know of, with the chance that a writer makes it in this sentence. */
function possibleSlips(reading: Reading): (Change & { chance: number })[] {
  const { phrases, lexicon } = reading.language;
  const follows = (a: string, b: string): boolean => phrases.has([a, b]);
  return reading.tokens.flatMap((token, index) => {
    const swaps = [wrongWord, wordForm].flatMap((rule) => rule.propose(reading, index));
    // A word with many look-alikes is not mistyped more often for that, and a rare one is soon noticed.
    const slips = swaps.map((swap) => ({
      ...swap,
      chance: Math.exp(-swap.cost) * (lexicon.frequency(swap.words.join('')) < -13 ? 0.5 : 1),
    }));
    if (index === 0 || token.kind === 'mark' || reading.key(index - 1) === '-') return slips;
    const cost = LEFT_OUT.get(token.key);
    if (cost && reading.isRunning)
      slips.push({ from: index, to: index + 1, words: [], cost, chance: Math.exp(-cost) });
    for (const [word, rarity] of LEFT_BEHIND) {
      // What is left behind once followed the word before it.
      if (word === token.key || word === reading.key(index - 1) || !follows(reading.key(index - 1), word))
        continue;
      slips.push({ from: index, to: index, words: [word], cost: rarity, chance: Math.exp(-rarity) });
    }
    return slips;
  });
}

/** The sentence with one slip put in, and the chance of the sentence having any. */
export function withSlip(
  reading: Reading,
  random: () => number,
): { slipped: Reading; chance: number } | null {
  const slips = possibleSlips(reading);
  const chance = slips.reduce((sum, slip) => sum + slip.chance, 0);
  let drawn = random() * chance;
  const slip = slips.find((each) => (drawn -= each.chance) <= 0);
  const at = slip && reading.tokens[slip.from];
  if (!slip || !at) return null;
  const fresh = slip.words.map((key): Token => {
    const text = writtenLike(key, slip.from < slip.to ? at.text : '');
    return { kind: 'word', key, text, start: at.start, end: slip.from < slip.to ? at.end : at.start - 1 };
  });
  const tokens = reading.tokens.toSpliced(slip.from, slip.to - slip.from, ...fresh);
  return { slipped: new Reading(reading.language, reading.passage, tokens), chance };
}
