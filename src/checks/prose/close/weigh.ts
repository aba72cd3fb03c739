/** Turns the close read's evidence into odds, for its own edits and for what the quick pass proposed. */
import type { Passage } from '../../../document/passage.ts';
import type { Hit } from '../analysis.ts';
import { asChoices } from '../context/mend.ts';
import { type Judge, verdict } from '../judge.ts';
import { chance, ODDS } from '../odds.ts';
import { grammarEvidence, spellingEvidence } from './evidence.ts';
import { isGlaring, type Kind, KINDS } from './kinds.ts';
import type { Weighed } from './read.ts';
import type { Sentence } from './requests.ts';

/** resources/reader/odds.json. `proneness` is the weight of how error-prone the post has proved. */
export interface Calibration {
  spelling: Judge;
  grammar: Judge;
  proneness: number;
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

/** The odds that the close read starts from for a rule that states none. */
const [SURE, UNSURE] = [3, 0.5];
/** A post counts as starting with this many words, which had this many faults. */
const USUAL = { words: 400, faults: 1.6 };
/** For one real word to replace another, both passes must want it, and the sentence be this unlikely as it stands. */
const UNREADABLE = { written: -9, gain: 7 };
/** These change no meaning, and are seldom a matter of taste. The other kinds are queries. */
const MAY_FIX = new Set<Kind>([
  'sound',
  'agreement',
  'verb',
  'missing',
  'extra',
  'join',
  'split',
  'form',
  'order',
]);
/** The odds from which the close read lets a rule's fix stand, and from which it makes one that no rule is sure of. */
const [AGREEMENT, ALONE] = [0.5, 4];
/** From these odds on, the quick pass needs no second opinion. */
const CERTAIN = 7;
const WIDEST_CHOICE = 36;

export function judge(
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
      : grammarEvidence(request, edit, before);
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

/** What earned a fix in the quick pass keeps it, unless the close read has its doubts. */
function confirmed(judged: Judged): Judged {
  const { hit, before = -Infinity, odds } = judged;
  return hit?.sure && before >= (odds >= AGREEMENT || hit.isClassic ? ODDS.fix : CERTAIN)
    ? { ...judged, odds: Math.max(odds, before) }
    : judged;
}

function mayFix({ edit: { kind, written, meant, around }, hit, odds }: Judged): boolean {
  if (hit?.sure || kind === 'spelling') return hit?.sure ?? false;
  if (odds < ALONE) return false;
  const isSwap = kind === 'smallWord' || kind === 'realWord';
  return isSwap
    ? hit !== undefined && written < UNREADABLE.written && meant - written + around > UNREADABLE.gain
    : MAY_FIX.has(kind);
}

/** The sentence's hits. Edits that mend the same fault become one hit's choices. */
export function hitsIn(passage: Passage, { offset, request }: Sentence, judged: readonly Judged[]): Hit[] {
  const hits: Hit[] = [];
  const all = judged.map(confirmed);
  let open = all.toSorted((a, b) => b.odds - a.odds);
  for (let [best] = open; best; [best] = open) {
    const { edit, hit, odds } = best;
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
      worth: edit.kind === 'spelling' ? hit?.worth : isGlaring(edit.kind) ? ODDS.glaring : 0,
      odds: offered.map((other) => other.odds),
    });
  }
  return hits;
}
