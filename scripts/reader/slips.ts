/** Puts into a sound sentence the slips that people make, each tagged with its correction. */
import { formOf, type FormTag, GAP_TAGS } from '../../src/checks/prose/close/tags.ts';
import { CONFUSIONS } from '../../src/checks/prose/english/confusions.ts';
import { formsOf } from '../../src/checks/prose/english/inflect.ts';
import type { Lexicon } from '../../src/checks/prose/english/lexicon.ts';
import { one, typo } from './typo.ts';
import { kept, type Tagged, wordTag } from './label.ts';

/** A word of the sound sentence, in lower case, between its neighbours. */
interface Place {
  key: string;
  text: string;
  is: string;
  before: { key: string; is: string };
  after: { key: string; text: string; is: string };
  isFirst: boolean;
}

/** What takes the place of `length` words. `gap` tags the gap before the word that follows. */
interface Slip {
  words: Tagged[];
  length?: number;
  gap?: string;
}

const PREPOSITIONS = 'in in in on on at to to for for of of with with from by about into'.split(' ');
const EXTRA =
  `the the the a a an to to of is that that it be and and in for are will can you we on this with have do does
  as by at from not was has so or if which there also out up`.split(/\s+/);
/** A rewrite leaves behind the word that another of its class was to replace. */
const LEFT_OVER: Record<string, string[]> = {
  DET: 'the the a a an this your our its their'.split(' '),
  AUX: 'is are be will can do does has have was would should may'.split(' '),
  ADP: PREPOSITIONS,
  PRON: 'it you we they this that the'.split(' '),
};
/** Each real correction is made again about this often in a pass, wherever its right word stands. */
const [AGAIN, WORDS_IN_A_PASS, USUAL_RATE] = [10, 1.7e6, 0.025];
const RIVALS = new Map(
  `a an an an an the, an a a a a the and, the a a an that they this, is are are are be was it has, are is is is be,
  was were is, were was where are, has have have is, have has has are had, does do, do does, be is been being are,
  been be being, being be been, this these, these this, those that, that what who the than, which what who,
  its it's it's their it, it's its its it, their there its they, them it they, they it the, it they its is,
  than then then that as, your you you're, you your, doesn't don't, don't doesn't, many much, much many,
  another other, other another others, fewer less, who which, there it their, as like, and an, or of`
    .split(',')
    .map((row) => row.trim().split(' '))
    .map(([right = '', ...wrong]) => [right, wrong]),
);
const DROPPED: Record<string, number> = {
  the: 9,
  a: 12,
  an: 12,
  to: 4.5,
  of: 3.5,
  be: 7,
  is: 5,
  are: 5,
  it: 4,
  been: 4,
  you: 2.5,
  we: 2.5,
  that: 0.6,
  and: 0.5,
};
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

export class Slips {
  private readonly lexicon: Lexicon;
  private readonly random: () => number;
  private readonly near = new Map<string, string[]>();
  private readonly mistaken: Map<string, string[]>;
  private readonly byStem: Map<string, string[]>;

  /** `mistaken` has, for a word, each real word that somebody wrote for it. */
  constructor(lexicon: Lexicon, random: () => number, mistaken: Map<string, string[]>) {
    this.lexicon = lexicon;
    this.random = random;
    this.mistaken = mistaken;
    const common: string[] = [];
    lexicon.each({ standard: -13.5 }, (word) => /^[a-z]{5,}$/.test(word) && common.push(word));
    this.byStem = Map.groupBy(common, (word) => word.slice(0, 5));
  }

  /** About `rate` slips a word, never two side by side. The last of the result is the sentence's end. */
  into(words: string[], classes: string[], rate: number): Tagged[] {
    const tagged: Tagged[] = [];
    let gap = 'keep';
    const about = (at: number): Place['after'] => {
      const text = words[at] ?? '';
      return { text, key: text.trim().toLowerCase(), is: classes[at] ?? '' };
    };
    for (let at = 0, free = 0; at < words.length;) {
      const place = { ...about(at), before: about(at - 1), after: about(at + 1), isFirst: at === 0 };
      const slip = at >= free ? this.pick(place, rate) : undefined;
      const put = slip?.words ?? [kept(place.text)];
      if (put[0] && gap !== 'keep') put[0].gap = gap;
      tagged.push(...put);
      gap = slip?.gap ?? 'keep';
      at += slip?.length ?? 1;
      if (slip) free = at + 1;
    }
    return [...tagged, { ...kept(''), gap }];
  }

