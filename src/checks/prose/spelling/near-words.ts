import type { Lexicon } from '../language/lexicon.ts';
import { isOneSlipApart, MAX_WORD, slipCost } from './slip-cost.ts';

export interface NearWord {
  word: string;
  cost: number;
}

interface Shelf {
  words: string[];
  /** Which letters each word has. One slip changes two bits at most, so most words are ruled out unread. */
  letters: number[];
}

/** A second slip in one word is rarer than its own cost says. */
const SECOND_SLIP = 1.5;
const COMMON = -14.5;
const MAX_REMEMBERED = 50_000;
const SPELLABLE = /^[a-z']+$/;

function lettersOf(word: string): number {
  let letters = 0;
  for (let at = 0; at < word.length; at++) letters |= 1 << (word.charCodeAt(at) & 31);
  return letters;
}

function differInAtMost(a: number, b: number, bits: number): boolean {
  let rest = a ^ b;
  for (let count = 0; count < bits; count++) rest &= rest - 1;
  return rest === 0;
}

/** Finds the words that a slip or two of the fingers would turn into a given one. */
export class NearWords {
  private readonly all: Shelf[] = [];
  private readonly common: Shelf[] = [];
  private readonly remembered = new Map<string, NearWord[]>();
  /** How often each letter follows each two others, over the words above. */
  private readonly letterRuns = new Uint32Array(32 ** 3);

  constructor(lexicon: Lexicon) {
    lexicon.each((word, tier, frequency) => {
      const offered =
        tier === 'standard' || tier === 'technical' || frequency > (tier === 'rare' ? -17 : -14);
      if (!offered || !SPELLABLE.test(word)) return;
      const letters = lettersOf(word);
      for (const shelves of tier === 'standard' && frequency > COMMON
        ? [this.all, this.common]
        : [this.all]) {
        const shelf = (shelves[word.length] ??= { words: [], letters: [] });
        shelf.words.push(word);
        shelf.letters.push(letters);
      }
      this.eachRun(word, (run) => (this.letterRuns[run] = (this.letterRuns[run] ?? 0) + 1));
    });
  }

  /** Common words that are one slip away. */
  lookAlikes(written: string): NearWord[] {
    return this.search(written, this.common, 1);
  }

  /** Any words that are one slip away, or two if the word is long enough to tell. */
  corrections(written: string, slips: 1 | 2): NearWord[] {
    return this.search(written, this.all, written.length < 6 ? 1 : slips);
  }

  /** The log-probability that a newly made word is spelt with just these letters. */
  plausibility(word: string): number {
    let sum = 0;
    this.eachRun(word, (run) => {
      const all = this.letterRuns
        .subarray(run & ~31, (run | 31) + 1)
        .reduce((total, count) => total + count, 0);
      sum += Math.log((0.85 * ((this.letterRuns[run] ?? 0) + 0.2)) / (all + 5.4) + 0.15 / 27);
    });
    return sum;
  }

  private eachRun(word: string, visit: (run: number) => void): void {
    for (let at = 0, run = 0; at <= word.length; at++)
      visit((run = ((run << 5) | (word.charCodeAt(at) & 31)) & 0x7fff));
  }

  private search(written: string, shelves: Shelf[], slips: 1 | 2): NearWord[] {
    if (written.length > MAX_WORD || !SPELLABLE.test(written)) return [];
    const key = `${shelves === this.all ? slips : 0}${written}`;
    const known = this.remembered.get(key);
    if (known) return known;
    const found: NearWord[] = [];
    const own = lettersOf(written);
    const limit = Math.min(12, written.length + 2);
    for (let length = written.length - slips; length <= written.length + slips; length++) {
      const { words, letters } = shelves[length] ?? { words: [], letters: [] };
      for (let index = 0; index < letters.length; index++) {
        if (!differInAtMost(own, letters[index] ?? 0, slips + 1)) continue;
        const word = words[index] ?? '';
        if (isOneSlipApart(written, word)) found.push({ word, cost: slipCost(written, word) });
        else if (slips === 2 && word[0] === written[0] && word !== written) {
          const cost = slipCost(written, word, limit) + SECOND_SLIP;
          if (cost < Infinity) found.push({ word, cost });
        }
      }
    }
    if (this.remembered.size === MAX_REMEMBERED) this.remembered.clear();
    this.remembered.set(key, found);
    return found;
  }
}
