import { mend, swap } from '../context/mend.ts';
import type { Reading } from '../context/reading.ts';
import { ADVERBS, CLAUSE_OPENERS, follows, governor, standsAlone, verbness } from '../english/word-class.ts';
import { wordSet } from '../english/word-sets.ts';
import type { SentenceRule } from '../rule.ts';

const COMPARING = wordSet('more less fewer rather other better worse');
const PREPOSITIONS = wordSet('of in on to for with from by at into about through');
const AFTER_IS = wordSet(
  'a an the not been going because that just also still now so too up in on about worth possible important easy hard time',
);

const AFTER_THEY = wordSet("are were have had did do don't didn't aren't can't won't could would should");
const ARE_OR_WERE = wordSet('are were');
const EXCESSIVE = wordSet('much many big large small late early hard long high expensive complex difficult');

function isComparative({ language }: Reading, word: string): boolean {
  return COMPARING.has(word) || (word.endsWith('er') && language.phrases.has(['much', word, 'than']));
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
    'you',
    (reading, index) =>
      reading.key(index + 1) === 'own' && PREPOSITIONS.has(reading.key(index - 1)) && 'your',
  ],
  [
    "you're",
    (reading, index) =>
      (reading.key(index + 1) === 'own' || PREPOSITIONS.has(reading.key(index - 1))) && 'your',
  ],
  ['the', (reading, index) => AFTER_THEY.has(reading.key(index + 1)) && 'they'],
  [
    'to',
    (reading, index) =>
      /^(?:is|are|was|be|way|far|bit|not)$/.test(reading.key(index - 1)) &&
      EXCESSIVE.has(reading.key(index + 1)) &&
      'too',
  ],
  [
    'too',
    (reading, index) => /^(?:the|a|an|be|do|get|make|use|see|have)$/.test(reading.key(index + 1)) && 'to',
  ],
  [
    'lead',
    (reading, index) =>
      /^(?:has|have|had|was|were|been|which|this|that)$/.test(reading.key(governor(reading, index))) &&
      /^(?:by|me|us)$/.test(reading.key(index + 1)) &&
      'led',
  ],
  [
    'affect',
    (reading, index) =>
      /^(?:the|an|any|same|this)$/.test(reading.key(index - 1)) &&
      /^(?:of|on|is|as)$/.test(reading.key(index + 1)) &&
      'effect',
  ],
  [
    'effect',
    (reading, index) =>
      /^(?:will|can|may|might|could|would|not|doesn't|don't|won't)$/.test(reading.key(index - 1)) && 'affect',
  ],
  ['effected', (reading, index) => /^(?:not|are|is|be|were|was)$/.test(reading.key(index - 1)) && 'affected'],
  [
    'later',
    (reading, index) =>
      reading.key(index - 1) === 'the' &&
      /^(?:[.,]|is|was|has|can|will|being|case)$/.test(reading.key(index + 1)) &&
      'latter',
  ],
  [
    'were',
    (reading, index) =>
      /^(?:we|you|it|they|i|there)$/.test(reading.key(index + 1)) &&
      index > 0 &&
      reading.key(index - 1) !== ',' &&
      'where',
  ],
  ["who's", (reading, index) => /^(?:is|are|was|has)$/.test(reading.key(index + 2)) && 'whose'],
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
      /^(?:we|they)$/.test(reading.key(index - 1)) && !follows(reading, index, 2, ARE_OR_WERE) && 'were',
  ],
]);

export const homophone: SentenceRule = {
  id: 'grammar/homophone',
  summary:
    'One of the old pairs, such as “its” and “it’s” or “then” and “than”, in a place that calls for the other.',
  isWeighed: true,
  examples: [
    { post: 'It is faster then the old one.', fixed: 'It is faster than the old one.' },
    { post: 'We think its a good start.', fixed: "We think it's a good start." },
    { post: 'Now lets look at the output.', fixed: "Now let's look at the output." },
    { post: 'The file is way to large for the cache.', fixed: 'The file is way too large for the cache.' },
    { post: 'This does not effect the result.', fixed: 'This does not affect the result.' },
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
