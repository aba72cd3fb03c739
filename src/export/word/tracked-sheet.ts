/** The draft's sheet with its changes tracked. A change to markup brings that markup into view. */
import { Claims } from '../../document/edits.ts';
import type { Range } from '../../document/finding.ts';
import { type Block, fitForXml, type Glyph, MARK } from './glyph.ts';
import type { Sent } from './sent.ts';

export interface Shown extends Glyph {
  /** Its index in the sheet. Removed words and markup that was brought into view have none. */
  index?: number;
  /** The index of the change that removes or adds it. */
  removedBy?: number;
  addedBy?: number;
}

const NO_BLOCK: Block = {
  kind: 'text',
  start: 0,
  end: 0,
  outer: { start: 0, end: 0 },
  top: { start: 0, end: 0 },
  lists: 0,
  quotes: 0,
};

/** A changed line end would not show without its sign. */
function signed(text: string): [char: string, offset: number, length: number][] {
  return Array.from(fitForXml(text).matchAll(/\r\n|[^]/g), ({ 0: unit, index }) => [
    /[\r\n]/.test(unit) ? '¶' : unit,
    index,
    unit.length,
  ]);
}

/** Where the draft has no glyph of its own letter: markup, and what is shown as something else. */
function hiddenIn(draft: string, sheet: readonly Glyph[]): Range[] {
  const fit = fitForXml(draft);
  const hidden: Range[] = [];
  let from = 0;
  for (const { char, start, end } of sheet) {
    if (char === MARK || end - start !== 1 || fit[start] !== char) continue;
    if (from < start) hidden.push({ start: from, end: start });
    from = end;
  }
  return from < draft.length ? [...hidden, { start: from, end: draft.length }] : hidden;
}

/** The hidden source that the changes touch, with the rest of that markup on the same lines. */
function revealedBy({ draft, changes }: Sent, sheet: readonly Glyph[]): Range[] {
  const hidden = hiddenIn(draft, sheet);
  const revealed: Range[] = [];
  let next = 0;
  for (const change of changes) {
    while ((hidden[next]?.end ?? Infinity) <= change.start) next++;
    for (let at = next, gap; (gap = hidden[at]) && gap.start < change.end; at++) {
      const [from, to] = [Math.max(gap.start, change.start), Math.min(gap.end, change.end)];
      const before = /[^\r\n]*$/.exec(draft.slice(Math.max(gap.start, from - 300), from))?.[0] ?? '';
      const after = /[\r\n]/.test(draft.charAt(to - 1))
        ? ''
        : (/^[^\r\n]*/.exec(draft.slice(to, gap.end))?.[0] ?? '');
      const start = Math.max(from - before.length, revealed.at(-1)?.end ?? 0);
      if (start < to + after.length) revealed.push({ start, end: to + after.length });
    }
  }
  return revealed;
}

/** From the first mark to the last. */
export function trackedSheet(sent: Sent, sheet: readonly Glyph[]): Shown[] {
  const revealed = new Claims<Range>();
  const added = new Claims<Range & { change: number }>();
  /** At one place, a mark comes first, then removed words, and then what the draft has. */
  const placed: [place: number, rank: number, glyph: Shown][] = [];
  for (const [change, { start, end, removed }] of sent.changes.entries()) {
    if (start < end) added.claim({ start, end, change });
    for (const [char] of signed(removed))
      placed.push([start, 1, { char, start, end: start, spans: [], removedBy: change }]);
  }
  const addedBy = ({ start }: Range): number | undefined => added.holder({ start, end: start + 1 })?.change;
  for (const range of revealedBy(sent, sheet)) {
    revealed.claim(range);
    for (const [char, offset, length] of signed(sent.draft.slice(range.start, range.end))) {
      const own = { start: range.start + offset, end: range.start + offset + length };
      placed.push([own.start, 2, { ...own, char, spans: [], raw: true, addedBy: addedBy(own) }]);
    }
  }
  if (sheet.length === 1 && placed.length > 0)
    placed.push([-1, 0, { char: MARK, start: 0, end: 0, spans: [], block: NO_BLOCK }]);
  for (const [index, glyph] of sheet.entries()) {
    const { char, start, block } = glyph;
    if (char === MARK)
      placed.push([block ? (index === 0 ? -1 : block.outer.start) : Infinity, 0, { ...glyph, index }]);
    else if (!revealed.holder(glyph)) placed.push([start, 2, { ...glyph, index, addedBy: addedBy(glyph) }]);
  }
  const shown = placed.sort((a, b) => a[0] - b[0] || a[1] - b[1]).map(([, , glyph]) => glyph);
  // Removed words look like the words that stand where they did.
  for (let at = shown.length - 2; at > 0; at--) {
    const [glyph, next] = [shown[at], shown[at + 1]] as [Shown, Shown];
    if (glyph.removedBy === undefined || next.char === MARK || next.start !== glyph.start) continue;
    Object.assign(glyph, { spans: next.spans, raw: next.raw });
  }
  return shown;
}
