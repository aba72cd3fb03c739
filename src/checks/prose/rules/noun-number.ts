import { mend, swap } from '../context/mend.ts';
import type { Reading } from '../context/reading.ts';
import { pluralOf, singularOf, standsAlone, verbness } from '../english/word-class.ts';
import { SMALL_WORDS, wordSet } from '../english/word-sets.ts';
import type { SentenceRule } from '../rule.ts';

const MANY = wordSet('these those many several few multiple various numerous two three four five');
const ONE = wordSet('a an each every another');
const DEFINITE = wordSet('the our my your its their these those');
/** What shows that the noun before it is the last of its phrase. */
const ENDS_PHRASE = new Set([
  '',
  ...wordSet(
    '. : ; ! ? of in on for to that which with from is are was were we you i have has can will at by',
  ),
]);
/** With one of these in the phrase, "a" goes with a plural. */
const AMOUNTS = wordSet(
  'few couple dozen hundred thousand million billion many several lot number two three four five ten zero half',
);
const SAME_FOR_BOTH = wordSet('series species means news thanks headquarters basis analysis axis data kudos');

/** Whether the word can stand between an article and its noun, and is seldom the noun itself. */
function isModifier(reading: Reading, index: number): boolean {
  const { language } = reading;
  const key = reading.key(index);
  if (/^(?:most|more|very|main|new|key|major|first|good|single)$/.test(key)) return true;
  if (
    !standsAlone(reading, index) ||
    SMALL_WORDS.has(key) ||
    AMOUNTS.has(key) ||
    (key.endsWith('s') && !key.endsWith('ous'))
  )
    return false;
  const plural = pluralOf(language, key);
  const isNoun =
    plural !== undefined && language.lexicon.frequency(plural) > language.lexicon.frequency(key) - 4;
  return (
    !isNoun && (/(?:est|ous|al|ive|ble|ful|ant|ent|ic|ar)$/.test(key) || language.phrases.has(['very', key]))
  );
}

export const nounNumber: SentenceRule = {
  id: 'grammar/noun-number',
  summary: 'A noun is singular after “several” or “one of the”, or plural after “a” or “each”.',
  isWeighed: true,
  examples: [
    {
      post: 'This is one of the main reason for the change.',
      fixed: 'This is one of the main reasons for the change.',
    },
    { post: 'There are several way to do it.', fixed: 'There are several ways to do it.' },
    {
      post: 'This is an important steps in the process.',
      fixed: 'This is an important step in the process.',
    },
    { post: 'It takes a few seconds, and many agree with that.' },
    { post: 'One of the cache files is stale.' },
  ],
  check(reading, index) {
    const word = reading.key(index);
    if (!ENDS_PHRASE.has(reading.key(index + 1)) || SAME_FOR_BOTH.has(word) || !standsAlone(reading, index))
      return undefined;
    let at = index - 1;
    while (at > index - 4 && isModifier(reading, at)) at--;
    const opener = reading.key(at);
    if (!reading.isPlainWord(at) || reading.key(at - 1) === '-') return undefined;
    const { language } = reading;
    const isOneOf =
      DEFINITE.has(opener) && reading.key(at - 1) === 'of' && /^(?:one|each)$/.test(reading.key(at - 2));
    if (isOneOf || MANY.has(opener)) {
      const plural = pluralOf(language, word);
      // "These" and "many" can be subjects themselves, with a verb after them.
      if (
        !plural ||
        isModifier(reading, index) ||
        (at === index - 1 && MANY.has(opener) && verbness(language, word) > 0)
      )
        return undefined;
      if (language.lexicon.frequency(plural) < language.lexicon.frequency(word) - 3) return undefined;
      const lead = isOneOf ? `${reading.key(at - 2)} of ${opener}` : opener;
      return mend(reading, [swap(index, plural)], isOneOf ? -1 : 2, `After “${lead}” the noun is plural.`);
    }
    const singular = ONE.has(opener) ? singularOf(language, word) : undefined;
    if (
      !singular ||
      (opener !== 'an' && opener !== 'every' && at === index - 1 && verbness(language, singular) > 0)
    )
      return undefined;
    return mend(reading, [swap(index, singular)], 2, `After “${opener}” the noun is singular.`);
  },
};
