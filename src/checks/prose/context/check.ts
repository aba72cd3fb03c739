import type { ContextHit } from '../analysis.ts';
import { writtenLike } from '../english/word-sets.ts';
import type { ContextRule } from '../rule.ts';
import { gatherCases } from './evidence.ts';
import { verdict, type Judge } from './judge.ts';
import { asChoices, spell } from './mend.ts';
import type { Reading } from './reading.ts';

/** Log-odds from which a proposal is a query, and a fix. A fix must also lead its nearest rival. */
const [QUERY, FIX, LEAD] = [-1.1, -0.7, 0.4];

/** The slips that the sentence bears out. */
export function checkInContext(reading: Reading, rules: readonly ContextRule[], judge: Judge): ContextHit[] {
  const { text } = reading.passage;
  let open = gatherCases(reading, rules)
    .map((each) => ({ ...each, odds: verdict(judge, each.evidence) }))
    .sort((a, b) => b.odds - a.odds);
  const isReported = ({ rule, odds }: (typeof open)[number]): boolean => odds > (rule.odds?.query ?? QUERY);
  const hits: ContextHit[] = [];
  for (let best = open.find(isReported); best; best = open.find(isReported)) {
    const { rule, proposal, odds } = best;
    // One fault makes its neighbours look wrong too, so the proposals near it are other ways to mend it.
    const rivals = open.filter(
      (each) => each.proposal.from <= proposal.to + 1 && each.proposal.to >= proposal.from - 1,
    );
    open = open.filter((each) => !rivals.includes(each));
    const sure =
      odds > (rule.odds?.fix ?? FIX) &&
      odds - (rivals.find((each) => each !== best)?.odds ?? -Infinity) > LEAD;
    const likely = rivals.filter((each) => each.odds > odds - 2).map((each) => spell(reading, each.proposal));
    const [own] = likely;
    const edits = likely.filter((edit) => !sure || (edit.start === own?.start && edit.end === own.end));
    const written = reading.tokens[proposal.from]?.text ?? '';
    const message = rule.explain(
      written,
      writtenLike(proposal.words[0] ?? '', proposal.from < proposal.to ? written : ''),
    );
    const pairs = [...new Set([proposal.from, proposal.to])].map(
      (at) => `${reading.key(at - 1)} ${reading.key(at)}`,
    );
    hits.push({ rule: rule.id, ...asChoices(text, edits), message, sure, pairs });
  }
  return hits;
}
