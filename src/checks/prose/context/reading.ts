import type { Passage } from '../../../document/passage.ts';
import type { Language } from '../english/load.ts';
import { CODE, shapeOf, type Sentence, type Token, tokenise } from '../english/tokens.ts';
import type { Slot } from './network.ts';
import { CLOSING, OPENING } from './phrases.ts';
import { NOTHING, RESERVED } from './vocabulary.ts';

/** Other words, by key, for the tokens from `from` up to `to`. */
export interface Change {
  from: number;
  to: number;
  words: string[];
}

/** Training showed the network one gap in four. */
const GAP_SHARE = Math.log(4);
/** Marks that speech runs through. Any other mark ends a phrase. */
const UNSPOKEN = new Set([',', '-', '"', "'"]);
const NAMED_THING =
  /^(?:package|library|crate|gem|module|plugin|command|tool|property|attribute|argument|parameter|keyword|option|flag|field|function|method|=)$/;

/** One sentence, and how well other words would sit in it. All scores are log-probabilities or their differences. */
export class Reading {
  readonly language: Language;
  readonly passage: Pick<Passage, 'kind' | 'text'>;
  readonly tokens: Sentence;
  /** The tokens as the statistics know them. */
  private readonly plain: Sentence;
  private readonly slots: Slot[] = [];
  private spotted: number[][] | undefined;

  constructor(language: Language, passage: Pick<Passage, 'kind' | 'text'>, tokens: Sentence) {
    this.language = language;
    this.passage = passage;
    this.tokens = tokens;
    this.plain = tokens.map((token) => {
      const key = language.lexicon.american(token.key);
      return key === token.key ? token : { ...token, key };
    });
  }

  /** The key of a token; empty past either end. */
  key(index: number): string {
    return this.tokens[index]?.key ?? '';
  }

  /** Whether the sentence is written out in full, not clipped as headings, cells and comments often are. */
  get isRunning(): boolean {
    return ['paragraph', 'item', 'html'].includes(this.passage.kind);
  }

  /** Whether a capital here says nothing about the word: it opens the sentence, or is in a title that has many. */
  capitalIsFree(index: number): boolean {
    if (index === 0 || (index === 1 && this.tokens[0]?.kind !== 'word') || this.key(index - 1) === ':')
      return true;
    const isTitle = this.passage.kind === 'heading' || this.passage.kind === 'front-matter';
    return (
      isTitle && !this.tokens.some(({ kind, text, key }) => kind === 'word' && text === key && key.length > 4)
    );
  }

  /** Whether the next word says that this one is a name, as in "the color property". */
  namesAThing(index: number): boolean {
    return NAMED_THING.test(this.key(index + 1));
  }

  /** Whether a token is a word, and not written as a name. */
  isPlainWord(index: number): boolean {
    const token = this.tokens[index];
    if (token?.kind !== 'word') return false;
    const shape = shapeOf(token.text);
    return shape === 'lower' || (shape === 'capital' && index === 0);
  }

  /** Whether a hyphen joins a token, or the run of tokens from `first` to `last`, to a neighbour. */
  isHyphenated(first: number, last = first): boolean {
    return this.key(first - 1) === '-' || this.key(last + 1) === '-';
  }

  /** How likely the network finds a word, or no word at all, in place of one token or in one gap. */
  fit(from: number, to: number, word: string | undefined): number {
    const slot = this.slot(from, to);
    if (word === undefined) return slot(NOTHING) + GAP_SHARE;
    const { lexicon, network } = this.language;
    const id = network.idOf({ key: lexicon.american(word), text: word });
    const share = id < RESERVED.length ? Math.max(lexicon.frequency(word), -19) - network.prior(id) : 0;
    return slot(id) + Math.min(0, share);
  }

  /** How likely the network finds code, and so a name or a variable, in a token's place. */
  fitOfName(index: number): number {
    return this.slot(index, index + 1)(this.language.network.idOf({ key: CODE, text: '' }));
  }

