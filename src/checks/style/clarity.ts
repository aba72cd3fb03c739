/** What makes prose hard to read. None of it is a fault, so none of it becomes a finding. */
import { fillers } from 'fillers';
import { syllable } from 'syllable';
import type { Range } from '../../document/finding.ts';
import type { Passage } from '../../document/passage.ts';
import { toSourceRange, touchesStandIn } from '../../document/prose/to-source.ts';
import { sentencesOf } from '../../document/words/sentences.ts';
import { type Tagged, tagged } from './word-classes.ts';

export interface Shade extends Range {
  kind: 'long' | 'passive' | 'filler' | 'repeat';
}

export interface Clarity {
  /** In order. A long sentence holds the shades within it, and no others overlap. */
  shades: Shade[];
  words: number;
  sentences: number;
  /** The Flesch–Kincaid grade: the years of school that the prose asks for. `null` if there is too little of it. */
  grade: number | null;
}

const LONG_SENTENCE = 30;
const ECHO_REACH = 12;
const FEWEST_WORDS = 30;
/** The list also has words that are filler only in speech, such as "so" and "like". */
const FILLERS = new Set(
  fillers.filter((word) => /ly$|^(?:just|quite|very|maybe|perhaps|anyway)$/.test(word)),
);

function passives(tokens: Tagged[]): Range[] {
  return tokens.flatMap(({ word, start }, index) => {
    if (!/^(?:am|is|are|was|were|be|been|being)$/i.test(word)) return [];
    const verb = tokens
      .slice(index + 1, index + 4)
      .find(({ tag, word: next }) => tag !== 'ADV' && !/^n['o]t$/.test(next));
    return verb?.tag === 'VERB' && !/(?:ing|s)$/.test(verb.word) ? { start, end: verb.end } : [];
  });
}

/** A verb, adjective or adverb that comes again within a few words. A noun that does is the subject, and should. */
function echoes(words: Tagged[]): Range[] {
  return words.filter(
    ({ word, tag }, index) =>
      word.length > 3 &&
      ['VERB', 'ADJ', 'ADV'].includes(tag) &&
      words
        .slice(Math.max(0, index - ECHO_REACH), index)
        .some((other) => other.word.toLowerCase() === word.toLowerCase()),
  );
}

export function clarityOf(passages: Passage[]): Clarity {
  const shades: Shade[] = [];
  const count = { words: 0, sentences: 0, syllables: 0 };
  for (const passage of passages) {
    if (passage.quoted || !['paragraph', 'item', 'html'].includes(passage.kind)) continue;
    const taken: Range[] = [];
    const shade = (kind: Shade['kind'], ranges: Range[]): void => {
      for (const range of ranges) {
        if (
          kind !== 'long' &&
          (touchesStandIn(passage, range) ||
            taken.some(({ start, end }) => start < range.end && range.start < end))
        )
          continue;
        if (kind !== 'long') taken.push(range);
        shades.push({ ...toSourceRange(passage, range), kind });
      }
    };
    const inPassage = sentencesOf(passage).flatMap((sentence) => {
      const tokens = tagged(passage.text, sentence);
      const words = passage.text.slice(sentence.start, sentence.end).match(/\S*[\p{L}\p{N}]\S*/gu) ?? [];
      count.sentences += Math.sign(words.length);
      count.words += words.length;
      for (const word of words) count.syllables += Math.max(1, syllable(word.slice(0, 40)));
      if (words.length > LONG_SENTENCE) shade('long', [sentence]);
      shade('passive', passives(tokens));
      shade(
        'filler',
        tokens.filter(({ word, tag }) => tag === 'ADV' && FILLERS.has(word.toLowerCase())),
      );
      return tokens;
    });
    shade('repeat', echoes(inPassage));
  }
  const { words, sentences, syllables } = count;
  const grade = 0.39 * (words / sentences) + 11.8 * (syllables / words) - 15.59;
  return {
    shades: shades.sort((a, b) => a.start - b.start || b.end - a.end),
    words,
    sentences,
    grade: words < FEWEST_WORDS ? null : Math.max(1, Math.round(grade)),
  };
}
