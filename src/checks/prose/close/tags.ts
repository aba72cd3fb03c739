/** What the tagger can say. The order is the order of its outputs: a change here needs a new adapter. */
import { formsOf, verbOf } from '../english/inflect.ts';
import type { Lexicon } from '../english/lexicon.ts';
import type { Token } from '../english/tokens.ts';

const SMALL_WORDS =
  `the a an to of in on at for with from by as about into than that which it its it's is are was
  were be been being has have had do does will can and or if you your we they their there this these those not
  us them then who ,  .`.split(/\s+/);

/** Other forms of the same word. `number`, `agreement`, `adverb` and `possessive` go both ways. */
export const FORMS = [
  'number',
  'agreement',
  'base',
  'third',
  'past',
  'participle',
  'gerund',
  'adverb',
  'possessive',
] as const;
export type FormTag = (typeof FORMS)[number];

/** About a word. `swap` wants another real word and `respell` a word that exists; `=in` names the word. */
export const WORD_TAGS = [
  'keep',
  'delete',
  'swap',
  'respell',
  'split',
  'capital',
  ...FORMS,
  ...SMALL_WORDS.map((word) => `=${word}`),
];

/** About the gap before a word, or before the sentence's end. `+the` names what is missing there. */
export const GAP_TAGS = [
  'keep',
  'join',
  'hyphen',
  'transpose',
  ...SMALL_WORDS.map((word) => `+${word}`),
  '+?',
];

export function formOf(lexicon: Lexicon, word: string, tag: FormTag): string | undefined {
  const by = tag === 'agreement' ? 'number' : tag;
  const form =
    by === 'number' || by === 'adverb' || by === 'possessive'
      ? formsOf(lexicon, word).find((other) => other.by === by)?.word
      : verbOf(lexicon, word)?.[by];
  return form === word ? undefined : form;
}

/** A sentence as the models read it: each word with the space before it, and code as a name. */
export function wordsOf(tokens: readonly Token[]): string[] {
  return tokens.map((token, at) => {
    const space = token.start === tokens[at - 1]?.end ? '' : ' ';
    return space + token.text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/_{6,}/g, 'X');
  });
}
