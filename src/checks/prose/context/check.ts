import type { ContextHit } from '../analysis.ts';
import { writtenLike } from '../english/word-sets.ts';
import { verdict } from '../judge.ts';
import { ODDS } from '../odds.ts';
import type { ContextRule } from '../rule.ts';
import { gatherCases } from './evidence.ts';
import { asChoices, spell } from './mend.ts';
import type { Reading } from './reading.ts';

/** Less than a glaring fault's, as these statistics are the weaker. */
const WORTH = 0.9;

/** The slips that the sentence bears out, or at least hints at. */
export function checkInContext(reading: Reading, rules: readonly ContextRule[]): ContextHit[] {
  const { text } = reading.passage;
  let open = gatherCases(reading, rules)
    .map((each) => ({
      ...each,
      odds: verdict(reading.language.contextJudge, each.evidence) + each.rule.bias,
    }))
    .filter(({ odds }) => odds > ODDS.hunch)
    .sort((a, b) => b.odds - a.odds);
  const hits: ContextHit[] = [];
  for (let [best] = open; best; [best] = open) {
    const { rule, proposal, odds } = best;
    // One fault makes its neighbours look wrong too, so the proposals near it are other ways to mend it.
    const rivals = open.filter(
      (each) => each.proposal.from <= proposal.to + 1 && each.proposal.to >= proposal.from - 1,
    );
    open = open.filter((each) => !rivals.includes(each));
    const own = spell(reading, proposal);
    const likely = rivals
      .filter((each) => each.odds > odds - 2)
      .map((each) => ({ ...spell(reading, each.proposal), odds: each.odds }));
    const edits = likely.filter(
      (edit) => odds < ODDS.fix || (edit.start === own.start && edit.end === own.end),
    );
    const sure = rule.mayFix?.(reading.key(proposal.from), proposal.words[0] ?? '') ?? false;
    const token = reading.tokens[proposal.from];
    const written = token?.kind === 'code' ? '…' : (token?.text ?? '');
    const message = rule.explain(
      written,
      writtenLike(proposal.words[0] ?? '', proposal.from < proposal.to ? written : ''),
    );
    const pairs = [...new Set([proposal.from, proposal.to])].map(
      (at) => `${reading.key(at - 1)} ${reading.key(at)}`,
    );
    hits.push({
      rule: rule.id,
      ...asChoices(text, edits),
      message,
      sure,
      worth: WORTH,
      odds: edits.map((edit) => edit.odds),
      pairs,
    });
  }
  return hits;
}
