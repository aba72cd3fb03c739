import type { Reading } from '../context/reading.ts';
import { wordSet, writtenLike } from '../english/word-sets.ts';
import type { Found, SentenceRule } from '../rule.ts';

/** Style guides agree on a comma after these. After "Thus" or "Now" they do not. */
const LINKING = wordSet(
  'however furthermore moreover unfortunately fortunately additionally nevertheless consequently conversely meanwhile',
);
/** "However you do it" needs none, so "you" and "we" are not here. */
const SUBJECTS = wordSet('the this these there that if in for when since as a an');
const OPENERS = wordSet(
  "the this these that it it's we we'll we've you there they if but however in for as so when now then our here also to let's",
);

function missingComma(reading: Reading): Found | undefined {
  const [first] = reading.tokens;
  if (!first || !LINKING.has(first.key) || first.text === first.key || !SUBJECTS.has(reading.key(1)))
    return undefined;
  const message = `A comma goes after “${first.text}” when it opens a sentence.`;
  return { start: first.start, end: first.end, message, choices: [`${first.text},`], sure: true };
}

const LINKING_PHRASE =
  /^(?:For (?:example|instance)|In (?:addition|other words|contrast|conclusion|summary)|On the other hand|As a result|That said)(?= (?:the|this|these|there|we|you|it|I|if|when|an?) )/;

function missingCommaAfterPhrase({ tokens, passage }: Reading): Found | undefined {
  const start = tokens[0]?.start ?? 0;
  const phrase = LINKING_PHRASE.exec(passage.text.slice(start, start + 30))?.[0];
  const last = phrase && tokens[phrase.split(' ').length - 1];
  if (!last) return undefined;
  const message = `A comma goes after “${phrase}” when it opens a sentence.`;
  return { start: last.start, end: last.end, message, choices: [`${last.text},`], sure: true };
}

function missingCapital({ tokens, passage, language }: Reading): Found | undefined {
  const [first] = tokens;
  if (!first || !OPENERS.has(first.text) || tokens.length < 5 || !/^\p{Lu}/u.test(passage.text))
    return undefined;
  // After an abbreviation the sentence goes on.
  const last = / ([a-z]{4,})\. $/.exec(passage.text.slice(Math.max(0, first.start - 30), first.start))?.[1];
  if (!last || language.lexicon.tier(last) !== 'standard' || language.lexicon.frequency(last) < -12)
    return undefined;
  const message = 'A sentence opens with a capital.';
  return {
    start: first.start,
    end: first.end,
    message,
    choices: [writtenLike(first.text, 'Capital')],
    sure: true,
  };
}

export const sentenceOpening: SentenceRule = {
  id: 'grammar/sentence-opening',
  summary: 'A sentence opens with no capital, or with “However” or the like and no comma.',
  examples: [
    { post: 'However the cache is still cold.', fixed: 'However, the cache is still cold.' },
    { post: 'For example the cache may be cold.', fixed: 'For example, the cache may be cold.' },
    { post: 'The build is done. the tests run next.', fixed: 'The build is done. The tests run next.' },
    { post: 'However you run it, it takes approx. the same time.' },
  ],
  check: (reading, index) =>
    index === 0 && reading.isRunning
      ? (missingComma(reading) ?? missingCommaAfterPhrase(reading) ?? missingCapital(reading))
      : undefined,
};
