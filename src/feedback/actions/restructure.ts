import type { Edit } from '../../document/finding.ts';
import { lineEndAt } from '../../document/lines.ts';
import { rangeOf } from '../../document/post.ts';
import type { Action } from '../action.ts';
import { findText, type Hit } from '../doing/hits.ts';
import { NotFound } from '../doing/outline.ts';
import { rewrite } from '../doing/rewrite.ts';
import type { Round } from '../doing/round.ts';

type Shape = 'before' | 'after' | 'numbered' | 'bulleted';

/** A paragraph breaks only between sentences, and only where it is not inside a list or a quotation. */
function broken(round: Round, hit: Hit, side: Shape): Edit | null {
  const { draft } = round.input;
  const sentence = round.draft
    .parts('sentence')
    .find(({ start, end }) => (side === 'before' ? hit.start < end : hit.end <= end && start < hit.end));
  const range = sentence && round.draft.withMarks(sentence);
  const paragraph =
    range &&
    round.draft.parts('paragraph').find(({ start, end }) => start <= range.start && range.end <= end);
  if (!range || !paragraph) return null;
  const start = side === 'before' ? draft.slice(0, range.start).trimEnd().length : range.end;
  const end = draft.length - draft.slice(start).trimStart().length;
  if (start <= paragraph.start || end >= paragraph.end || start === end) return null;
  return { start, end, replacement: lineEndAt(draft, start).repeat(2) };
}

function relisted(round: Round, hit: Hit, shape: Shape): Edit[] | null {
  const { draft } = round.input;
  const list = round.draft.nodesAt(hit).find((node) => node.type === 'list');
  if (!list) return null;
  const edits = list.children.map((item, index): Edit | null => {
    const { start, end } = rangeOf(item);
    const marker = /^(?:[-*+]|\d+[.)])/.exec(draft.slice(start, end))?.[0] ?? '';
    const replacement =
      list.ordered === (shape === 'numbered') ? marker : shape === 'numbered' ? `${index + 1}.` : '-';
    // What is nested in an item is indented to its marker's width.
    return item.children.length > 1 && replacement !== marker
      ? null
      : { start, end: start + marker.length, replacement };
  });
  return edits.includes(null) ? null : (edits as Edit[]);
}

const isList: Action['ways'][number]['fits'] = ({ text }) =>
  text?.type === 'places' &&
  text.places.every(
    (place) => place.type === 'selection' || (place.type === 'part' && ['list', 'item'].includes(place.part)),
  );
const example = { post: 'It works. Next, try it.', text: 'Next', gives: 'It works.\n\nNext, try it.' };

export const restructure: Action<{ shape: Shape }, 'text'> = {
  kind: 'edit',
  ways: [
    {
      title: 'Start a new paragraph',
      given: { shape: 'before' },
      example,
      say: `start a new paragraph at {text} | start a new paragraph with {text} | start a new paragraph before {text} | new paragraph at {text} | new paragraph before {text}
        new paragraph {text} | split the paragraph at {text} | split the paragraph before {text} | break the paragraph at {text} | add a paragraph break before {text} | paragraph break before {text}`,
    },
    {
      given: { shape: 'after' },
      example: { ...example, text: 'works' },
      say: 'start a new paragraph after {text} | new paragraph after {text} | split the paragraph after {text} | add a paragraph break after {text} | paragraph break after {text}',
    },
    {
      title: 'Number a list',
      given: { shape: 'numbered' },
      fits: isList,
      example: { post: '- a\n- b', text: 'the list', gives: '1. a\n2. b' },
      say: 'number {text} | make {text} a numbered list | make {text} numbered | change {text} to a numbered list | change {text} to numbered | {text} should be numbered | {text} should be a numbered list',
    },
    {
      title: 'Give a list bullets',
      given: { shape: 'bulleted' },
      fits: isList,
      example: { post: '1. a\n2. b', text: 'the list', gives: '- a\n- b' },
      say: 'make {text} bulleted | make {text} a bulleted list | change {text} to bulleted | change {text} to a bulleted list | {text} should be bulleted | use bulleted for {text}',
    },
  ],
  run(round, { shape, text }) {
    const found = findText(round, text);
    const isBreak = shape === 'before' || shape === 'after';
    const places = isBreak
      ? found.hits
      : [
          ...new Map(
            found.hits.map((hit) => [round.draft.nodesAt(hit).find(({ type }) => type === 'list'), hit]),
          ).values(),
        ];
    if (places.length > 1)
      throw new NotFound(`That could be any of ${places.length} places: select the one that you mean.`);
    const what = isBreak ? `Start a new paragraph ${shape} ${found.name}` : `Make the list ${shape}`;
    return rewrite(round, { hits: places }, what, (hit) => (isBreak ? broken : relisted)(round, hit, shape));
  },
};
