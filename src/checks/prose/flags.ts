/** Decides what each proposal has earned: a fix, a query or nothing. */
import type { Category, Flag } from '../../document/finding.ts';
import type { Passage } from '../../document/passage.ts';
import { toSourceEdit, toSourceRange } from '../../document/prose/to-source.ts';
import type { Hit } from './analysis.ts';
import { RULES } from './hits.ts';
import { ODDS } from './odds.ts';
import { shownAs } from './own-words.ts';

const RANKS = new Map(Array.from(RULES.keys(), (id, rank) => [id, rank]));
/** The odds that a rule's hit counts as having, where the rule states none. */
const [PLAIN_FIX, PLAIN_QUERY] = [20, 0.5];

const oddsOf = ({ odds, sure }: Hit): number => odds?.[0] ?? (sure ? PLAIN_FIX : PLAIN_QUERY);

function earnsFix(hit: Hit): boolean {
  return hit.sure && oddsOf(hit) >= ODDS.fix && oddsOf(hit) - (hit.odds?.[1] ?? -Infinity) >= ODDS.lead;
}

/** One hit for each stretch of words. A fault makes its neighbours look wrong, so statistics keep clear of one. */
function settle(passage: Passage, hits: Hit[]): Hit[] {
  const taken = new Uint8Array(passage.text.length + 2);
  const rank = (hit: Hit): number => RANKS.get(hit.rule) ?? 0;
  const isGuess = (hit: Hit): boolean => hit.odds !== undefined && hit.rule !== 'spelling/misspelling';
  const standing = (hit: Hit): number =>
    hit.choices.length === 0 ? 2 : Number(isGuess(hit) && !earnsFix(hit));
  return hits
    .toSorted(
      (a, b) =>
        standing(a) - standing(b) ||
        (isGuess(a) && isGuess(b) ? oddsOf(b) - oddsOf(a) : 0) ||
        rank(a) - rank(b),
    )
    .filter((hit) => {
      const margin = isGuess(hit) ? 2 : 0;
      if (taken.subarray(Math.max(0, hit.start - margin), hit.end + margin).includes(1)) return false;
      taken.fill(1, hit.start, hit.end);
      return true;
    });
}

function toFlag(text: string, passage: Passage, hit: Hit): Flag[] {
  const shown = shownAs(text, passage, hit);
  if (shown === 'sic') return [];
  const { rule } = hit;
  const about = { category: rule.slice(0, rule.indexOf('/')) as Category, rule, message: hit.message };
  const edits = hit.choices.map((replacement) => toSourceEdit(text, passage, { ...hit, replacement }));
  const [best] = edits;
  const { start, end } = best ?? toSourceRange(passage, hit);
  const choices = edits.flatMap((edit) =>
    edit?.start === start && edit.end === end ? [edit.replacement] : [],
  );
  if (best && earnsFix(hit) && !shown) return [{ ...about, ...best, alternatives: choices.slice(1) }];
  const message =
    shown === 'quoted' ? `${hit.message} It is in a quotation, so check it against the source.` : hit.message;
  return [{ ...about, message, start, end, replacement: null, alternatives: choices }];
}

export function flagsOf(text: string, passage: Passage, hits: Hit[]): Flag[] {
  const likely = hits.filter((hit) => oddsOf(hit) + (hit.worth ?? 0) >= ODDS.query);
  return likely.length === 0 ? [] : settle(passage, likely).flatMap((hit) => toFlag(text, passage, hit));
}
