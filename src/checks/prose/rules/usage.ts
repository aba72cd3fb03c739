import type { Range } from '../../../document/finding.ts';
import type { Reading } from '../context/reading.ts';
import type { HarperLint } from '../harper.ts';
import { tokenise } from '../english/tokens.ts';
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
const WORTH_A_LOOK = 0;
/** How much likelier the trigram models must find Harper's wording, in nats. */
const AGREEMENT = 2.4;

/** Harper's time goes by the word, so it is shown only this many tokens to each side of a doubtful one. */
const REACH = 6;

/** Some tokens of a sentence, with offsets into its passage. */
export interface Excerpt extends Range {
  reading: Reading;
  /** Where Harper's word counts: not at a cut, which it would take for a sentence's edge. */
  trusted: Range;
}

/** The stretch of a sentence around its most doubtful token, unless a finding explains that token already. */
export function excerptForHarper(reading: Reading, known: Range[]): Excerpt | undefined {
  const { tokens } = reading;
  const most = reading.suspicion();
  if (reading.passage.kind === 'comment' || most < WORTH_A_LOOK) return undefined;
  const index = tokens.findIndex((_, at) => reading.suspicion(at, at + 1) === most);
  const around = (reach: number): Range => ({
    start: tokens[Math.max(0, index - reach)]?.start ?? 0,
    end: tokens[Math.min(tokens.length - 1, index + reach)]?.end ?? 0,
  });
  const own = around(0);
  if (known.some(({ start, end }) => start < own.end && own.start < end)) return undefined;
  return { reading, ...around(REACH), trusted: around(REACH - 3) };
}

/** Harper knows nothing of code or of this field's terms, so its lints are kept only where they read better. */
export function weighLint({ reading, start: base, trusted }: Excerpt, lint: HarperLint): Found | undefined {
  const { tokens, passage } = reading;
  const [start, end] = [base + lint.start, base + lint.end];
  if (end < trusted.start || start > trusted.end) return undefined;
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
  // The statistics know no capitals, so they would put “to” before a name that is also a verb.
  const isBeforeName = tokens[to]?.kind === 'word' && !reading.isPlainWord(to) && reading.key(to) !== 'i';
  if (isBeforeName && change.words.length > to - from) return undefined;
  const gain = (reading.gain('general', change) + reading.gain('technical', change)) / 2;
  // A shorter sentence is always likelier, by about this much a word.
  const shortening = 3 * (to - from - change.words.length);
  if (gain - shortening < AGREEMENT) return undefined;
  const message = lint.message.replace(/`([^`]*)`/g, '“$1”');
  return { start, end, message, choices: [lint.replacement], sure: true };
}
