/** A stretch of the sheet as the author left it. */
import type { Range } from '../../document/finding.ts';
import { type Block, type Glyph, type Kind, LINE_BREAK, lookOf, MARK, PICTURE, type Span } from './glyph.ts';
import type { Letter } from './read.ts';
import { isSameLook, type Lost, meantLook, Styler } from './restyle.ts';

/** One edit of the author's. Its range is of the sheet's glyphs. */
export interface Step extends Range {
  letters: Letter[];
  /** The letters are the glyphs' own, in another look. */
  restyles?: boolean;
}

export interface Wanted extends Pick<Glyph, 'char' | 'spans' | 'raw'> {
  /** The glyph that it is, if the author did not type it. */
  source?: Glyph;
  kind?: Kind;
}

function kept(glyph: Glyph): Wanted {
  return { char: glyph.char, spans: glyph.spans, raw: glyph.raw, source: glyph, kind: glyph.block?.kind };
}

/** `null` where the document has something that Markdown cannot be made from, such as a new image. */
function typed(sheet: readonly Glyph[], step: Step, within: Block | undefined, lost: Lost): Wanted[] | null {
  const removed = sheet.slice(step.start, step.end);
  const [before, after] = [sheet[step.start - 1], sheet[step.end]];
  const around = [...removed, before, after]
    .filter((glyph) => glyph !== undefined)
    .filter(({ char }) => char !== MARK);
  const styler = new Styler(around);
  const wanted: Wanted[] = [];
  let block = within;
  for (const [at, letter] of step.letters.entries()) {
    const { char, kind } = letter;
    if (char === MARK && !(block?.verbatim && letter.isVerbatim)) {
      if (kind === 'cell' || letter.isVerbatim) return null;
      block = block && { ...block, kind: kind ?? 'text', verbatim: undefined, cell: undefined };
      wanted.push({ char, spans: [], kind });
    } else if (block?.verbatim)
      wanted.push({ char: char === MARK ? LINE_BREAK : char, spans: [], raw: true });
    else {
      const source = step.restyles ? removed[at] : undefined;
      const isLike = (glyph: Glyph): boolean => {
        const look = lookOf(glyph);
        const meant = meantLook(letter, look, block, lost);
        return glyph.raw
          ? letter.look.code === true
          : isSameLook(look, meant) && !look.aside === !meant.aside;
      };
      const model = source ??
        around.find(isLike) ??
        around.find(({ raw }) => !raw) ?? { spans: [], raw: false };
      const look = meantLook(letter, lookOf(model), block, lost);
      if (source) look.aside = lookOf(source).aside;
      else if (char === PICTURE || (look.aside && !lookOf(model).aside)) return null;
      wanted.push({
        char,
        spans: model.raw ? model.spans : styler.spansFor(look, model.spans),
        raw: model.raw,
        source,
      });
    }
  }
  return wanted;
}

/** Markdown has no empty paragraph, no space at a paragraph's edge, and none at the edge of emphasis. */
function tidy(row: Wanted[]): Wanted[] {
  const isBlank = ({ char, raw }: Wanted): boolean =>
    !raw && (char === ' ' || char === '\t' || char === LINE_BREAK);
  const isEmphasis = ({ look }: Span): boolean => Boolean(look.bold || look.italic || look.strike);
  const sweep = (items: Wanted[]): Wanted[] => {
    const swept: Wanted[] = [];
    for (const item of items) {
      const last = swept.at(-1);
      if (!isBlank(item) || !last) swept.push(item);
      else if (last.char !== MARK || item.spans.some((span) => !isEmphasis(span)))
        swept.push({
          ...item,
          spans: item.spans.filter((span) => !isEmphasis(span) || last.spans.includes(span)),
        });
    }
    return swept.reverse();
  };
  return sweep(sweep(row)).filter(
    ({ char, kind }, at, all) => char !== MARK || kind === 'cell' || all[at + 1]?.char !== MARK,
  );
}

/** The glyphs from one mark to another, both included, with the steps made. */
export function targetOf(
  sheet: readonly Glyph[],
  marks: Range,
  steps: readonly Step[],
  lost: Lost,
): Wanted[] | null {
  let row: Wanted[] = [];
  let at = marks.start;
  for (const step of steps) {
    row = row.concat(sheet.slice(at, step.start).map(kept));
    const letters = typed(sheet, step, row.findLast(({ source }) => source?.block)?.source?.block, lost);
    if (!letters || sheet.slice(step.start, step.end).some(({ block }) => block?.cell)) return null;
    [row, at] = [row.concat(letters), step.end];
  }
  return tidy(row.concat(sheet.slice(at, marks.end + 1).map(kept)));
}
