import type { Paragraph } from 'mdast';
import { lineEndAt } from '../../../document/lines.ts';
import { rangeOf } from '../../../document/post.ts';
import { lineAt, linesOf } from '../../../document/syntax/line-at.ts';
import { blockBefore } from '../blank-line.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';
import { readRow, RULE_ROW } from '../table-cells.ts';

/** Rows that a blank line has cut off from their table. */
function cutOff(page: Page, paragraph: Paragraph): Report[] | null {
  const table = blockBefore(page, paragraph);
  const rows = linesOf(page.text, rangeOf(paragraph));
  if (
    table?.type !== 'table' ||
    page.parentOf(table)?.type !== 'root' ||
    rows.some(({ text }) => RULE_ROW.test(text))
  )
    return null;
  const gap = { start: rangeOf(table).end, end: rangeOf(paragraph).start };
  if (
    page.source(gap).trim() ||
    !rows.every((row) => row.text.startsWith('|') && readRow(row).cells === table.align?.length)
  )
    return null;
  return [
    {
      ...gap,
      message: 'A blank line ends a table, so the rows below it fall out of this one.',
      replacement: lineEndAt(page.text, gap.start),
    },
  ];
}

function check(page: Page, paragraph: Paragraph): Report[] {
  const lines = page.lines(paragraph).map((line) => ({ ...line, text: page.source(line) }));
  const at = lines.findIndex(({ text }, index) => index > 0 && RULE_ROW.test(text));
  const [header, rule] = [lines[at - 1], lines[at]];
  if (lines.some(({ text }) => /^\+[-=]/.test(text))) return [];
  if (!header || !rule) {
    const [first] = lines;
    const isTable =
      lines.length > 1 &&
      lines.every(({ text }) => /^\|.*\|.*\|\s*$/.test(text)) &&
      !page.hasTemplate(rangeOf(paragraph));
    if (!first || !isTable || page.may('anyPipeMakesTable')) return [];
    const row = `|${' --- |'.repeat(readRow(first).cells)}`;
    const message = 'With no row of dashes under a header, these rows show as one line of text and pipes.';
    const indent = page.text.slice(lineAt(page.text, first.start).start, first.start).replace(/[^\s>]/g, ' ');
    return [
      {
        start: first.start,
        end: first.end,
        message,
        alternatives: [first.text + lineEndAt(page.text, first.end) + indent + row],
      },
    ];
  }
  const { cells, inCode, inMath } = readRow(header);
  if (!header.text.includes('|') || page.hasTemplate(header)) return [];
  const own = rule.text
    .trim()
    .replace(/^\||\|$/g, '')
    .split(/[|+]/);
  const isDashes = (cell: string): boolean => /^\s*:?-+:?\s*$/.test(cell);
  const wellFormed = own.every(isDashes);
  const isForgiven = page.may('anyPipeMakesTable')
    ? !/[–—]/.test(rule.text)
    : page.may('looseTables') && wellFormed && own.length >= cells;
  if (
    isForgiven ||
    (wellFormed && own.length === cells && !rule.text.includes('+') && inCode.length + inMath.length > 0)
  )
    return [];
  const mended = own.map((cell) =>
    isDashes(cell) ? cell : /[-–—=]/.test(cell) ? cell.replace(/[-–—=](?:[-–—= ]*[-–—=])?/, '---') : '---',
  );
  const row = Array.from(
    { length: cells },
    (_, index) => mended[index] ?? mended.at(-1)?.replaceAll(':', '-'),
  ).join('|');
  const replacement =
    (rule.text.startsWith('|') ? '|' : '') + row + (rule.text.trimEnd().endsWith('|') ? '|' : '');
  if (replacement === rule.text.trim()) return [];
  const why =
    own.length === cells
      ? 'holds more than hyphens and colons'
      : `has ${own.length} where the header has ${cells} cells`;
  const message = `The row of dashes ${why}, so the table ${page.may('looseTables') && wellFormed ? 'loses columns' : 'shows as plain text'}.`;
  const range = { start: rule.start, end: rule.end, message };
  // If the body agrees with the dashes, it is the header that lacks a cell.
  const body = lines[at + 1];
  return [
    body && own.length !== cells && readRow(body).cells === own.length ? range : { ...range, replacement },
  ];
}

export const tableRule = defineRule({
  id: 'render/table-rule',
  summary: 'The row of dashes under a table’s header is missing or does not fit.',
  examples: [
    { post: '| A | B |\n| --- |\n| 1 | 2 |', flavour: 'hugo', fixed: '| A | B |\n| --- | --- |\n| 1 | 2 |' },
    {
      post: '| A | B |\n| --- |\n| 1 | 2 |',
      flavour: 'mkdocs',
      fixed: '| A | B |\n| --- | --- |\n| 1 | 2 |',
    },
    { post: '| A | B |\n| — | :— |\n| 1 | 2 |', fixed: '| A | B |\n| --- | :--- |\n| 1 | 2 |' },
    { post: '| A | B |\n|-|-|-|\n| 1 | 2 | 3 |', queried: '|-|-|-|' },
    { post: '| A | B |\n| 1 | 2 |', queried: '| A | B |' },
    { post: '| A | B |\n| 1 | 2 |', flavour: 'jekyll' },
    { post: '+---+---+\n| A | B |\n+===+===+\n| 1 | 2 |\n+---+---+', flavour: 'quarto' },
    { post: '| A | B |\n| - | - |\n\n| 1 | 2 |', fixed: '| A | B |\n| - | - |\n| 1 | 2 |' },
  ],
  check: (page) =>
    page
      .all('paragraph')
      .flatMap((paragraph) =>
        page.source(rangeOf(paragraph)).includes('|')
          ? (cutOff(page, paragraph) ?? check(page, paragraph))
          : [],
      ),
});
