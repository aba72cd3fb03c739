import { shapeOf } from '../english/tokens.ts';
import { SMALL_WORDS } from '../english/word-sets.ts';
import type { ContextRule, Proposal } from '../rule.ts';
import type { Reading } from './reading.ts';

export interface Case {
  rule: ContextRule;
  proposal: Proposal;
  /** What the judge sees, each figure scaled to about one. */
  evidence: number[];
}

interface Candidate {
  rule: ContextRule;
  proposal: Proposal;
  /** The log-odds of this kind of slip here. */
  spotted: number;
  /** How well the words as written, and as proposed, fit the slot. */
  written: number;
  meant: number;
  /** What the trigrams gain by it. */
  gain: number;
  /** A rough sum of the above. */
  odds: number;
}

/** Each test is dearer than the last, so a proposal must pass one to reach the next. */
const GATES = { spotted: -3.2, fit: -6.5, odds: -3.8 };
/** How much commoner slips were in training than they are in posts, as a logarithm. */
const INFLATION = 3;
/** Reading a sentence again is dear, so only its best few proposals get that far. */
const MAX_CASES = 5;

function surroundings(reading: Reading, index: number): number[] {
  const token = reading.tokens[index];
  const isWord = token?.kind === 'word';
  return [
    token?.kind === 'code' || token?.kind === 'number',
    !token || (token.kind === 'mark' && token.key !== '-'),
    token?.key === '-',
    isWord && index > 0 && shapeOf(token.text) !== 'lower',
    isWord && reading.language.lexicon.frequency(token.key) < -13,
    isWord && SMALL_WORDS.has(token.key),
  ].map(Number);
}

function candidatesAt(reading: Reading, index: number, rule: ContextRule, spotted: number): Candidate[] {
  let written: number | undefined;
  return rule.propose(reading, index).flatMap((proposal) => {
    const { from, to, words, cost } = proposal;
    written ??= reading.fit(from, to, reading.tokens.slice(from, to)[0]?.key);
    const meant = reading.fit(from, to, words[0]);
    if (meant - written - cost + Math.max(0, spotted) < GATES.fit) return [];
    const gain = reading.gain(proposal);
    const odds = 0.6 * ((3 * (meant - written) + 2 * gain) / 5 - cost) + 0.4 * (spotted - INFLATION);
    return odds > GATES.odds ? [{ rule, proposal, spotted, written, meant, gain, odds }] : [];
  });
}

/** The proposals that the statistics do not rule out, each with the evidence for it. */
export function gatherCases(reading: Reading, rules: readonly ContextRule[]): Case[] {
  const { tokens } = reading;
  const shortlist: Candidate[] = [];
  for (let index = 0; index < tokens.length; index++) {
    rules.forEach((rule, kind) => {
      const spotted = reading.suspicions(index)[kind] ?? 0;
      if (spotted > GATES.spotted) shortlist.push(...candidatesAt(reading, index, rule, spotted));
    });
  }
  const best = shortlist.sort((a, b) => b.odds - a.odds).slice(0, MAX_CASES);
  // The network holds one sentence at a time, so it is asked all about this one first.
  const fits = best.map(({ proposal }) => reading.neighbourFit(proposal.from, proposal.to));
  return best.map(({ rule, proposal, spotted, written, meant, gain, odds }, rank) => {
    const { from, to, words, cost } = proposal;
    const old = tokens.slice(from, to).map((token) => token.key);
    const [before, after] = [reading.attested(proposal, old), reading.attested(proposal, words)];
    const rarity = (word = 'the'): number => Math.min(19, -reading.language.lexicon.frequency(word)) / 4 - 2;
    const rival = shortlist.find(
      (other) => other.proposal !== proposal && Math.abs(other.proposal.from - from) < 3,
    );
    const mended = reading.after(proposal);
    const neighbours = mended.neighbourFit(from, from + words.length) - (fits[rank] ?? 0);
    const left = mended.suspicion(from - 2, from + words.length + 2);
    const evidence = [
      ...[
        spotted,
        reading.suspicion(from - 2, to + 2),
        Math.max(left, -9) + 3,
        Math.max(mended.suspicion(), -9),
      ].map((each) => each / 3),
      ...[meant - written, gain, neighbours, cost].map((each) => each / 4 - 2),
      meant / 2 + 1,
      odds / 2,
      (odds - (rival?.odds ?? GATES.odds)) / 3,
      rarity(old[0]),
      rarity(words[0]),
      before.pairs,
      before.triples,
      after.pairs,
      after.triples,
      ...surroundings(reading, from - 1),
      ...surroundings(reading, to),
      ...[
        reading.isRunning,
        /^[.!?:]$/.test(reading.key(tokens.length - 1)),
        tokens.length < 8,
        from === 0,
        SMALL_WORDS.has(old[0] ?? ''),
        /^(?:the|an?)$/.test(words[0] ?? old[0] ?? ''),
        (words[0] ?? '') === `${old[0]}s`,
        (old[0] ?? '') === `${words[0]}s`,
        (words[0] ?? '').endsWith('ed'),
        /(?:ed|ing)$/.test(old[0] ?? ''),
        ...rules.map((each) => each === rule),
      ].map(Number),
    ];
    return { rule, proposal, evidence };
  });
}
