import { mend, swap } from '../context/mend.ts';
import { verbOf } from '../english/inflect.ts';
import { CLAUSE_OPENERS, governor, standsAlone, verbness } from '../english/word-class.ts';
import { pairs, wordSet } from '../english/word-sets.ts';
import type { SentenceRule } from '../rule.ts';

const SINGULAR = wordSet('it he she this');
const PLURAL = wordSet('we they you i');
const IRREGULAR = pairs("have>has, do>does, are>is, don't>doesn't, haven't>hasn't, aren't>isn't");
const TO_SINGULAR = new Map(IRREGULAR);
const TO_PLURAL = new Map(IRREGULAR.map(([plural, singular]) => [singular, plural]));

export const subjectAndVerb: SentenceRule = {
  id: 'grammar/subject-and-verb',
  summary: 'A verb does not agree with the pronoun that is its subject.',
  isWeighed: true,
  examples: [
    { post: 'It also support older browsers.', fixed: 'It also supports older browsers.' },
    { post: 'Then we runs the tests, and they passes.', fixed: 'Then we run the tests, and they pass.' },
    { post: 'We ask that it run twice, and let it fail.' },
    { post: 'This support is new.' },
  ],
  check(reading, index) {
    const at = governor(reading, index);
    const [subject, word] = [reading.key(at), reading.key(index)];
    if (!(SINGULAR.has(subject) || PLURAL.has(subject)) || !standsAlone(reading, index)) return undefined;
    const opensClause = CLAUSE_OPENERS.has(reading.key(governor(reading, at)));
    if (!opensClause && subject !== 'we' && subject !== 'they') return undefined;
    const { language } = reading;
    const verb = verbOf(language.lexicon, word);
    const message = `“${word}” does not agree with “${reading.tokens[at]?.text}”.`;
    if (PLURAL.has(subject)) {
      // A small "i" is a variable, and "Part I" no pronoun.
      if (subject === 'i' && (reading.tokens[at]?.text !== 'I' || word === 'is')) return undefined;
      const plural = TO_PLURAL.get(word) ?? (word === verb?.third ? verb.base : undefined);
      return plural ? mend(reading, [swap(index, plural)], 2.5, message) : undefined;
    }
    const irregular = TO_SINGULAR.get(word);
    if (irregular) return mend(reading, [swap(index, irregular)], 2.5, message);
    if (!verb || word !== verb.base || (subject === 'this' && verbness(language, word) < 2)) return undefined;
    return mend(reading, [swap(index, verb.third), swap(index, verb.past)], 2, message);
  },
};
