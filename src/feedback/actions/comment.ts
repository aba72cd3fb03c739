import type { Range } from '../../document/finding.ts';
import { type Action, way } from '../action.ts';
import { proseHitsOf } from '../doing/hits.ts';
import { isSmall } from '../doing/occurrences.ts';
import type { Round } from '../doing/round.ts';
import { quoted } from '../doing/wording.ts';
import { maskQuotations } from '../reading/phrase.ts';
import { readPlaces } from '../reading/text.ts';
import { isVocabulary } from '../reading/vocabulary.ts';

const LONGEST_ANCHOR = 8;

/** The selection; or else the longest run of the note's words that the post has; or else a part that it names. */
export function anchorOf(round: Round, note: string): Range | undefined {
  if (round.input.selection) return round.input.selection;
  const words = note.split(/\s+/, 60).map((word) => word.replace(/^\p{P}+|(?:['’]s)?[^\P{P}%]*$/gu, ''));
  const runs = Array.from({ length: LONGEST_ANCHOR }, (_, index) => LONGEST_ANCHOR - index).flatMap(
    (length) => words.slice(length - 1).map((_, at) => words.slice(at, at + length)),
  );
  const telling = runs
    .filter(
      (run) =>
        !isSmall(run[0] ?? '') && !isSmall(run.at(-1) ?? '') && !run.includes('') && !run.every(isVocabulary),
    )
    .map((run) => run.join(' '));
  const isMarked = (run: string): boolean => /[ \d]./.test(run) || (run !== words[0] && /\p{Lu}/u.test(run));
  const quotes = maskQuotations(note)
    .quotations.map(({ text }) => text)
    .filter((text) => /\S/.test(text));
  const [hit] = [...quotes, ...telling.filter(isMarked)].flatMap((run) => proseHitsOf(round, run));
  if (hit) return round.map.toOriginal(hit);
  for (const run of runs
    .map((each) => each.join(' '))
    .filter((each) => /^(?:the |title|intro|.*\d)/i.test(each))) {
    const places = readPlaces(run, { round, quotations: [] }) ?? [];
    const [range, other] = places.flatMap((place) =>
      /everywhere|body/.test(place.type) || run.endsWith('author') ? [] : round.original.rangesOf(place),
    );
    if (range && !other)
      return { start: range.start, end: round.input.original.slice(0, range.end).trimEnd().length };
  }
  const [lone] =
    telling
      .filter((run) => run.length > 4 && run !== words[0])
      .map((run) => proseHitsOf(round, run).filter(({ found }) => found === run))
      .find(({ length }) => length === 1) ?? [];
  return lone && round.map.toOriginal(lone);
}

/** What was said of the author, as said to them. */
function addressed(note: string, isReported: boolean): string {
  const text = !isReported
    ? note
    : note
        .replace(/^(?=(?:where|whether|if|why|how|what|when|who|which)\b)/i, 'Please say ')
        .replace(/^(?:to|for(?= \w+ing)) /i, 'Please ')
        .replace(/^for /i, 'Please give ')
        .replace(/^about /i, 'Please say more about ')
        .replace(/^(?:know )?that |^know /i, '');
  return (
    text.charAt(0).toUpperCase() + text.slice(1) + (isReported && /[\p{L}\p{N}]$/u.test(text) ? '.' : '')
  );
}

const example = { post: 'It reads 60 GB a day.', says: 'Left a comment on “60 GB”' };

export const comment: Action<{ isReported?: boolean }, 'note'> = {
  kind: 'comment',
  ways: [
    way('Comment for the author', {}, example)`
      comment: {note:where the 60 GB figure comes from} | comment for the author: {note} | comment to the author: {note} | ask: {note} | comment this for the author: {note}
      ask the author: {note} | tell the author: {note} | the author: {note} | comment for {name:Ann}: {note} | comment to {name}: {note}`,
    way('', { isReported: true }, example)`
      ask the author {note} | tell the author {note} | ask them {note} | tell them {note} | ask {name} {note} | tell {name} {note}
      comment for the author that {note} | comment for {name} that {note} | comment saying {note} | comment asking {note} | comment that {note}`,
    way('', { isReported: true }, example, ({ note = '' }) =>
      /^(?:where|whether|if|why|how|what|which|for|about)\b/.test(note),
    )`ask {note}`,
  ],
  run(round, { note, isReported = false }) {
    const anchor = anchorOf(round, note);
    round.comments.push({
      start: anchor?.start ?? 0,
      end: anchor?.end ?? 0,
      text: addressed(note.trim(), isReported),
    });
    const on = anchor ? quoted(round.input.original.slice(anchor.start, anchor.end)) : 'the whole post';
    return { clear: true, reply: `${round.did('Leave')} a comment on ${on} for the author.` };
  },
};
