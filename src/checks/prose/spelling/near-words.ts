import type { Floors, Lexicon } from '../english/lexicon.ts';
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
const COMMON: Floors = { standard: -14.5 };
const OFFERED: Floors = { standard: -Infinity, technical: -Infinity, rare: -17, name: -14 };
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

function eachRun(word: string, visit: (run: number) => void): void {
  for (let at = 0, run = 0; at <= word.length; at++)
    visit((run = ((run << 5) | (word.charCodeAt(at) & 31)) & 0x7fff));
}

/** By the length of the words. */
function shelve(lexicon: Lexicon, floors: Floors): Shelf[] {
  const shelves: Shelf[] = [];
  lexicon.each(floors, (word) => {
    if (!SPELLABLE.test(word)) return;
    const shelf = (shelves[word.length] ??= { words: [], letters: [] });
    shelf.words.push(word);
    shelf.letters.push(lettersOf(word));
  });
  return shelves;
}

/** How often each letter follows each two others. */
function countRuns(shelves: Shelf[]): Uint32Array {
  const counts = new Uint32Array(32 ** 3);
  const count = (run: number): void => void (counts[run] = (counts[run] ?? 0) + 1);
  shelves.forEach(({ words }) => words.forEach((word) => eachRun(word, count)));
  return counts;
}

/** Finds the words that a slip or two of the fingers would turn into a given one. Each index is built when first used. */
export class NearWords {
  private readonly lexicon: Lexicon;
  private all: Shelf[] | undefined;
  private common: Shelf[] | undefined;
  private letterRuns: Uint32Array | undefined;
  private readonly remembered = new Map<string, NearWord[]>();

  constructor(lexicon: Lexicon) {
    this.lexicon = lexicon;
  }

  /** Common words that are one slip away. */
  lookAlikes(written: string): NearWord[] {
    return this.search(written, (this.common ??= shelve(this.lexicon, COMMON)), 1);
  }

  /** Any words that are one slip away, or two if the word is long enough to tell. */
  corrections(written: string, slips: 1 | 2): NearWord[] {
    return this.search(written, this.offered(), written.length < 6 ? 1 : slips);
  }

  /** The log-probability that a newly made word is spelt with just these letters. */
  plausibility(word: string): number {
    const runs = (this.letterRuns ??= countRuns(this.offered()));
    let sum = 0;
    eachRun(word, (run) => {
      const all = runs.subarray(run & ~31, (run | 31) + 1).reduce((total, count) => total + count, 0);
      sum += Math.log((0.85 * ((runs[run] ?? 0) + 0.2)) / (all + 5.4) + 0.15 / 27);
    });
    return sum;
  }

  private offered(): Shelf[] {
    return (this.all ??= shelve(this.lexicon, OFFERED));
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