  private pick(place: Place, rate: number): Slip | undefined {
    let left = this.random() / (rate * 0.3);
    for (const [weight, make] of this.choices(place)) if ((left -= weight) < 0) return make();
    return undefined;
  }

  /** Each slip that could be made here, with how likely it is beside the others. */
  private *choices(place: Place): Generator<[number, () => Slip | undefined]> {
    const { lexicon } = this;
    const { key, text, is, before, after, isFirst } = place;
    const isCapital = /^ ?[A-Z]/.test(text);
    const cased = (word: string): string =>
      (text.startsWith(' ') ? ' ' : '') + (isCapital ? word.charAt(0).toUpperCase() + word.slice(1) : word);
    const as = (wrong: string | undefined): Slip | undefined => {
      const word = wrong && wrong !== key && wordTag(lexicon, wrong, key, is);
      return word ? { words: [{ ...kept(cased(wrong)), word }] } : undefined;
    };
    const form = (tag: FormTag) => (): Slip | undefined => as(formOf(lexicon, key, tag));
    const extra = (word = ''): Slip => ({ words: [{ ...kept(` ${word}`), word: 'delete' }, kept(text)] });
    const isSpaced = text.startsWith(' ');
    const isWordNext = /^ [a-z]+$/.test(after.text);

    if (key === ',') {
      // The serial comma is a matter of style.
      if (!['and', 'or'].includes(after.key)) yield [5, () => ({ words: [], gap: '+,' })];
    } else if (key === '.' && !isSpaced) {
      if (after.key === '') yield [2, () => ({ words: [], gap: '+.' })];
      else if (/^ [A-Z][a-z]+$/.test(after.text) && lexicon.frequency(after.key) > -9) {
        yield [14, () => ({ words: [], gap: '+.' })];
        yield [14, () => ({ words: [{ ...kept(','), word: '=.' }, kept(` ${after.key}`)], length: 2 })];
      }
    } else if (key === '?' && after.key === '') yield [5, () => ({ words: [], gap: '+?' })];
    else if (text === '-' && /^[a-z]+$/.test(after.text) && /^[a-z\d]+$/.test(before.key))
      yield [16, () => ({ words: [{ ...kept(` ${after.text}`), gap: 'hyphen' }], length: 2 })];
    if (!/^[a-z']+$/.test(key) || key === 'x') return;

    const startsPhrase = !['DET', 'ADJ', 'NOUN', 'PROPN', 'NUM', 'PRON'].includes(before.is);
    if (isSpaced && !isFirst) {
      if (['NOUN', 'PROPN', 'ADJ'].includes(is) && startsPhrase)
        yield [2.4, () => extra(one(this.random, is === 'PROPN' ? ['the'] : ['the', 'a']))];
      if (before.is === 'VERB' && is === 'DET') yield [0.9, () => extra(one(this.random, PREPOSITIONS))];
      if (is === 'VERB' && before.is !== 'PART')
        yield [0.7, () => extra(one(this.random, ['to', 'is', 'be', 'are']))];
      if (before.is !== 'PUNCT')
        yield [
          key === 'that' || is === 'AUX' ? 0.5 : 0.08,
          () => ({ words: [{ ...kept(','), word: 'delete' }, kept(text)] }),
        ];
      yield [0.7, () => extra(one(this.random, EXTRA))];
      if (is in LEFT_OVER) yield [0.5, () => extra(one(this.random, LEFT_OVER[is] ?? []))];
      // A word typed twice, or left over from a rewrite.
      yield [0.15, () => ({ words: [kept(text), { ...kept(text), word: 'delete' }] })];
      if (isWordNext) {
        yield [
          0.05,
          () => ({
            words: [{ ...kept(after.text), word: 'delete' }, kept(text), kept(after.text)],
            length: 2,
          }),
        ];
        yield [0.08, () => ({ words: [kept(after.text), { ...kept(text), gap: 'transpose' }], length: 2 })];
      }
    }
    if (isSpaced && GAP_TAGS.includes(`+${key}`) && (isFirst ? isWordNext : !isCapital)) {
      const opening = kept(` ${after.key.charAt(0).toUpperCase()}${after.key.slice(1)}`);
      yield [
        DROPPED[key] ?? 2.4,
        () =>
          isFirst ? { words: [{ ...opening, gap: `+${key}` }], length: 2 } : { words: [], gap: `+${key}` },
      ];
    }
    if (isCapital && /^ ?[A-Z][a-z]*$/.test(text) && (isFirst || key === 'i' || is === 'PROPN'))
      yield [key === 'i' ? 4 : 0.4, () => ({ words: [{ ...kept(text.toLowerCase()), word: 'capital' }] })];
    if ((isCapital && !isFirst) || lexicon.tier(key) !== 'standard') return;

    if (RIVALS.has(key))
      yield [
        key === 'the' ? 1 : key.startsWith('it') && key !== 'it' ? 12 : 3,
        () => as(one(this.random, RIVALS.get(key) ?? [])),
      ];
    const written = this.mistaken.get(key) ?? [];
    const uses = WORDS_IN_A_PASS * Math.exp(lexicon.frequency(key));
    yield [Math.min(12, (AGAIN * written.length) / uses / USUAL_RATE), () => as(one(this.random, written))];
    if (PREPOSITIONS.includes(key))
      yield [is === 'ADP' ? 3.5 : 0.5, () => as(one(this.random, PREPOSITIONS))];
    for (const [wrong, cost] of CONFUSIONS.get(key) ?? [])
      yield [cost < 6 ? 5 : cost < 7 ? 1 : 0.15, () => as(wrong)];
    if (is === 'NOUN') {
      yield [key.endsWith('s') ? 4 : 1.5, form('number')];
      if (key.endsWith('s')) yield [key.endsWith("'s") ? 8 : 0.4, form('possessive')];
    }
    if (is === 'VERB') {
      const inflected = /(?:ed|ing|en)$/.test(key);
      if (inflected) yield [4.5, form('base')];
      else yield [key.endsWith('s') ? 9 : 2.2, form('agreement')];
      for (const tag of ['third', 'past', 'participle', 'gerund'] as const) yield [0.55, form(tag)];
    }
    if (is === 'ADJ' || key.endsWith('ly')) yield [key.endsWith('ly') ? 3.5 : 0.5, form('adverb')];
    if (is === 'ADJ' && key.endsWith('ed')) yield [3, form('base')];
    if (key.length > 1) yield [key.length > 3 ? 2 : 0.8, () => as(one(this.random, this.nearTo(key)))];
    if (key.length > 4) yield [1, () => as(one(this.random, this.relatives(key)))];
    if (key.length > 3) yield [0.55, () => as(typo(key, this.random))];
    if (isWordNext)
      yield [
        lexicon.tier(key + after.key) === 'standard' ? 14 : 0.04,
        () => ({ words: [{ ...kept(text + after.key), word: 'split' }], length: 2 }),
      ];
    for (let cut = 2; cut < key.length - 1; cut++) {
      const halves = [key.slice(0, cut), key.slice(cut)];
      if (
        halves.every(
          (half) =>
            lexicon.tier(half) === 'standard' && lexicon.frequency(half) > (half.length > 3 ? -11.5 : -8),
        )
      )
        yield [
          2,
          () => ({ words: [kept(cased(halves[0] ?? '')), { ...kept(` ${halves[1]}`), gap: 'join' }] }),
        ];
    }
  }

  /** The common words that are one key away. */
  private nearTo(key: string): string[] {
    let words = this.near.get(key);
    if (!words) {
      const all = new Set<string>();
      for (let at = 0; at <= key.length; at++) {
        const [head, rest] = [key.slice(0, at), key.slice(at)];
        all.add(head + rest.slice(1)).add(head + rest.charAt(1) + rest.charAt(0) + rest.slice(2));
        for (const letter of LETTERS) {
          all.add(head + letter + rest);
          if (at > 0 || key.length < 3) all.add(head + letter + rest.slice(1));
        }
      }
      for (const { word } of [{ word: key }, ...formsOf(this.lexicon, key)]) all.delete(word);
      const floor = key.length > 4 ? -15 : key.length > 3 ? -12 : -8.5;
      words = [...all].filter(
        (word) => this.lexicon.tier(word) === 'standard' && this.lexicon.frequency(word) > floor,
      );
      this.near.set(key, words);
    }
    return words;
  }

  /** Words that begin alike, such as "validation" and "validating", or "builder" and "build". */
  private relatives(key: string): string[] {
    return (this.byStem.get(key.slice(0, 5)) ?? []).filter((word) => word.startsWith(key.slice(0, -3)));
  }
}
