import { type Action, type Way, way } from '../action.ts';
import type { Side } from '../doing/blocks.ts';
import { findText, type Hit, inOnePlace, proseIn } from '../doing/hits.ts';
import { NotFound } from '../doing/outline.ts';
import { opensSentence, reworded, rewrite } from '../doing/rewrite.ts';
import type { Round } from '../doing/round.ts';
import { quoted } from '../doing/wording.ts';
import { part } from '../reading/places.ts';
import { speaksOfWriting } from '../reading/vocabulary.ts';

/**
 * "Add examples after the intro" describes what to write, and "put Results before Setup" is a move.
 * Words beside a whole paragraph may be a heading or a paragraph.
 */
const givesWords: Way<object>['fits'] = ({ to, text }) =>
  text?.type === 'places'
    ? to?.marks !== 'none' &&
      text.places.every(
        (place) => place.type === 'selection' || (place.type === 'part' && place.part === 'sentence'),
      )
    : to?.marks !== 'none' ||
      (/^(?:\p{Ll}*[a-rt-z]|as|is|was|has|\d+)$/u.test(to.words) && !speaksOfWriting(to.words));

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

const example: [string, string] = ['Clear cache first.', 'Clear the cache first.'];

export const insert: Action<{ side: Side; atEdge?: boolean }, 'text' | 'to'> = {
  kind: 'edit',
  placed: true,
  ways: [
    way('Add words before', { side: 'before' }, example, givesWords)`
      add {new:"the"} before {text:cache} | before {text}, add {quoted} | {new} is missing before {text} | {text} needs {quoted} before it
      prepend {quoted} to {text} | prefix {text} with {quoted} | prepend {quoted} {this}`,
    way('Add words after', { side: 'after' }, example, givesWords)`
      add {new} after {text:Clear} | {new} is missing after {text} | {text} needs {quoted} after it | after {text}, add {new} | follow {text} with {quoted}
      =append {quoted} to {words} | =append {quoted} {this}`,
    way('', { side: 'after', atEdge: true }, ['It works.\n\nMore.', 'It works. Try it.\n\nMore.'])`
      add {quoted:"Try it."} at the end of {text:the first paragraph} | at the end of {text}, add {quoted} | end {text} with {quoted}
      add a sentence at the end of {text}: {quoted}`,
    way('', { side: 'before', atEdge: true }, ['It works.\n\nMore.', 'Try it. It works.\n\nMore.'])`
      add {quoted} at the start of {text} | at the start of {text}, add {quoted} | start {text} with {quoted}`,
  ],
  run(round, { side, atEdge, text, to: { words }, where }) {
    const { draft } = round.input;
    // The end of "Final Thoughts" is the end of that section, not of its heading.
    const titled = round.titles.find(
      (title) => atEdge && text.type === 'words' && title.toLowerCase() === text.list[0]?.toLowerCase(),
    );
    const all = findText(
      round,
      titled ? { type: 'places', places: [{ ...part('section'), titled }], said: titled } : text,
      where,
    );
    const found = where || text.type === 'places' ? all : inOnePlace(round, all);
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
