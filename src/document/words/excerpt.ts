/** The words around a finding, for a report or a terminal. */
import type { Range } from '../finding.ts';

/** Up to `reach` characters on each side, within the line and cut at a space where there is one. */
export function contextOf(
  text: string,
  { start, end }: Range,
  reach: number,
): { before: string; after: string } {
  const before =
    text
      .slice(Math.max(0, start - reach - 1), start)
      .split(/[\r\n]/)
      .at(-1) ?? '';
  const after = text.slice(end, end + reach + 1).split(/[\r\n]/)[0] ?? '';
  return {
    before: before.length > reach ? `…${before.replace(/^\S*(?= )|^[\udc00-\udfff]/, '')}` : before,
    after: after.length > reach ? `${after.replace(/(?<= )\S*$|[\ud800-\udbff]$/, '')}…` : after,
  };
}
