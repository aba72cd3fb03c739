/** HTML tags, template tags and attributes. */
import { attributeOf } from '../../../src/document/asks.ts';
import { shorten } from '../../words.ts';
import { label } from '../drawn.ts';
import type { Span } from '../tracking.ts';
import { picture } from './figures.ts';
import { type Sheet, spanOf } from './sheet.ts';

const LONGEST_NAME = 40;

/** Tags that only set their words in a certain way, and so can go without a trace. */
const STYLES: Record<string, string> = {
  a: 'md-link',
  b: 'md-strong',
  strong: 'md-strong',
  i: 'md-emphasis',
  em: 'md-emphasis',
  code: 'md-inline-code',
  tt: 'md-inline-code',
  kbd: 'md-inline-code',
  sup: 'md-sup',
  sub: 'md-sub',
  span: 'md-span',
  abbr: 'md-span',
};

/** An embedded file stays folded in markup that is open, until the cursor is within the data itself. */
export function foldData(sheet: Sheet, span: Span): void {
  for (const { index, 0: data } of sheet.text(span).matchAll(/(?<=;base64,)[A-Za-z0-9+/=]{64,}/g)) {
    const [from, to] = [span.from + index, span.from + index + data.length];
    const widget = label('md-chip', `${Math.ceil((data.length * 0.75) / 1000)} kB`);
    sheet.fold({ from: from + 1, to: to - 1 }, { from, to, widget });
  }
}

/** The picture stays in sight below its markup while that is open. */
export function drawPicture(sheet: Sheet, span: Span, address: string, alt: string): void {
  if (sheet.fold(span, spanOf(span, picture(address, alt)))) return;
  foldData(sheet, span);
  sheet.add(span.to, picture(address, alt));
}

function drawChip(sheet: Sheet, span: Span, name: string): void {
  if (!sheet.fold(span, spanOf(span, label('md-chip', name)))) foldData(sheet, span);
}

export function drawAttributes(sheet: Sheet, span: Span): void {
  drawChip(sheet, span, '…');
}

export function drawTemplate(sheet: Sheet, span: Span): void {
  const source = sheet.text(span);
  const name = /\/?\w[\w./-]*/.exec(source)?.[0] ?? '…';
  const address = /^(?:figure|img|image)$/.test(name) ? attributeOf(source, 'src') : null;
  if (address) drawPicture(sheet, span, address, attributeOf(source, 'alt') ?? '');
  else drawChip(sheet, span, name);
}

/** An HTML comment is named by its first words. */
function noteIn(comment: string): string {
  const words = comment.slice(0, 200).replace(/^<!--|-->$/g, '');
  return shorten(words.replace(/\s+/g, ' ').trim(), LONGEST_NAME) || '…';
}

type Named = Span & { name: string };

/** Tags with nothing between them share one chip, which names each that opens. */
function drawChips(sheet: Sheet, tags: readonly Named[]): void {
  const runs: Named[][] = [];
  for (const tag of tags.toSorted((a, b) => a.from - b.from)) {
    const before = runs.at(-1)?.at(-1);
    if (before && sheet.text({ from: before.to, to: tag.from }).trim() === '') runs.at(-1)?.push(tag);
    else runs.push([tag]);
  }
  for (const run of runs) {
    const whole = { from: run[0]?.from ?? 0, to: run.at(-1)?.to ?? 0 };
    const names = [...new Set(run.map(({ name }) => name))];
    const shown = names.filter((name) => !(name.startsWith('/') && names.includes(name.slice(1))));
    if (
      run.length > 1 &&
      sheet.mayFold(whole, [whole, ...run]) &&
      !run.some(({ from, to }) => sheet.deletesAt(from) || sheet.deletesAt(to))
    )
      sheet.replace(spanOf(whole, label('md-chip', shorten(shown.join(' '), LONGEST_NAME))));
    else for (const tag of run) drawChip(sheet, tag, tag.name);
  }
}

/** Takes the tags of one block in order, so that it can pair them. */
export function drawTags(sheet: Sheet, tags: readonly Span[]): void {
  const open: Named[] = [];
  const chips: Named[] = [];
  for (const tag of tags) {
    const source = sheet.text(tag);
    const [, slash = '', given = ''] = /^<(\/?)([\w.:-]+)/.exec(source) ?? [];
    const name = given.toLowerCase();
    const address = name === 'img' ? attributeOf(source, 'src') : null;
    const opener = slash && open.at(-1)?.name === name ? open.pop() : undefined;
    if (address) drawPicture(sheet, tag, address, attributeOf(source, 'alt') ?? '');
    else if (opener) {
      sheet.fold({ from: opener.from, to: tag.to }, opener, spanOf(tag));
      sheet.style({ from: opener.to, to: tag.from }, STYLES[name] ?? '');
    } else if (!slash && Object.hasOwn(STYLES, name)) open.push({ ...spanOf(tag), name });
    else chips.push({ ...spanOf(tag), name: given ? slash + given : noteIn(source) });
  }
  drawChips(sheet, [...chips, ...open]);
}

const TAG =
  /<!--[^]*?-->|<(script|style|svg)\b[^]*?<\/\1>|<\/?[a-z][\w.:-]*(?:\s(?:"[^"]*"|'[^']*'|[^<>"'])*)?\/?>/gi;

export function drawHtmlBlock(sheet: Sheet, block: Span): void {
  const tags = Array.from(sheet.text(block).matchAll(TAG), ({ index, 0: tag }) => ({
    from: block.from + index,
    to: block.from + index + tag.length,
  }));
  drawTags(sheet, tags);
}
