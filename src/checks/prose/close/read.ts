/** The close read of some sentences: the tagger proposes, and both models weigh each edit. It decides nothing. */
import { applyEdits } from '../../../document/edits.ts';
import type { Edit, Range } from '../../../document/finding.ts';
import { tokenise } from '../english/tokens.ts';
import { gapEdit, isEnglish, type Line, type Mending, wordEdit } from './edits.ts';
import { type Kind, kindOf, KINDS } from './kinds.ts';
import type { CloseModel, Tagged } from './models.ts';
import { bestRival, rivalsOf, type Words } from './rivals.ts';
import { GAP_TAGS, WORD_TAGS, wordsOf } from './tags.ts';

/** A sentence, with underscores for its code, and the edits that the quick pass has in mind for it. */
export interface Request {
  text: string;
  /** How much of it is the close read's to propose for: clipped text, such as a heading, may leave words out. */
  scope: 'all' | 'clipped' | 'none';
  proposals: (Edit & { isSpelling: boolean })[];
}

/** An edit of a request's text, and the evidence on it. Plain data, to be cached. */
export interface Weighed extends Edit {
  kind: Kind;
  reason: string;
  /** Which of the request's proposals it is, if any. */
  proposal?: number;
  /** The tagger's log-odds: of this edit, of any fault here, and of a fault that is left here after the edit. */
  tag: number;
  doubt: number;
  left: number;
  /** From the masked model: see `CloseModel`. */
  written: number;
  meant: number;
  /** The sentence's other edits, by their index, that are not needed once this one is made. */
  settles: number[];
}

type Candidate = Omit<Weighed, 'doubt' | 'left' | 'written' | 'meant' | 'settles'>;

/**
 * The tagger's log-odds from which an edit is worth weighing, by its kind. It was trained on far more slips than a post
 * has, and most of all on those that often leave a sound sentence.
 */
const WORTH_WEIGHING: Partial<Record<Kind, number>> = {
  capital: 2,
  spareArticle: 0.7,
  preposition: 0.7,
  number: 0,
  verb: 0,
  extra: 0,
  missing: -0.3,
  smallWord: -0.3,
  agreement: -1.4,
  runOn: -1.5,
  noStop: -2,
  realWord: -3,
};
const USUALLY = -0.9;
const isWorthWeighing = (kind: Kind, odds: number): boolean => odds > (WORTH_WEIGHING[kind] ?? USUALLY);
const SETTLED = -2;
const NO_VIEW = -9;
const LEFT_OUT_WHEN_CLIPPED = new Set<Kind>([
  'noArticle',
  'missing',
  'noStop',
  'capital',
  'runOn',
  'noComma',
]);
const [SWAP, RESPELL] = [WORD_TAGS.indexOf('swap'), WORD_TAGS.indexOf('respell')];

const rounded = (value: number): number => Math.round(100 * Math.max(-30, Math.min(30, value))) / 100;
const logOdds = (log = -Infinity): number => rounded(log - Math.log1p(-Math.min(Math.exp(log), 1 - 1e-6)));
const lineOf = (text: string): Line => ({ text, tokens: tokenise(text) });

/** The tagger's strongest doubt of the words that touch a range, and of the gaps beside them. */
function doubtOf({ tokens }: Line, tags: Tagged[], { start, end }: Range, margin: number): number {
  const first = tokens.filter((token) => token.end <= start).length - margin;
  const last = tokens.filter((token) => token.start < end).length + margin;
  const keeps = tags
    .slice(Math.max(0, first), last + 1)
    .flatMap(({ word, gap }, at, all) => [gap[0], at < all.length - 1 ? word[0] : 0]);
  return -logOdds(Math.min(0, ...keeps.map((keep) => keep ?? 0)));
}

function candidate(
  { tokens }: Line,
  at: number,
  tag: string,
  log: number | undefined,
  { meant, ...edit }: Mending,
): Candidate {
  const isGap = GAP_TAGS.includes(tag);
  const kind = kindOf(tag, tokens[at]?.key ?? '', at === 0);
  const next = (tokens[isGap ? at : at + 1]?.text ?? '').replace(/_{6,}/, '…');
  return { ...edit, kind, reason: KINDS[kind][1](tokens[at]?.text ?? '', meant, next), tag: logOdds(log) };
}

/** Every edit that the tagger gives a thought to, the likeliest first. */
function tagged({ lexicon }: Words, line: Line, tags: Tagged[]): Candidate[] {
  const found = tags.flatMap(({ word, gap }, at) =>
    (
      [
        [word, WORD_TAGS, wordEdit],
        [gap, GAP_TAGS, gapEdit],
      ] as const
    ).flatMap(([logs, names, edit]) =>
      names.flatMap((tag, index) => {
        const made = index > 0 && (logs[index] ?? 0) > -7 && edit(lexicon, line, at, tag);
        return made ? [candidate(line, at, tag, logs[index], made)] : [];
      }),
    ),
  );
  return found.sort((a, b) => b.tag - a.tag);
}

