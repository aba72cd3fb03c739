import { DIALECTS, type Dialect } from '../../../document/house-style.ts';
import type { Lexicon } from '../english/lexicon.ts';

/** Spellings that technical writers on both sides use, so that they say nothing of a post's dialect. */
const EITHER =
  /^(?:cancel|label|model|signal|travel|total|level|channel|dial|tunnel|fuel|marshal|catalog|analog|dialog|art[ie]fact|judge?ment|acknowledge?ment|age?ing|gr[ae]y|fulfil|enrol|distil|program|meter|licen[cs]|practi[cs])/;

/** Each half is settled on its own, as British writers may use either "-ise" or "-ize". */
export type Axis = 'ending' | 'rest';

/** For each axis, how many words are spelt the American way and the British way. */
export type DialectVote = Record<Axis, { american: number; british: number }>;

export function axisOf([american = '', british = '']: string[]): Axis {
  return american.replace(/(?<=[iy])z/g, 's') === british ? 'ending' : 'rest';
}

export function isEitherWay(key: string): boolean {
  return EITHER.test(key.replace(/^(?:un|re|mis)(?=.{6})/, ''));
}

export function tallyDialects(lexicon: Lexicon, words: { key: string }[]): DialectVote {
  const vote = { ending: { american: 0, british: 0 }, rest: { american: 0, british: 0 } };
  for (const { key } of words) {
    const row = lexicon.spellings(key);
    if (row && !isEitherWay(key)) vote[axisOf(row)][key === row[0] ? 'american' : 'british']++;
  }
  return vote;
}

/** The dialect that the post's spelling shows, if it shows one. */
export function dialectOf({ ending, rest }: DialectVote): Dialect | null {
  const lead = rest.british - rest.american || ending.british - ending.american;
  return lead === 0 ? null : lead > 0 ? 'en-GB' : 'en-US';
}

export function spellingIn(row: string[], dialect: Dialect): string | undefined {
  return row[DIALECTS.indexOf(dialect)];
}
