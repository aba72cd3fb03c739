import { visibleLine } from '../../document/words/visible-text.ts';
import { paint } from './output.ts';

export function tableLines(head: string[], rows: string[][]): string[] {
  const widths = head.map((title, at) =>
    rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), title.length),
  );
  const lineOf = (row: string[]): string =>
    row
      .map((cell, at) => cell.padEnd(widths[at] ?? 0))
      .join('  ')
      .trimEnd();
  return [paint('bold', lineOf(head)), ...rows.map((row) => visibleLine(lineOf(row)))];
}

/** Year first and to the second, in the user's own time zone. */
export function localTime(iso: string): string {
  const time = new Date(iso);
  const shifted = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 19).replace('T', ' ');
}
