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
/** A hit's second choice is weighed too if it is no further behind than this. */
const CLOSE_SECOND = 3;

function scopeOf({ kind, text }: Passage): Request['scope'] {
  if (kind === 'comment') return 'none';
  return kind === 'paragraph' || ((kind === 'item' || kind === 'html') && /[.!?:]\W?$/.test(text))
    ? 'all'
    : 'clipped';
}

function choicesOf(hit: Hit): number[] {
  const [first = 0, second = -Infinity] = hit.odds ?? [0, 0];
  if (!RULES.get(hit.rule)?.isWeighed || first < ODDS.hunch) return [];
  return [0, 1].slice(0, Math.min(hit.choices.length, first - second < CLOSE_SECOND ? 2 : 1));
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
        isSpelling: hit.rule === 'spelling/misspelling',
      })),
    };
    if (request.scope === 'none' && proposers.length === 0) return [];
    const source = toSourceRange(passage, { start, end });
    return [{ request, key: JSON.stringify(request), offset: start, source, words, proposers }];
  });
}
