import type { Reading } from '../context/reading.ts';
import type { HarperLint } from '../harper.ts';
import { tokenise } from '../language/tokens.ts';
import type { Found, ProseRule } from '../rule.ts';

export const usage: ProseRule = {
  id: 'grammar/usage',
  summary:
    "One of Harper's rules of grammar and idiom objects, and the statistics agree with its correction.",
  examples: [
    { post: 'We could of used a queue.', fixed: 'We could have used a queue.' },
    { post: 'We could have used a queue.' },
  ],
};

/** The log-odds of a slip from which a sentence is worth Harper's time. */
const WORTH_A_LOOK = -0.5;
/** How much likelier the trigram models must find Harper's wording, in nats. */
const AGREEMENT = 2.4;

export function deservesHarper(reading: Reading): boolean {
  return (
    reading.tokens.length > 2 && reading.passage.kind !== 'comment' && reading.suspicion() > WORTH_A_LOOK
  );
}

/** Harper knows nothing of code or of this field's terms, so its lints are kept only where they read better. */
export function weighLint(reading: Reading, lint: HarperLint): Found | undefined {
  const { tokens, passage } = reading;
  const base = tokens[0]?.start ?? 0;
  const [start, end] = [base + lint.start, base + lint.end];
  const from = tokens.findIndex((token) => token.end > start);
  const to = tokens.findLastIndex((token) => token.start < end) + 1;
  const [first, last] = [tokens[from], tokens[to - 1]];
  if (!first || !last || from >= to || end > last.end + 1) return undefined;
  if (tokens.slice(Math.max(0, from - 1), to + 1).some(({ kind }) => kind === 'code')) return undefined;
  if (
    tokens.some(
      ({ kind }, index) =>
        index >= from &&
        index < to &&
        kind === 'word' &&
        !reading.isPlainWord(index) &&
        reading.key(index) !== 'i',
    )
  )
    return undefined;
  const rewritten =
    passage.text.slice(first.start, start) + lint.replacement + passage.text.slice(end, last.end);
  const change = { from, to, words: tokenise(rewritten).map((token) => token.key) };
  const gains = [reading.gain('general', change), reading.gain('technical', change)];
  // A shorter sentence is always likelier, by about this much a word.
  const shortening = 3 * (to - from - change.words.length);
  const gain = Math.min(...gains) / 2 + Math.max(...gains) / 2 - shortening;
  if (gain < AGREEMENT) return undefined;
  const message = lint.message.replace(/`([^`]*)`/g, '“$1”');
  return { start, end, message, choices: [lint.replacement], sure: true };
}
