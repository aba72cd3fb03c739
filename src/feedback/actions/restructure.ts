import type { Edit, Range } from '../../document/finding.ts';
import { lineEndAt } from '../../document/lines.ts';
import { rangeOf } from '../../document/post.ts';
import { type Action, way } from '../action.ts';
import { blocksAt } from '../doing/blocks.ts';
import { findText, type Hit } from '../doing/hits.ts';
import { NotFound } from '../doing/outline.ts';
import { rewrite } from '../doing/rewrite.ts';
import type { Round } from '../doing/round.ts';

type Shape = 'before' | 'after' | 'numbered' | 'bulleted' | 'quote' | 'joined';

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

/** Whole sentences leave their paragraph for a quotation of their own. */
function setOff(round: Round, hit: Hit): Edit[] | null {
  const { draft } = round.input;
  const block = round.draft.parts('paragraph').find(({ start, end }) => start <= hit.start && hit.end <= end);
  const breaks = (['before', 'after'] as const).flatMap((side) => broken(round, hit, side) ?? []);
  const starts = [block?.start, ...breaks.map(({ end }) => end)];
  const ends = [block?.end, ...breaks.map(({ start }) => start)];
  if (!starts.includes(hit.start) || !ends.includes(hit.end)) return null;
  const words = `> ${draft.slice(hit.start, hit.end).replace(/\r\n?|\n/g, '$&> ')}`;
  const [before, after] = [
    breaks.find(({ end }) => end === hit.start),
    breaks.find(({ start }) => start === hit.end),
  ];
  return [
    {
      start: before?.start ?? hit.start,
      end: after?.end ?? hit.end,
      replacement: (before?.replacement ?? '') + words + (after?.replacement ?? ''),
    },
  ];
}

/** With a `step`, the paragraph before or after joins too. */
function joined(round: Round, hit: Range, step = 0): Edit[] | null {
  const { draft } = round.input;
  const { start: from, end: to } = blocksAt(round, hit) ?? hit;
  const isNamed = (each?: Range): boolean => each !== undefined && from <= each.start && each.end <= to;
  const paragraphs = round.draft
    .parts('paragraph')
    .filter((each, index, all) => isNamed(each) || isNamed(all[index - step]));
  const gaps = paragraphs
    .slice(1)
    .map(({ start }, index) => ({ start: paragraphs[index]?.end ?? start, end: start, replacement: ' ' }));
  return gaps.length > 0 && gaps.every(({ start, end }) => draft.slice(start, end).trim() === '')
    ? gaps
    : null;
}

const split: [string, string] = ['It works. Next, try it.', 'It works.\n\nNext, try it.'];

export const restructure: Action<{ shape: Shape; step?: 1 | -1 }, 'text'> = {
  kind: 'edit',
  ways: [
    way('Start a new paragraph', { shape: 'before' }, split)`
      start a new paragraph at {text:Next} | start a new paragraph with {text} | start a new paragraph before {text} | start a new paragraph {this}
      split the paragraph at {text} | split the paragraph before {text} | make {text} a new paragraph | {text} should start a new paragraph`,
    way(
      '',
      { shape: 'after' },
      split,
    )`start a new paragraph after {text:works} | split the paragraph after {text}`,
    way('Join paragraphs', { shape: 'joined' }, ['One.\n\nTwo.', 'One. Two.'])`
      join {prose:the first two paragraphs} | join {prose} together | run {prose} together | make {prose} one paragraph | join {prose} into one`,
    way('', { shape: 'joined', step: -1 }, [
      'One.\n\nTwo.',
      'One. Two.',
    ])`join {prose:the last paragraph} with the one before`,
    way('', { shape: 'joined', step: 1 }, [
      'One.\n\nTwo.',
      'One. Two.',
    ])`join {prose:the first paragraph} with the one after`,
    way('Set off as a quotation', { shape: 'quote' }, ['One. Two.', 'One.\n\n> Two.'])`
      ~ make {text:the last sentence} a blockquote
      set {text} off as a blockquote`,
    way('Number a list', { shape: 'numbered' }, ['- a\n- b', '1. a\n2. b'])`
      number {list:the list}
      ~ make {list} numbered`,
    way('Give a list bullets', { shape: 'bulleted' }, ['1. a\n2. b', '- a\n- b'])`~ make {list} bulleted`,
  ],
  run(round, { shape, step, text }) {
    const { hits, name } = findText(round, text);
    const [first] = hits;
    if (first && shape === 'joined')
      return rewrite(round, { hits: [first] }, 'Join the paragraphs', ({ start }) =>
        joined(round, { start, end: hits.at(-1)?.end ?? start }, step),
      );
    const isList = shape === 'numbered' || shape === 'bulleted';
    const places = Map.groupBy(hits, (hit) => (isList ? blocksAt(round, hit)?.start : hit.start)).size;
    if (!first || places > 1)
      throw new NotFound(`That could be any of ${places} places: select the one that you mean.`);
    if (shape === 'quote')
      return rewrite(round, { hits }, 'Set off a quotation', (hit) => setOff(round, hit));
    const what = isList ? `Make the list ${shape}` : `Start a new paragraph ${shape} ${name}`;
    return rewrite(round, { hits: [first] }, what, (hit) => (isList ? relisted : broken)(round, hit, shape));
  },
};
