import type { Action, Example } from '../action.ts';
import { findText, type Hit, isWording, proseIn } from '../doing/hits.ts';
import { NotFound } from '../doing/outline.ts';
import { opensSentence, reworded, rewrite } from '../doing/rewrite.ts';
import type { Round } from '../doing/round.ts';
import { quoted } from '../doing/wording.ts';
import type { Arguments } from '../reading/arguments.ts';

type Side = 'before' | 'after';

/** "Add an example after the intro" describes what to write. */
function givesWords(args: Partial<Arguments>): boolean {
  return (
    args.to?.marks !== 'none' ||
    (isWording(args) &&
      /^\S+$/.test(args.to.words) &&
      !/^(?:space|hyphen|dash|break|something|details?|context|more)$/i.test(args.to.words))
  );
}

/** Words added to a part of the post join its first or last sentence. */
function edgeOf(round: Round, hit: Hit, side: Side): Hit {
  if (!hit.piece || (hit.within && !hit.piece.part)) return hit;
  const prose = proseIn(round, hit).filter(
    ({ within }) => hit.within ?? ['paragraph', 'item'].includes(within?.passage.kind ?? ''),
  );
  const edge = prose.at(side === 'before' ? 0 : -1);
  if (!edge) throw new NotFound('There is no text there to add to.');
  return { ...edge, ...round.draft.withMarks(edge), within: undefined, piece: hit.piece };
}

const example: Example = {
  post: 'Clear cache first.',
  text: 'cache',
  new: '"the"',
  gives: 'Clear the cache first.',
};
const atEnd: Example = {
  post: 'It works.\n\nMore.',
  text: 'the first paragraph',
  new: '"Try it."',
  gives: 'It works. Try it.\n\nMore.',
};

export const insert: Action<{ side: Side; atEdge?: boolean }, 'text' | 'to'> = {
  kind: 'edit',
  placed: true,
  ways: [
    {
      title: 'Add words before',
      given: { side: 'before' },
      example,
      fits: givesWords,
      say: 'add {new} before {text}  | {new} is missing before {text}',
    },
    {
      title: 'Add words after',
      given: { side: 'after' },
      example: { ...example, text: 'Clear' },
      fits: givesWords,
      say: 'add {new} after {text}  | {new} is missing after {text}',
    },
    {
      given: { side: 'after', atEdge: true },
      example: atEnd,
      fits: givesWords,
      say: 'add {new} at the end of {text} | at the end of {text}, add {new} | end {text} with {new}',
    },
    {
      given: { side: 'before', atEdge: true },
      example: { ...atEnd, gives: 'Try it. It works.\n\nMore.' },
      fits: givesWords,
      say: 'add {new} at the start of {text} | at the start of {text}, add {new}',
    },
  ],
  run(round, { side, atEdge, text, to: { words }, where }) {
    const { draft } = round.input;
    // The end of "Final Thoughts" is the end of that section, not of its heading.
    const titled =
      atEdge && text.type === 'words'
        ? round.draft
            .parts('section')
            .find(({ title }) => title?.toLowerCase() === text.list[0]?.toLowerCase())?.title
        : undefined;
    const found = findText(
      round,
      titled
        ? {
            type: 'places',
            places: [{ type: 'part', part: 'section', nth: [], single: true, titled }],
            said: `the ${titled} section`,
          }
        : text,
      where,
    );
    const hits = found.hits.map((hit) => edgeOf(round, hit, side));
    const gap = /^[,.;:!?)]/.test(words) && side === 'after' ? '' : /^\p{P}+$/u.test(words) ? '' : ' ';
    return rewrite(
      round,
      { ...found, hits },
      `Add ${quoted(words)} ${atEdge ? `at the ${side === 'after' ? 'end' : 'start'} of` : side} ${found.name}`,
      (hit) => {
        const standing = hit.within ? hit.found : draft.slice(hit.start, hit.end);
        if (
          side === 'after'
            ? draft.startsWith(gap + words, hit.end)
            : draft.slice(0, hit.start).toLowerCase().endsWith(` ${words.toLowerCase()} `)
        )
          return undefined;
        if (side === 'after') return reworded(draft, hit, standing + gap + words);
        // The capital that opens a sentence moves to its new first word, if the post shows that it was no name.
        const lower = standing.charAt(0).toLowerCase() + standing.slice(1);
        if (!opensSentence(draft, hit.start) || hit.piece || !/^\p{Lu}/u.test(standing))
          return reworded(draft, hit, words + gap + standing);
        return reworded(
          draft,
          hit,
          words.charAt(0).toUpperCase() +
            words.slice(1) +
            gap +
            (draft.includes(` ${lower}`) ? lower : standing),
        );
      },
    );
  },
};
