import type { Passage } from '../../document/passage.ts';
import type { Analysis } from './analysis.ts';
import { SENTENCE_RULES } from './catalogue.ts';
import { checkInContext } from './context/check.ts';
import { Reading } from './context/reading.ts';
import { CONTEXT_RULES } from './context/rules.ts';
import { countEnglish, isMostlyForeign } from './english/foreign.ts';
import type { Language } from './english/load.ts';
import { splitSentences, tokenise } from './english/tokens.ts';
import { suspectAt } from './spelling/suspects.ts';

export type Words = Pick<Passage, 'kind' | 'text' | 'standIns'>;

/** The quick pass over one passage. */
export function analyse(language: Language, passage: Words): Analysis {
  const tokens = tokenise(passage.text, passage.standIns);
  const english = countEnglish(language.lexicon, tokens);
  const keys = tokens.map((token) => token.key);
  const analysis: Analysis = { ...english, keys, hits: [], slips: [], suspects: [], regional: [] };
  if (isMostlyForeign(english)) return analysis;
  for (const sentence of splitSentences(tokens)) {
    const reading = new Reading(language, passage, sentence);
    sentence.forEach(({ start, end, key }, index) => {
      for (const rule of SENTENCE_RULES) {
        const found = rule.check(reading, index);
        if (found) analysis.hits.push({ ...found, rule: rule.id });
      }
      const suspect = suspectAt(reading, index);
      if (suspect) analysis.suspects.push(suspect);
      // A capital marks a name, which keeps its own spelling.
      if (language.lexicon.spellings(key) && reading.isPlainWord(index))
        analysis.regional.push({
          start,
          end,
          key,
          isTerm: reading.isHyphenated(index) || reading.namesAThing(index),
        });
    });
    if (sentence.length >= 3) analysis.slips.push(...checkInContext(reading, CONTEXT_RULES));
  }
  return analysis;
}
