import type { Edit, Range } from '../../document/finding.ts';
import { type Action, way } from '../action.ts';
import { blockBeside, blocksAt, linesCut, onlyHit, type Side } from '../doing/blocks.ts';
import { findText, type Hit } from '../doing/hits.ts';
import { overlaps, squashed } from '../doing/occurrences.ts';
import { insideOf, NotFound, type Piece } from '../doing/outline.ts';
import { rewrite } from '../doing/rewrite.ts';
import type { Round } from '../doing/round.ts';

/** With no side, two things change places. */
type Given = { side?: Side; isInside?: boolean };

/** What moves: of a list item, all but its marker. */
function bodyOf(round: Round, piece: Piece): Range {
  if (piece.part === 'item' && piece.node) return insideOf(piece.node);
  return (piece.part === 'sentence' ? round.draft.withMarks(piece) : blocksAt(round, piece)) ?? piece;
}

/** Only a whole part moves, whether it was named, quoted or selected. */
function unitOf(round: Round, hit: Hit): Piece {
  const lettersOf = ({ start, end }: Range): string => squashed(round.input.draft.slice(start, end));
  const parts = hit.piece?.part
    ? [hit.piece]
    : (['item', 'paragraph', 'sentence'] as const).flatMap((part) => round.draft.parts(part));
  const unit = parts.find(
    (each) =>
      overlaps(each, hit) &&
      [lettersOf(hit), hit.piece?.part && lettersOf(each)].includes(
        lettersOf(each.part === 'item' && !hit.piece?.part ? bodyOf(round, each) : each),
      ),
  );
  if (
    !unit ||
    /heading|front-matter|parenthesis/.test(unit.part ?? '') ||
    (unit.part === 'image' && lettersOf(bodyOf(round, unit)) !== lettersOf(unit))
  )
    throw new NotFound('I can move only a whole sentence, list item, block or section.');
  return unit;
}

/** Each place takes the words of the one that now comes there, so that numbers and spaces stay where they are. */
function reordered(round: Round, places: Piece[], order: Piece[]): Edit[] {
  return places.map((place, index) => {
    const { start, end } = bodyOf(round, order[index] ?? place);
    return { ...bodyOf(round, place), replacement: round.input.draft.slice(start, end) };
  });
}

function moved(
  round: Round,
  unit: Piece,
  target: Hit | undefined,
  { side = 'before', isInside }: Given,
): Edit[] | null {
  const { draft } = round.input;
  if (unit.part === 'item' || unit.part === 'sentence') {
    const block = blocksAt(round, unit) ?? unit;
    const places = round.draft
      .parts(unit.part)
      .filter((each) => each.list === unit.list && overlaps(each, block));
    const others = places.filter((each) => each.start !== unit.start);
    const beside = others.filter((each) => overlaps(target ?? block, each)).at(side === 'before' ? 0 : -1);
    // "After this paragraph" is out of it.
    if (!beside || (!isInside && target?.piece?.part && target.piece.part !== unit.part)) return null;
    return reordered(
      round,
      places,
      others.toSpliced(others.indexOf(beside) + Number(side === 'after'), 0, unit),
    );
  }
  const body = bodyOf(round, unit);
  if (!target || (overlaps(body, target) && !isInside)) return null;
  const source = draft.slice(body.start, body.end);
  const heading = isInside &&
    side === 'before' &&
    target.piece?.part === 'section' && { start: target.start, end: target.start + 1 };
  const added = heading
    ? blockBeside(round, heading, 'after', source)
    : blockBeside(round, target, side, source);
  const cut = linesCut(draft, body);
  return added && (added.start < cut.start || added.start > cut.end) ? [cut, added] : null;
}

const example: [string, string] = ['One.\n\nTwo.\n\nSix.\n', 'Two.\n\nOne.\n\nSix.\n'];
const items: [string, string] = ['1. One\n2. Two\n', '1. Two\n2. One\n'];

export const move: Action<Given, 'text'> = {
  kind: 'edit',
  ways: [
    way('Move before', { side: 'before' }, example)`
      move {text:the second paragraph} before {other:the first paragraph} | put {text} before {other} | {text} should go before {other}`,
    way('Move after', { side: 'after' }, example)`
      move {text:the first paragraph} after {other:the second paragraph} | put {text} after {other} | {text} should go after {other}`,
    way('', { side: 'before', isInside: true }, items)`
      move {text:"Two"} at the start of {other:the list} | move {text} at the start of its own | move {list:the second item of the list} at the top`,
    way(
      '',
      { side: 'after', isInside: true },
      items,
    )`move {text:"One"} at the end of {other} | move {text} at the end of its own`,
    way('Swap two parts', {}, items, ({ text, other }) => text?.type !== 'places' || other?.type !== 'words')`
      swap {text:the first step} and {other:the second step} | swap {text:steps 1 and 2} | swap {text} around | swap the order of {text}`,
  ],
  run(round, { text, other, ...given }) {
    const isPair = !given.side && !other && text.type === 'places';
    const hits = isPair
      ? findText(round, text).hits
      : [text, other].flatMap((each) => (each ? onlyHit(round, each) : []));
    const [first, second] = hits;
    if (!first || (!given.side && hits.length !== 2))
      throw new NotFound('Name the two parts that change places.');
    const unit = unitOf(round, first);
    const units = given.side ? [] : hits.map((hit) => unitOf(round, hit));
    if (units.some(({ part }) => part !== unit.part))
      throw new NotFound('Only two parts of one sort can change places.');
    const edits = given.side
      ? moved(round, unit, second, given)
      : reordered(round, units, units.toReversed());
    const group = `move-${unit.start}-${round.input.conversation.length}`;
    return rewrite(
      round,
      { hits: [first] },
      given.side ? 'Move what stood' : 'Swap two parts',
      () => edits?.map((edit) => ({ ...edit, group })) ?? null,
    );
  },
};
