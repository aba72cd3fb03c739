/** Takes whole blocks out of the draft, and puts them in. */
import type { Edit, Range } from '../../document/finding.ts';
import { lineEndAt } from '../../document/lines.ts';
import { rangeOf } from '../../document/post.ts';
import { findText, type Hit, type Text } from './hits.ts';
import { NotFound, type Piece } from './outline.ts';
import type { Round } from './round.ts';

export type Side = 'before' | 'after';

/** Whole lines go with the blank lines that would be left over. */
export function linesCut(text: string, range: Range): Edit {
  const lineStart = (at: number): number =>
    at === 0 ? 0 : Math.max(text.lastIndexOf('\n', at - 1), text.lastIndexOf('\r', at - 1)) + 1;
  let start = lineStart(range.start);
  let end = range.end + (/^[^\r\n]*(?:\r\n?|\n)?/.exec(text.slice(range.end))?.[0].length ?? 0);
  const blankBefore = /(?:\r\n|\n|\r(?!\n))([ \t>]*(?:\r\n|\n|\r))$/.exec(
    text.slice(Math.max(0, start - 40), start),
  )?.[1];
  if (blankBefore !== undefined && end >= text.length) start -= blankBefore.length;
  else if (blankBefore !== undefined || start === 0)
    end += /^(?:[ \t>]*(?:\r\n?|\n))*/.exec(text.slice(end))?.[0].length ?? 0;
  return { start, end, replacement: '' };
}

/** The one place that a text names. The words of a heading name its section. */
export function onlyHit(round: Round, text: Text): Hit {
  const words = text.type === 'words' ? text.list.join().toLowerCase() : null;
  const sections = round.draft.parts('section').filter(({ title }) => title?.toLowerCase() === words);
  const hits =
    sections.length > 0
      ? sections.map((piece): Hit => ({ ...piece, zone: 'markup', found: '', piece }))
      : findText(round, text).hits;
  if (!hits[0] || hits.length > 1)
    throw new NotFound(`That could be any of ${hits.length} places: select the one that you mean.`);
  return hits[0];
}

/** The outermost blocks that a range is in. A notebook has none. */
export function blocksAt(round: Round, range: Range): Piece | undefined {
  const nodes = round.draft
    .nodesAt(range)
    .filter((node) => round.draft.post.tree.children.includes(node as never));
  const [first, last] = [nodes[0], nodes.at(-1)];
  return first && last && { start: rangeOf(first).start, end: rangeOf(last).end };
}

/** Nothing goes before the front matter. */
export function blockBeside(round: Round, range: Range, side: Side, source: string): Edit | null {
  const { draft } = round.input;
  const blocks = blocksAt(round, range);
  const at = blocks?.[side === 'before' ? 'start' : 'end'] ?? -1;
  if (at < (round.draft.parts('front-matter')[0]?.end ?? 0)) return null;
  const gap = lineEndAt(draft, at).repeat(2);
  const isTight =
    /^(?:\r\n?|\n)[^\r\n]/.test(draft.slice(at, at + 3)) ||
    /[^\r\n](?:\r\n?|\n)$/.test(draft.slice(at - 3, at));
  const spare = isTight ? lineEndAt(draft, at) : '';
  return { start: at, end: at, replacement: side === 'before' ? spare + source + gap : gap + source + spare };
}