interface Read {
  request: Request;
  line: Line;
  tags: Tagged[];
  candidates: Candidate[];
}

async function addRivals(model: CloseModel, words: Words, reads: Read[]): Promise<void> {
  const places = reads.flatMap((read) =>
    read.line.tokens.flatMap(({ key }, at) => {
      const log = read.tags[at]?.word[SWAP];
      const isDoubted =
        read.request.scope !== 'none' &&
        isWorthWeighing('realWord', logOdds(log)) &&
        isEnglish(words.lexicon, read.line, at);
      return isDoubted
        ? [{ read, key, log, at, words: wordsOf(read.line.tokens), rivals: [key, ...rivalsOf(words, key)] }]
        : [];
    }),
  );
  const ranks = await model.rank(places);
  places.forEach(({ read, key, log, at }, index) => {
    const rival = bestRival(words, key, ranks[index] ?? new Map());
    const edit = rival && wordEdit(words.lexicon, read.line, at, `=${rival}`);
    if (edit) read.candidates.push(candidate(read.line, at, 'swap', log, edit));
  });
}

/** The quick pass's proposals, and the tagger's own that are worth weighing. Each outcome is there once. */
function shortlist({ request, line, tags, candidates }: Read): Candidate[] {
  const outcome = (edit: Edit): string => applyEdits(line.text, [edit]);
  const proposed = request.proposals.map(({ isSpelling, ...edit }, proposal): Candidate => {
    const word = tags[line.tokens.findIndex(({ end }) => end > edit.start)]?.word;
    const same = isSpelling ? undefined : candidates.find((each) => outcome(each) === outcome(edit));
    const tag = isSpelling ? logOdds(word?.[RESPELL]) : (same?.tag ?? NO_VIEW);
    return {
      ...edit,
      kind: isSpelling ? 'spelling' : (same?.kind ?? 'other'),
      reason: same?.reason ?? '',
      tag,
      proposal,
    };
  });
  const own = candidates.filter(
    ({ kind, tag }) =>
      (request.scope === 'all' || (request.scope === 'clipped' && !LEFT_OUT_WHEN_CLIPPED.has(kind))) &&
      isWorthWeighing(kind, tag),
  );
  return [...proposed, ...own].filter(
    (each, at, all) => all.findIndex((other) => outcome(other) === outcome(each)) === at,
  );
}

export async function readClosely(
  model: CloseModel,
  words: Words,
  requests: readonly Request[],
): Promise<Weighed[][]> {
  const lines = requests.map(({ text }) => lineOf(text));
  const allTags = await model.tag(lines.map(({ tokens }) => wordsOf(tokens)));
  const reads = requests.map((request, at): Read => {
    const [line = lineOf(''), tags = []] = [lines[at], allTags[at]];
    return { request, line, tags, candidates: tagged(words, line, tags) };
  });
  await addRivals(model, words, reads);

  const trials = reads.flatMap((read) =>
    shortlist(read).map((edit) => ({ read, edit, mended: lineOf(applyEdits(read.line.text, [edit])) })),
  );
  const mendedTags = await model.tag(trials.map(({ mended }) => wordsOf(mended.tokens)));
  const contrasts = await model.contrast(
    trials.map(({ read, mended }) => [wordsOf(read.line.tokens), wordsOf(mended.tokens)]),
  );
  const weighed = new Map(reads.map((read): [Read, Weighed[]] => [read, []]));
  trials.forEach(({ read, edit, mended }, at) => {
    const { written = 0, meant = 0 } = contrasts[at] ?? {};
    const growth = edit.replacement.length - (edit.end - edit.start);
    const doubtAfter = ({ start, end }: Range, margin: number): number =>
      doubtOf(
        mended,
        mendedTags[at] ?? [],
        { start: start > edit.start ? start + growth : start, end: end >= edit.end ? end + growth : end },
        margin,
      );
    const others = trials.filter((trial) => trial.read === read).map((trial) => trial.edit);
    weighed.get(read)?.push({
      ...edit,
      doubt: doubtOf(read.line, read.tags, edit, 0),
      left: doubtAfter(edit, 1),
      settles: others.flatMap((other, index) =>
        other !== edit && doubtAfter(other, 0) < SETTLED ? [index] : [],
      ),
      written: rounded(written),
      meant: rounded(meant),
    });
  });
  return [...weighed.values()];
}
