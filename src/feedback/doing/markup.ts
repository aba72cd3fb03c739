/** Finds markup to take off, and room to put some on. */
import type { Nodes } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Range } from '../../document/finding.ts';
import { rangeOf } from '../../document/post.ts';
import type { Target } from '../reading/target.ts';
import { findText, type Hit, inScope, type Text } from './hits.ts';
import { overlapsAny, patternFor } from './occurrences.ts';
import { NotFound } from './outline.ts';
import type { Round } from './round.ts';

/** The nodes of some types that hold the text; with no text, all that are in scope. Throws `NotFound` rather than give none. */
export function nodesNamed(
  round: Round,
  types: Nodes['type'][],
  name: string,
  text?: Text,
  where?: Target,
): (Range & { node: Nodes })[] {
  const isThere = text?.type === 'places' ? overlapsAny(findText(round, text).hits) : inScope(round, where);
  const hasWords = (node: Nodes): boolean =>
    text?.type !== 'words' ||
    text.list.some((words) => toString(node).search(patternFor(words, 'source')) >= 0);
  const nodes = round.draft
    .nodesAt({ start: 0, end: round.input.draft.length })
    .filter((node) => types.includes(node.type) && hasWords(node))
    .map((node) => ({ ...rangeOf(node), node }))
    .filter((each) => isThere({ ...each, zone: 'prose' }));
  if (nodes.length === 0)
    throw new NotFound(
      `I found no ${name} ${text || where || round.input.selection ? 'there' : 'in the post'}.`,
    );
  return nodes;
}

/** Where marks can go around a hit: within one paragraph, heading or cell, and clear of code, addresses and tags. */
export function wrappable(round: Round, hit: Hit): Range | null {
  const range = round.draft.withMarks(hit);
  if (!range || (!hit.within && !hit.piece && hit.zone !== 'prose') || hit.within?.passage.kind === 'alt')
    return null;
  const nodes = round.draft.nodesAt(range);
  const blocks = nodes.filter(({ type }) => ['paragraph', 'heading', 'tableCell'].includes(type));
  const isCut = (node: Nodes): boolean =>
    !('children' in node) &&
    node.type !== 'text' &&
    (rangeOf(node).start < range.start || rangeOf(node).end > range.end);
  const [first] = blocks.flatMap((block) => ('children' in block ? block.children : []));
  return blocks.length === 1 && first && !nodes.some(isCut)
    ? { start: Math.max(range.start, rangeOf(first).start), end: range.end }
    : null;
}
