import type { Range } from '../../document/finding.ts';
import type { Action } from '../action.ts';
import { proseHitsOf } from '../doing/hits.ts';
import type { Round } from '../doing/round.ts';
import { quoted } from '../doing/wording.ts';
import { placesAt } from '../reading/places.ts';

const LONGEST_ANCHOR = 8;
const SMALL =
  /^(?:an?|the|of|to|in|on|at|is|are|was|were|it|this|that|and|or|for|with|we|I|you|from|be|as|by|not|do|does|if|what|which|where|why|how|please|say|here|need|more)$/i;

/** The selection; or else the longest run of the note's words that the post has; or else a part that it names. */
export function anchorOf(round: Round, note: string): Range | undefined {
  if (round.input.selection) return round.input.selection;
  const words = note.split(/\s+/, 60).map((word) => word.replace(/^\p{P}+|\p{P}+$/gu, ''));
  const text = words.join(' ');
  const names = {
    quotations: [],
    titles: () => round.original.parts('heading').map(({ title = '' }) => title),
  };
  const [place] = [...text.matchAll(/(?<=\b(?:the|on|in|of) )|\b(?=line|paragraph)/gi)].flatMap(
    ({ index }) => {
      const ranges =
        placesAt(text, index, names)?.places.flatMap((each) =>
          each.type === 'everywhere' ? [] : round.original.rangesOf(each),
        ) ?? [];
      return ranges.length === 1 ? ranges : [];
    },
  );
  for (let length = Math.min(LONGEST_ANCHOR, words.length); length > 0; length--) {
    for (let at = 0; at + length <= words.length; at++) {
      const run = words.slice(at, at + length);
      const isTelling = !SMALL.test(run[0] ?? '') && !SMALL.test(run.at(-1) ?? '') && !run.includes('');
      if (!isTelling) continue;
      const isMarked =
        length > 1 ||
        /\d/.test(run.join('')) ||
        (at > 0 && /\p{Lu}/u.test(run.join(''))) ||
        new RegExp(`["“'‘\`]${run.join('').replace(/\W/g, '.')}`).test(note);
      if (!isMarked && (place || (run[0]?.length ?? 0) < 5)) continue;
      const hits = proseHitsOf(round, run.join(' '));
      if (hits[0] && (isMarked || hits.length === 1)) return round.map.toOriginal(hits[0]);
    }
  }
  return place && { start: place.start, end: round.input.original.slice(0, place.end).trimEnd().length };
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
        .replace(/^that /i, '');
  return (
    text.charAt(0).toUpperCase() + text.slice(1) + (isReported && /[\p{L}\p{N}]$/u.test(text) ? '.' : '')
  );
}

const example = {
  post: 'It reads 60 GB a day.',
  note: 'where the 60 GB figure comes from',
  name: 'Ann',
  says: 'Left a comment on “60 GB”',
};

export const comment: Action<{ isReported?: boolean }, 'note'> = {
  kind: 'comment',
  ways: [
    {
      title: 'Comment for the author',
      given: {},
      example,
      say: 'comment: {note} | comment for the author: {note} | comment to the author: {note} | ask: {note} | ask the author: {note} | tell the author: {note} | the author: {note}',
    },
    {
      given: { isReported: true },
      example,
      say: 'ask the author {note} | tell the author {note} | ask them {note} | ask her {note} | ask him {note} | tell them {note} | tell her {note} | tell him {note} | comment for the author that {note}  | comment saying {note} | comment asking {note}',
    },
    {
      given: { isReported: true },
      example,
      fits: ({ note }) => /^(?:where|whether|if|why|how|what|for|about)\b/.test(note ?? ''),
      say: 'ask {note} | ask {name} {note}',
    },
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
