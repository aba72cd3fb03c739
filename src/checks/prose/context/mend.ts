import type { Range } from '../../../document/finding.ts';
import { writtenLike } from '../english/word-sets.ts';
import { ODDS } from '../odds.ts';
import type { Found } from '../rule.ts';
import type { Change, Reading } from './reading.ts';

/** The log-odds of a fault whose correction the statistics only just prefer. */
const AT_THE_MARGIN = 2;

/** The text that a change covers. An insertion takes in the next word, and a deletion one space. */
export function spell(reading: Reading, { from, to, words }: Change): Range & { text: string } {
  const { tokens, passage } = reading;
  const { start, end } = tokens[from] ?? { start: 0, end: 0 };
  const text = passage.text.slice(start, end);
  const [word] = words;
  const next = tokens[to];
  if (from === to) return { start, end, text: `${writtenLike(word ?? '', '', passage.text)} ${text}` };
  if (word !== undefined) return { start, end, text: writtenLike(word, text, passage.text) };
  if (next && next.start > end) return { start, end: next.start, text: '' };
  return { start: tokens[from - 1]?.end ?? start, end, text: '' };
}

export const swap = (index: number, word: string): Change => ({ from: index, to: index + 1, words: [word] });
export const insert = (index: number, word: string): Change => ({ from: index, to: index, words: [word] });
export const remove = (index: number): Change => ({ from: index, to: index + 1, words: [] });

/** How much likelier the sentence is after the change, by the network and the trigrams together. */
function support(reading: Reading, change: Change): number {
  const { from, to, words } = change;
  const fit =
    reading.fit(from, to, words[0]) - reading.fit(from, to, from < to ? reading.key(from) : undefined);
  return (3 * fit + 2 * reading.gain(change)) / 5;
}

/**
 * A pattern of grammar has exceptions that no list holds. So its fault is reported only if the statistics
 * prefer one of the ways to mend it by the given margin, in nats, and is a fix only if one way stands out.
 */
export function mend(
  reading: Reading,
  changes: Change[],
  margin: number,
  message: string,
): Found | undefined {
  const ranked = changes
    .map((change) => ({ edit: spell(reading, change), score: support(reading, change) }))
    .sort((a, b) => b.score - a.score);
  const [best, next] = ranked;
  if (!best || best.score < margin) return undefined;
  const oddsOf = (score: number): number => AT_THE_MARGIN + score - margin;
  const sure = best.score - (next?.score ?? -Infinity) > ODDS.lead;
  const offered = sure ? [best] : ranked;
  const choices = asChoices(
    reading.passage.text,
    offered.map(({ edit }) => edit),
  );
  return { ...choices, message, sure, odds: offered.map(({ score }) => oddsOf(score)) };
}

/** Edits that lie near each other, as other texts for the one range that holds them all. */
export function asChoices(text: string, edits: (Range & { text: string })[]): Range & { choices: string[] } {
  const start = Math.min(...edits.map((edit) => edit.start));
  const end = Math.max(...edits.map((edit) => edit.end));
  const choices = edits.map((edit) => text.slice(start, edit.start) + edit.text + text.slice(edit.end, end));
  return { start, end, choices: [...new Set(choices)] };
}
