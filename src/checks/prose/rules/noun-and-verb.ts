import { mend, swap } from '../context/mend.ts';
import { CLAUSE_OPENERS, pluralOf, singularOf, standsAlone, verbness } from '../english/word-class.ts';
import { pairs, SMALL_WORDS, wordSet } from '../english/word-sets.ts';
import type { SentenceRule } from '../rule.ts';

const FORMS = pairs("is>are, was>were, has>have, does>do, isn't>aren't, doesn't>don't, hasn't>haven't");
const TO_PLURAL = new Map(FORMS);
const TO_SINGULAR = new Map(FORMS.map(([singular, plural]) => [plural, singular]));
const DETERMINERS = wordSet('the our your my their its this these those');
/** These take either number. */
const COLLECTIVE =
  wordSet(`team group community committee council board company family staff crew government majority rest
  following others latter former data series means news basis statistics economics mathematics physics default result answer
  exception focus output input remainder first last two three`);

export const nounAndVerb: SentenceRule = {
  id: 'grammar/noun-and-verb',
  summary: '“Is”, “are”, “has” or the like does not agree with the short subject that opens the clause.',
  isWeighed: true,
  examples: [
    { post: 'The new options is listed below.', fixed: 'The new options are listed below.' },
    { post: 'This function have two arguments.', fixed: 'This function has two arguments.' },
    { post: 'The list of options is short.' },
    { post: 'The team are happy with it.' },
    { post: 'The parser and the printer are separate.' },
  ],
  check(reading, index) {
    const [noun, verb] = [reading.key(index - 1), reading.key(index)];
    const other = TO_PLURAL.get(verb) ?? TO_SINGULAR.get(verb);
    if (!other || COLLECTIVE.has(noun) || !standsAlone(reading, index - 1)) return undefined;
    let at = index - 1;
    while (
      at > index - 4 &&
      standsAlone(reading, at) &&
      !SMALL_WORDS.has(reading.key(at)) &&
      !DETERMINERS.has(reading.key(at))
    )
      at--;
    // After "and" or a comma the subject may be the last of a list.
    const opener = reading.key(at - 1);
    if (
      at === index - 1 ||
      !DETERMINERS.has(reading.key(at)) ||
      !CLAUSE_OPENERS.has(opener) ||
      /^(?:and|,|\(|as|how)$/.test(opener)
    )
      return undefined;
    const { language } = reading;
    const inner = reading.tokens.slice(at + 1, index - 1);
    if (inner.some(({ key }, place) => place > 0 && /(?:ing|ed)$/.test(key)) || verbness(language, noun) > 0)
      return undefined;
    const otherNoun = TO_PLURAL.has(verb) ? singularOf(language, noun) : pluralOf(language, noun);
    if (!otherNoun || (verb === 'were' && opener === 'if')) return undefined;
    const isFixedByDeterminer = /^th(?:is|ese|ose)$/.test(reading.key(at));
    const nounIsRight = (reading.key(at) === 'this') === TO_SINGULAR.has(verb);
    const changes = [swap(index, other), swap(index - 1, otherNoun)].filter(
      (_, which) => !isFixedByDeterminer || nounIsRight === (which === 0),
    );
    return mend(reading, changes, 2, `“${noun}” and “${verb}” do not agree in number.`);
  },
};
