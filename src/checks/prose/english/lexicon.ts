import { readLines, readText, type ReadResource } from './resources.ts';

/** From an ordinary dictionary; from the word lists of programming; from a very large dictionary; a name. */
export const TIERS = ['standard', 'technical', 'rare', 'name'] as const;
export type Tier = (typeof TIERS)[number];

/** For each tier that is wanted, the frequency that its words must be above. */
export type Floors = Partial<Record<Tier, number>>;

interface Entry {
  tier: Tier | undefined;
  frequency: number;
}

const UNKNOWN: Entry = { tier: undefined, frequency: -Infinity };
const MAX_REMEMBERED = 200_000;

/** The words that Stet knows, by key, and how common each is. */
export class Lexicon {
  /**
   * Sorted lines of a key, a space, the digit of its tier, and its rarity in quarters of a nat.
   * They are searched in place, as a table of them all takes longer to build than a post does to check.
   */
  private readonly lines: string;
  private readonly remembered = new Map<string, Entry>();
  /** Each regional spelling's row: American, British, Canadian, Australian. */
  private readonly variants = new Map<string, string[]>();

  constructor(read: ReadResource) {
    this.lines = `\n${readText(read, 'words.txt.gz')}\n`;
    for (const row of readLines(read, 'variants.txt').map((line) => line.split(' '))) {
      for (const form of row) this.variants.set(form, row);
    }
  }

  tier(key: string): Tier | undefined {
    return this.entry(key).tier;
  }

  /** The log-probability of the word in running text; minus infinity for an unknown one. */
  frequency(key: string): number {
    return this.entry(key).frequency;
  }

  each(floors: Floors, visit: (key: string) => void): void {
    const { lines } = this;
    const byDigit = TIERS.map((tier) => floors[tier] ?? Infinity);
    for (let space = lines.indexOf(' '); space >= 0; space = lines.indexOf(' ', space + 3)) {
      if (this.frequencyAfter(space) > (byDigit[this.digitAt(space + 1)] ?? Infinity))
        visit(lines.slice(lines.lastIndexOf('\n', space) + 1, space));
    }
  }

  spellings(key: string): string[] | undefined {
    return this.variants.get(key);
  }

  /** The statistics come from American text, so they are asked in American spelling. */
  american(key: string): string {
    return this.variants.get(key)?.[0] ?? key;
  }

  private entry(key: string): Entry {
    let entry = this.remembered.get(key);
    if (!entry) {
      if (this.remembered.size === MAX_REMEMBERED) this.remembered.clear();
      this.remembered.set(key, (entry = this.search(key)));
    }
    return entry;
  }

  private search(key: string): Entry {
    const { lines } = this;
    for (let low = 1, high = lines.length; low < high;) {
      const start = lines.lastIndexOf('\n', ((low + high) >> 1) - 1) + 1;
      const space = lines.indexOf(' ', start);
      const word = lines.slice(start, space);
      if (word === key)
        return { tier: TIERS[this.digitAt(space + 1)], frequency: this.frequencyAfter(space) };
      if (word < key) low = lines.indexOf('\n', space) + 1;
      else high = start;
    }
    return UNKNOWN;
  }

  /** Negative at the end of a line. */
  private digitAt(at: number): number {
    return this.lines.charCodeAt(at) - 48;
  }

  private frequencyAfter(space: number): number {
    let rarity = 0;
    for (let at = space + 2; this.digitAt(at) >= 0; at++) rarity = rarity * 10 + this.digitAt(at);
    return -rarity / 4;
  }
}
