/** Cuts a passage into the sentences that the close read takes, each with what the quick pass proposed in it. */
import type { Passage } from '../../../document/passage.ts';
import { toSourceRange } from '../../../document/prose/to-source.ts';
import type { Range } from '../../../document/finding.ts';
import type { Hit } from '../analysis.ts';
import { masked, splitSentences, tokenise } from '../english/tokens.ts';
import { RULES } from '../hits.ts';
import { ODDS } from '../odds.ts';
import type { Request } from './read.ts';

export interface Sentence {
  request: Request;
  /** Equal for two sentences only if their reading is. */
  key: string;
  /** Where it starts in its passage, and where it is in the post. */
  offset: number;
  source: Range;
  words: number;
  /** Whose each of the request's proposals is. */
  proposers: { hit: Hit; choice: number }[];
}

/** In tokens. With this many the model's 512 pieces always suffice. */
const LONGEST = 70;
const FEWEST_WORDS = 4;
/** So many of a hit's choices are weighed, if the first has the least odds and they are no further behind than this. */
const WEIGHED = {
  spelling: { most: 3, least: ODDS.doubt, behind: 6 },
  grammar: { most: 2, least: ODDS.hunch, behind: 3 },
};
const isSpelling = ({ rule }: Hit): boolean => rule === 'spelling/misspelling';

function scopeOf({ kind, text }: Passage): Request['scope'] {
  if (kind === 'comment') return 'none';
  return kind === 'paragraph' || ((kind === 'item' || kind === 'html') && /[.!?:]\W?$/.test(text))
    ? 'all'
    : 'clipped';
}

function choicesOf(hit: Hit): number[] {
  const { most, least, behind } = WEIGHED[isSpelling(hit) ? 'spelling' : 'grammar'];
  const odds = hit.odds ?? hit.choices.map(() => 0);
  const [first = 0] = odds;
  if (!RULES.get(hit.rule)?.isWeighed || first < least) return [];
  return hit.choices
    .slice(0, most)
    .flatMap((_, at) => (first - (odds[at] ?? -Infinity) < behind ? [at] : []));
}

export function sentencesOf(passage: Passage, hits: readonly Hit[]): Sentence[] {
  const text = masked(passage.text, passage.standIns);
  return splitSentences(tokenise(text), LONGEST).flatMap((tokens): Sentence[] => {
    const [start, end] = [tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0];
    const words = tokens.filter(({ kind }) => kind === 'word').length;
    const proposers = hits
      .filter((hit) => hit.start >= start && hit.end <= end)
      .flatMap((hit) => choicesOf(hit).map((choice) => ({ hit, choice })));
    const request: Request = {
      text: text.slice(start, end),
      scope: words < FEWEST_WORDS ? 'none' : scopeOf(passage),
      proposals: proposers.map(({ hit, choice }) => ({
        start: hit.start - start,
        end: hit.end - start,
        replacement: (hit.choices[choice] ?? '').replace(passage.text.slice(hit.start, hit.end), () =>
          text.slice(hit.start, hit.end),
        ),
        isSpelling: isSpelling(hit),
      })),
    };
    if (request.scope === 'none' && proposers.length === 0) return [];
    const source = toSourceRange(passage, { start, end });
    return [{ request, key: JSON.stringify(request), offset: start, source, words, proposers }];
  });
}
