import { mend, swap } from '../context/mend.ts';
import type { Reading } from '../context/reading.ts';
import { ADVERBS, CLAUSE_OPENERS, follows, governor, standsAlone, verbness } from '../language/word-class.ts';
import { wordSet } from '../language/word-sets.ts';
import type { SentenceRule } from '../rule.ts';

const COMPARING = wordSet('more less fewer rather other better worse');
const PREPOSITIONS = wordSet('of in on to for with from by at into about through');
const AFTER_IS = wordSet(
  'a an the not been going because that just also still now so too up in on about worth possible important easy hard time',
);

function isComparative({ language }: Reading, word: string): boolean {
  return COMPARING.has(word) || (word.endsWith('er') && language.general.has(['much', word, 'than']));
}

/** For each word, what it stands for in the places where it is seldom right. */
const MEANT = new Map<string, (reading: Reading, index: number) => string | false>([
  ['then', (reading, index) => isComparative(reading, reading.key(index - 1)) && 'than'],
  [
    'than',
    (reading, index) =>
      !reading.tokens
        .slice(0, index)
        .some(({ key }) => COMPARING.has(key) || /er$|^(?:different|else)/.test(key)) && 'then',
  ],
  [
    'its',
    (reading, index) =>
      (AFTER_IS.has(reading.key(index + 1)) || /^(?:to|that)$/.test(reading.key(index + 2))) && "it's",
  ],
  [
    "it's",
    (reading, index) => {
      const isNoun =
        reading.key(index + 1) === 'own' || /^(?:is|are|was|has|will|can)$/.test(reading.key(index + 2));
      return (
        (isNoun || (PREPOSITIONS.has(reading.key(index - 1)) && !AFTER_IS.has(reading.key(index + 1)))) &&
        'its'
      );
    },
  ],
  [
    'lets',
    (reading, index) => {
      const opens =
        /^(?:|,|so|now|then|first|next|—)$/.test(reading.key(index - 1)) ||
        (CLAUSE_OPENERS.has(reading.key(index - 1)) && index < 3);
      const next = reading.key(index + 1);
      return opens && (ADVERBS.has(next) || verbness(reading.language, next) > 0) && "let's";
    },
  ],
  ["let's", (reading, index) => /^(?:you|us|them|me|the|users)$/.test(reading.key(index + 1)) && 'lets'],
  [
    'your',
    (reading, index) =>
      /^(?:not|going|using|trying|looking|interested|able|in|on)$/.test(reading.key(index + 1)) && "you're",
  ],
  [
    'their',
    (reading, index) => /^(?:is|are|was|were|isn't|aren't|will)$/.test(reading.key(index + 1)) && 'there',
  ],
  ['there', (reading, index) => reading.key(index + 1) === 'own' && 'their'],
  [
    'loose',
    (reading, index) =>
      /^(?:to|will|would|can|may|might|you|we|don't|won't)$/.test(reading.key(governor(reading, index))) &&
      'lose',
  ],
  [
    'though',
    (reading, index) =>
      /^(?:i|we|be|been|have|had)$/.test(reading.key(governor(reading, index))) && 'thought',
  ],
  [
    'where',
    (reading, index) =>
      /^(?:we|they)$/.test(reading.key(index - 1)) &&
      !follows(reading, index, 2, wordSet('are were')) &&
      'were',
  ],
]);

export const homophone: SentenceRule = {
  id: 'grammar/homophone',
  summary:
    'One of the old pairs, such as “its” and “it’s” or “then” and “than”, in a place that calls for the other.',
  examples: [
    { post: 'It is faster then the old one.', fixed: 'It is faster than the old one.' },
    { post: 'We think its a good start.', fixed: "We think it's a good start." },
    { post: 'Now lets look at the output.', fixed: "Now let's look at the output." },
    { post: 'The flag lets you skip it, and its default is off.' },
  ],
  check(reading, index) {
    const word = reading.key(index);
    const meant = MEANT.has(word) && standsAlone(reading, index) && MEANT.get(word)?.(reading, index);
    if (!meant || reading.key(index + 2) === '-') return undefined;
    return mend(
      reading,
      [swap(index, meant)],
      2.5,
      `“${word}” and “${meant}” are easily mixed up, and here it is “${meant}”.`,
    );
  },
};
