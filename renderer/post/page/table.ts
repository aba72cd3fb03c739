/** A table is set as a grid of its own text, so that what is changed or queried in a cell shows there. */
import { Decoration } from '@codemirror/view';
import type { SyntaxNode } from '@lezer/common';
import type { Span } from '../tracking.ts';
import { drawInline } from './inline.ts';
import { type Sheet, spanOf } from './sheet.ts';

interface Row {
  node: SyntaxNode;
  pipes: Span[];
  cells: Span[];
}

function rowOf(node: SyntaxNode): Row {
  const pipes = node.getChildren('TableDelimiter').map((pipe) => spanOf(pipe));
  const cells = [{ to: node.from }, ...pipes].map(({ to }, index) => ({
    from: to,
    to: pipes[index]?.from ?? node.to,
  }));
  const isEdge = ({ from, to }: Span): boolean => from === to && (from === node.from || to === node.to);
  return { node, pipes, cells: cells.filter((cell) => !isEdge(cell)) };
}

function alignmentOf(rule: string): string {
  if (!rule.endsWith(':')) return 'start';
  return rule.startsWith(':') ? 'center' : 'end';
}

/** In per cent. A column of long texts gets more room, but not in proportion. */
function widthsOf(sheet: Sheet, rows: Row[], columns: number): number[] {
  const shown = (cell: Span | undefined): number =>
    cell
      ? sheet
          .text(cell)
          .replace(/\]\(.*?\)/g, '')
          .trim().length
      : 0;
  const needs = Array.from(
    { length: columns },
    (_, column) => (4 + Math.max(...rows.map(({ cells }) => shown(cells[column])))) ** 0.7,
  );
  const total = needs.reduce((sum, need) => sum + need);
  return needs.map((need) => Math.floor((998 * need) / total) / 10);
}

export function drawTable(sheet: Sheet, table: SyntaxNode): void {
  const rows = [...table.getChildren('TableHeader'), ...table.getChildren('TableRow')].map(rowOf);
  const [head] = rows;
  const rule = table.getChild('TableDelimiter');
  if (!head || !rule) return;
  const ruleLine = { from: head.node.to, to: rule.to };
  const marks = [ruleLine, ...rows.flatMap(({ pipes }) => pipes)];
  // Words that are deleted right beside a pipe would be drawn between the cells.
  const isDisturbed = (mark: Span): boolean =>
    sheet.isChanged(mark) ||
    sheet.deletesAt(mark.from) ||
    sheet.deletesAt(mark.to) ||
    sheet.isMarked(mark, table);
  const columns = head.cells.length;
  const isEven = rows.every(
    ({ cells }) => cells.length <= columns && cells.every(({ from, to }) => from < to),
  );
  // Its words can be edited in the grid. The cursor opens it on the rule, or outside a row's cells.
  const edges = rows.flatMap(({ node, pipes }) =>
    [node.from, node.to]
      .filter((at) => pipes.some(({ from, to }) => from === at || to === at))
      .map((at) => ({ from: at, to: at })),
  );
  const isOpen = [spanOf(rule), ...edges].some((span) => sheet.hasCursor(span));
  if (columns === 0 || !isEven || isOpen || marks.some(isDisturbed)) return;

  const alignments =
    sheet
      .text(rule)
      .match(/:?-+:?/g)
      ?.map(alignmentOf) ?? [];
  const looks = widthsOf(sheet, rows, columns).map((width, column) => {
    const attributes = { style: `width: ${width}%; text-align: ${alignments[column] ?? 'start'}` };
    return Decoration.mark({ class: 'md-cell', attributes, inclusive: true });
  });
  for (const mark of marks) sheet.replace(mark);
  for (const row of rows) {
    sheet.line(
      row.node.from,
      `md-row${row === head ? ' head' : ''}${sheet.hasCursor(row.node) ? ' md-typing' : ''}`,
    );
    for (const [column, { from, to }] of row.cells.entries()) {
      const look = looks[column];
      if (look) sheet.outer.push(look.range(from, to));
    }
    for (const cell of row.node.getChildren('TableCell')) drawInline(sheet, cell);
  }
}
