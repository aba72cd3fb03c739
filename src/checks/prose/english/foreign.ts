import { lineStarts, positionAt } from '../../../document/lines.ts';
import type { Passage } from '../../../document/passage.ts';
import type { Lexicon } from './lexicon.ts';
import type { Token } from './tokens.ts';

/** Words that count towards telling the language, and how many of them are everyday English. */
export function countEnglish(lexicon: Lexicon, tokens: readonly Token[]): { words: number; english: number } {
  let [words, english] = [0, 0];
  for (const { kind, text, key } of tokens) {
    // Names belong to no language.
    if (kind !== 'word' || text !== text.toLowerCase()) continue;
    // Scripts with no spaces run a clause into one token.
    words += /^[\u0e00-\u0eff\u3040-\u9fff]/.test(text) ? Math.ceil(text.length / 2) : 1;
    if (lexicon.tier(key) === 'standard' && (key.length > 4 || lexicon.frequency(key) > -11.5)) english++;
  }
  return { words, english };
}

export function isMostlyForeign({ words, english }: { words: number; english: number }): boolean {
  return words >= 4 && english < words * 0.5;
}

export function isForeign(lexicon: Lexicon, tokens: readonly Token[]): boolean {
  return isMostlyForeign(countEnglish(lexicon, tokens));
}

/** A few odd words are a list of names or commands. From this many on, the editor is told that they went unchecked. */
const WORTH_A_NOTE = 12;

/** The passages that are in English, and a note on those that are not. */
export function sortByLanguage<T extends { passage: Passage; analysis: { words: number; english: number } }>(
  text: string,
  all: T[],
): { english: T[]; notes: string[] } {
  const whole = { words: 0, english: 0 };
  for (const { passage, analysis } of all) {
    if (passage.kind === 'comment') continue;
    whole.words += analysis.words;
    whole.english += analysis.english;
  }
  if (isMostlyForeign(whole)) {
    return {
      english: [],
      notes: ['The post does not seem to be in English, so its spelling and grammar were not checked.'],
    };
  }
  const english = all.filter(({ analysis }) => !isMostlyForeign(analysis));
  const [first, ...others] = all.filter(
    ({ analysis }) => analysis.words >= WORTH_A_NOTE && isMostlyForeign(analysis),
  );
  if (!first) return { english, notes: [] };
  const { line } = positionAt(lineStarts(text), first.passage.start);
  const more = others.length > 0 ? `, nor were ${others.length} more like it` : '';
  return {
    english,
    notes: [`The passage at line ${line} does not seem to be in English, so it was not checked${more}.`],
  };
}