  /** How much likelier this place makes a word than it is anywhere. */
  lift(index: number, word: string): number {
    const { lexicon, network } = this.language;
    const id = network.idOf({ key: lexicon.american(word), text: word });
    return this.slot(index, index + 1)(id) - network.prior(id);
  }

  /** How much likelier the trigrams find the sentence after the change. */
  gain(change: Change): number {
    const words = change.words.map((word) => this.language.lexicon.american(word));
    const written = this.plain.slice(change.from, change.to).map((token) => token.key);
    const before = this.side(change.from - 1, -1).reverse();
    const after = this.side(change.to, 1);
    const score = (middle: string[]): number => {
      const spoken = middle.filter((key) => !UNSPOKEN.has(key));
      return this.language.phrases.score([...before, ...spoken, ...after], before.length);
    };
    return score(words) - score(written);
  }

  /** How many of the pairs and triples around some words, which stand in place of a change's, are on record. */
  attested({ from, to }: Change, words: string[]): { pairs: number; triples: number } {
    const { phrases, lexicon } = this.language;
    const before = this.side(from - 1, -1).reverse();
    const all = [...before, ...words.map((word) => lexicon.american(word)), ...this.side(to, 1)];
    const share = (length: number): number => {
      let [seen, count] = [0, 0];
      const last = Math.min(before.length + words.length - 1, all.length - length);
      for (let at = Math.max(0, before.length - length + 1); at <= last; at++, count++)
        seen += Number(phrases.has(all, at, at + length));
      return count === 0 ? 0 : seen / count;
    };
    return { pairs: share(2), triples: share(3) };
  }

  /** The log-odds of each kind of slip at a token, were slips as common as in training. */
  suspicions(index: number): number[] {
    const { network } = this.language;
    if (!this.spotted) {
      network.read(this.plain);
      this.spotted = this.plain.map((_, at) => network.spot(at));
    }
    return this.spotted[index] ?? [];
  }

  /** The strongest suspicion of any kind among some tokens. */
  suspicion(from = 0, to = this.tokens.length): number {
    let most = -Infinity;
    for (let index = Math.max(0, from); index < to; index++) most = Math.max(most, ...this.suspicions(index));
    return most;
  }

  /** How well the three tokens on each side of a stretch fit where they are. */
  neighbourFit(from: number, to: number): number {
    return [from - 3, from - 2, from - 1, to, to + 1, to + 2].reduce((sum, index) => {
      const token = this.plain[index];
      return token ? sum + this.slot(index, index + 1)(this.language.network.idOf(token)) : sum;
    }, 0);
  }

  /** The sentence as it would be after the change. Its new tokens have no place in the passage. */
  after({ from, to, words }: Change): Reading {
    const fresh = words.map((key, at): Token => {
      const text = from + at === 0 ? key.charAt(0).toUpperCase() + key.slice(1) : key;
      return { kind: 'word', key, text, start: 0, end: 0 };
    });
    return new Reading(this.language, this.passage, this.tokens.toSpliced(from, to - from, ...fresh));
  }

  /** `to` is `from` for a gap, and the next index for a token. */
  private slot(from: number, to: number): Slot {
    const { network } = this.language;
    let slot = this.slots[from + to];
    if (!slot) {
      network.read(this.plain);
      slot = this.slots[from + to] = network.slot(from, to);
    }
    return slot;
  }

  /** Up to two keys on one side of a change, nearest first. */
  private side(from: number, step: 1 | -1): string[] {
    const keys: string[] = [];
    for (let index = from; keys.length < 2; index += step) {
      const token = this.plain[index];
      if (token && UNSPOKEN.has(token.key)) continue;
      if (!token || token.kind === 'mark') return [...keys, step < 0 ? OPENING : CLOSING];
      keys.push(token.key);
    }
    return keys;
  }
}

/** A sentence on its own, with underscores for any code. */
export function readingOf(language: Language, text: string): Reading {
  return new Reading(language, { kind: 'paragraph', text }, tokenise(text));
}
