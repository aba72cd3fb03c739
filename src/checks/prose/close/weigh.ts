/** Turns the close read's evidence into odds, for its own edits and for what the quick pass proposed. */
import type { Passage } from '../../../document/passage.ts';
import type { Hit } from '../analysis.ts';
import { asChoices } from '../context/mend.ts';
import type { Language } from '../english/load.ts';
import { type Judge, verdict, within } from '../judge.ts';
import { chance, ODDS } from '../odds.ts';
import { grammarEvidence, spellingEvidence } from './evidence.ts';
import { isGlaring, type Kind, KINDS } from './kinds.ts';
import type { Weighed } from './read.ts';
import type { Sentence } from './requests.ts';

/** resources/reader/odds.json. */
export interface Calibration {
  spelling: Judge;
  grammar: Judge;
  /** The weight of how error-prone the post has proved. */
  proneness: number;
  /** The odds from which a fine point is a query in a fluent post, and how much longer they may be in an error-prone one. */
  line: number;
  leniency: number;
}

export interface Judged {
  edit: Weighed;
  /** The quick pass's hit, if this is one of its choices. */
  hit: Hit | undefined;
  /** The odds that the quick pass gave it. */
  before: number | undefined;
  evidence: number[];
  odds: number;
}

/** `worth` is as in a `Hit`. */
export type Placed = Judged & { worth: number };

/** What a slip is worth where a name could stand, which the quick pass cannot tell from one. */
const MAY_BE_NAME = 1.2;
/** The odds that the close read starts from for a rule that states none. */
const [SURE, UNSURE] = [3, 0.5];
/** A post counts as starting with this many words, which had this many faults. */
const USUAL = { words: 400, faults: 1.6 };
/** For one real word to replace another, both passes must want it, and the sentence be this unlikely as it stands. */
const UNREADABLE = { written: -9, gain: 7 };
/** These change no meaning, and are seldom a matter of taste. The other kinds are queries. */
const MAY_FIX = new Set<Kind>(['sound', 'agreement', 'verb', 'missing', 'extra', 'join', 'split', 'form']);
/** The odds from which the close read lets a rule's fix stand, and from which it makes one that no rule is sure of. */
const [AGREEMENT, ALONE] = [0.5, 4];
/** From these odds on, the quick pass needs no second opinion. */
const CERTAIN = 7;
const WIDEST_CHOICE = 36;

export function judge(
  language: Language,
  calibration: Calibration,
  { request, proposers }: Sentence,
  edits: readonly Weighed[],
): Judged[] {
  return edits.map((edit) => {
    const { hit, choice = 0 } = proposers[edit.proposal ?? -1] ?? {};
    const before = hit && (hit.odds?.[choice] ?? (hit.sure && choice === 0 ? SURE : UNSURE));
    const isSpelling = edit.kind === 'spelling';
    const evidence = isSpelling
      ? spellingEvidence(edit, before ?? 0)
      : grammarEvidence(language, request, edit, hit && { odds: before ?? 0, sure: hit.sure });
    return {
      edit,
      hit,
      before,
      evidence,
      odds: verdict(calibration[isSpelling ? 'spelling' : 'grammar'], evidence),
    };
  });
}

/** The logarithm of how much oftener than usual a post errs, by its edits other than this one. */
export function proneness(all: readonly Judged[], words: number): (one: Judged) => number {
  const faults = all.reduce((sum, { odds }) => sum + chance(odds), 0);
  return ({ odds }) =>
    Math.log((faults - chance(odds) + USUAL.faults) / (words + USUAL.words) / (USUAL.faults / USUAL.words));
}

/** An edit in a post that is so error-prone. A fluent writer is spared the fine points, but makes typos like anyone. */
export function inPost(calibration: Calibration, judged: Judged, prone: number): Placed {
  const { edit, hit, odds } = judged;
  if (edit.kind === 'spelling') return { ...judged, worth: Math.max(MAY_BE_NAME, hit?.worth ?? 0) };
  const [least, allowance] = isGlaring(edit.kind) ? [0, ODDS.glaring] : [-Infinity, 0];
  return {
    ...judged,
    odds: odds + calibration.proneness * Math.max(least, prone),
    worth: allowance - calibration.line + calibration.leniency * within(prone, 0, 1),
  };
}

/** What earned a fix in the quick pass keeps it, unless the close read has its doubts. */
function confirmed(judged: Placed): Placed {
  const { hit, before = -Infinity, odds } = judged;
  return hit?.sure && before >= (odds >= AGREEMENT || hit.isClassic ? ODDS.fix : CERTAIN)
    ? { ...judged, odds: Math.max(odds, before) }
    : judged;
}

function mayFix({ edit: { kind, written, meant }, hit, odds }: Judged): boolean {
  if (hit?.sure || kind === 'spelling') return hit?.sure ?? false;
  if (odds < ALONE) return false;
  const isSwap = kind === 'smallWord' || kind === 'realWord';
  return isSwap
    ? hit !== undefined && written < UNREADABLE.written && meant - written > UNREADABLE.gain
    : MAY_FIX.has(kind);
}

/** The sentence's hits. Edits that mend the same fault become one hit's choices. */
export function hitsIn(passage: Passage, { offset, request }: Sentence, judged: readonly Placed[]): Hit[] {
  const hits: Hit[] = [];
  const all = judged.map(confirmed);
  let open = all.toSorted((a, b) => b.odds - a.odds);
  for (let [best] = open; best; [best] = open) {
    const { edit, hit, odds, worth } = best;
    const rivals = open.filter(
      (other) =>
        other === best ||
        edit.settles.includes(all.indexOf(other)) ||
        (other.edit.start < edit.end && edit.start < other.edit.end),
    );
    open = open.filter((other) => !rivals.includes(other));
    const [, next] = rivals;
    const sure = mayFix(best) && odds - (next?.odds ?? -Infinity) >= ODDS.lead;
    const isOffered = (other: Judged): boolean =>
      (other.edit.start === edit.start && other.edit.end === edit.end) ||
      (!sure &&
        other.odds > odds - ODDS.lead &&
        Math.max(other.edit.end - edit.start, edit.end - other.edit.start) < WIDEST_CHOICE);
    const offered = rivals.filter(isOffered);
    const texts = offered.map(({ edit: { start, end, replacement } }) => ({
      start: offset + start,
      end: offset + end,
      // The request has underscores for code.
      text: replacement.replace(request.text.slice(start, end), () =>
        passage.text.slice(offset + start, offset + end),
      ),
    }));
    // The quick pass's statistics give only a vague reason.
    const isOwn = !hit || 'pairs' in hit || hit.choices[0] !== texts[0]?.text;
    hits.push({
      ...asChoices(passage.text, texts),
      rule: (isOwn && KINDS[edit.kind][0]) || (hit?.rule ?? ''),
      message: (isOwn && edit.reason) || (hit?.message ?? ''),
      sure,
      worth,
      odds: offered.map((other) => other.odds),
    });
  }
  return hits;
}
