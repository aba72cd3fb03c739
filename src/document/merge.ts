import { applyEdits, byPosition, Claims } from './edits.ts';
import { type Category, type Edit, type Flag, isFix, type Source } from './finding.ts';

const SOURCE_ORDER: Source[] = ['you', 'author', 'verified', 'rule', 'model'];
const CATEGORY_ORDER: Category[] = ['code', 'render', 'link', 'spelling', 'grammar', 'style'];

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** A total order, so that the outcome does not depend on which check finished first. */
function byPriority(a: Flag, b: Flag): number {
  return (
    Number(isFix(b)) - Number(isFix(a)) ||
    SOURCE_ORDER.indexOf(a.source ?? 'rule') - SOURCE_ORDER.indexOf(b.source ?? 'rule') ||
    CATEGORY_ORDER.indexOf(a.category) - CATEGORY_ORDER.indexOf(b.category) ||
    a.end - a.start - (b.end - b.start) ||
    a.start - b.start ||
    compareText(a.rule, b.rule) ||
    compareText(a.replacement ?? '', b.replacement ?? '') ||
    compareText(a.message, b.message)
  );
}

export function inReadingOrder(a: Flag, b: Flag): number {
  return byPosition(a, b) || byPriority(a, b);
}

function haveSameEffect(text: string, a: Edit, b: Edit): boolean {
  const start = Math.min(a.start, b.start);
  const around = text.slice(start, Math.max(a.end, b.end));
  const made = (edit: Edit): string =>
    applyEdits(around, [{ ...edit, start: edit.start - start, end: edit.end - start }]);
  return made(a) === made(b);
}

/** A fix that cannot be made, as a query that offers it. */
export function asQuery(flag: Flag): Flag {
  const { group: _group, replacement, alternatives = [], ...rest } = flag;
  return {
    ...rest,
    replacement: null,
    alternatives: replacement === null ? alternatives : [replacement, ...alternatives],
  };
}

function offer(winner: Flag, loser: Flag): void {
  const choices = [...(winner.alternatives ?? []), ...(asQuery(loser).alternatives ?? [])];
  winner.alternatives = [...new Set(choices)].filter((choice) => choice !== winner.replacement);
}

/**
 * Settles overlaps, so that no two fixes collide. The surer and smaller fix wins, and a group wins or loses
 * whole. A loser over the same words becomes an alternative of the winner, and any other loser a query.
 */
export function settle(text: string, flags: readonly Flag[]): Flag[] {
  const ranked = flags
    .filter((flag) => flag.replacement !== text.slice(flag.start, flag.end))
    .map((flag) => ({ ...flag }))
    .sort(byPriority);
  const claims = new Claims<Flag & Edit>();
  const kept: Flag[] = [];
  const byPlace = new Map<string, Flag>();
  const placeOf = ({ start, end, category }: Flag): string => `${start}:${end}:${category}`;
  const keep = (flag: Flag): void => {
    const twin = byPlace.get(placeOf(flag));
    if (twin && !isFix(flag) && (isFix(twin) || twin.rule === flag.rule)) return offer(twin, flag);
    if (!twin) byPlace.set(placeOf(flag), flag);
    kept.push(flag);
  };

  for (const members of Map.groupBy(ranked.filter(isFix), (fix) => fix.group ?? fix).values()) {
    const isFree = members.every((fix) => !claims.holder(fix));
    for (const fix of members) {
      const winner = claims.holder(fix);
      if (isFree && !winner) {
        claims.claim(fix);
        keep(fix);
      } else if (winner && haveSameEffect(text, winner, fix)) continue;
      else if (winner && byPosition(winner, fix) === 0) offer(winner, fix);
      else keep(asQuery(fix));
    }
  }
  for (const flag of ranked) if (!isFix(flag)) keep(flag);
  return kept.sort(inReadingOrder);
}
