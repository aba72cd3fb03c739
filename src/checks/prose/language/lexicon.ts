import { readLines, type ReadResource } from './resources.ts';

/** From an ordinary dictionary; from the word lists of programming; from a very large dictionary; a name. */
export const TIERS = ['standard', 'technical', 'rare', 'name'] as const;
export type Tier = (typeof TIERS)[number];

/** The words that Stet knows, by key, and how common each is. */
export class Lexicon {
  /** The tier times a thousand, plus the rarity in quarters of a nat. */
  private readonly entries = new Map<string, number>();
  /** Each regional spelling's row: American, British, Canadian, Australian. */
  private readonly variants = new Map<string, string[]>();

  constructor(read: ReadResource) {
    for (const line of readLines(read, 'words.txt.gz')) {
      const space = line.indexOf(' ');
      this.entries.set(
        line.slice(0, space),
        (line.charCodeAt(space + 1) - 48) * 1000 + Number(line.slice(space + 2)),
      );
    }
    for (const row of readLines(read, 'variants.txt').map((line) => line.split(' '))) {
      for (const form of row) this.variants.set(form, row);
    }
  }

  tier(key: string): Tier | undefined {
    const entry = this.entries.get(key);
    return entry === undefined ? undefined : TIERS[Math.floor(entry / 1000)];
  }

  /** The log-probability of the word in running text; minus infinity for an unknown one. */
  frequency(key: string): number {
    const entry = this.entries.get(key);
    return entry === undefined ? -Infinity : -(entry % 1000) / 4;
  }

  each(visit: (key: string, tier: Tier | undefined, frequency: number) => void): void {
    this.entries.forEach((entry, key) => visit(key, TIERS[Math.floor(entry / 1000)], -(entry % 1000) / 4));
  }

  spellings(key: string): string[] | undefined {
    return this.variants.get(key);
  }

  /** The statistics come from American text, so they are asked in American spelling. */
  american(key: string): string {
    return this.variants.get(key)?.[0] ?? key;
  }
}
