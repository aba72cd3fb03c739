/** Carries what is said of a draft back to the original, which is the only text that edits are kept against. */
import { applyEdits, byPosition, collide, DraftMap, editsBetween } from './edits.ts';
import { type Edit, type Flag, isFix, type Range } from './finding.ts';
import { asQuery } from './merge.ts';

/** An edit of the original that stands for some edits of the draft and the fixes that those cut into. */
export interface Folded<T> extends Edit {
  edits: T[];
}

function span(ranges: Range[]): Range {
  return ranges.reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }));
}

/** A range of the draft grown over the fixes in its way, on both sides of the map. */
function reach(map: DraftMap, range: Range): { draft: Range; original: Range } {
  const touched = map.touchedBy(range);
  const draft = span([range, ...touched.map((fix) => fix.draft)]);
  if (byPosition(draft, range) !== 0) {
    const grown = reach(map, draft);
    return { draft: grown.draft, original: span([grown.original, ...touched.map((fix) => fix.edit)]) };
  }
  return { draft, original: span([map.toOriginal(range), ...touched.map((fix) => fix.edit)]) };
}

function rewrite(draft: string, range: Range, edits: Edit[]): string {
  const shifted = edits.map((edit) => ({
    ...edit,
    start: edit.start - range.start,
    end: edit.end - range.start,
  }));
  return applyEdits(draft.slice(range.start, range.end), shifted);
}

/** The results, with the fixes that none of them collides with, make of the original what `edits` make of the draft. */
export function foldEdits<T extends Edit>(draft: string, map: DraftMap, edits: readonly T[]): Folded<T>[] {
  const clusters: { draft: Range; original: Range; edits: T[] }[] = [];
  for (const edit of edits.toSorted(byPosition)) {
    let next = { ...reach(map, edit), edits: [edit] };
    for (let last = clusters.at(-1); last; last = clusters.at(-1)) {
      if (!collide(last.original, next.original) && byPosition(last.original, next.original) < 0) break;
      clusters.pop();
      next = {
        draft: span([last.draft, next.draft]),
        original: span([last.original, next.original]),
        edits: [...last.edits, ...next.edits],
      };
    }
    clusters.push(next);
  }
  return clusters.map((each) => ({
    ...each.original,
    replacement: rewrite(draft, each.draft, each.edits),
    edits: each.edits,
  }));
}

/** A fix as the separate words that it changes, which may pass around another fix that it spans. */
function piecesOf(draft: string, fix: Flag & Edit): (Flag & Edit)[] {
  const group = fix.group ?? `${fix.rule}@${fix.start}`;
  return editsBetween(draft.slice(fix.start, fix.end), fix.replacement).map(
    ({ start, end, replacement }) => ({
      ...fix,
      start: fix.start + start,
      end: fix.start + end,
      replacement,
      alternatives: [],
      group,
    }),
  );
}

/** A check's flags on a draft, as flags on the original. A fix that would undo another becomes a query. */
export function foldFlags(draft: string, map: DraftMap, flags: readonly Flag[]): Flag[] {
  const isClear = (range: Range): boolean => map.touchedBy(range).length === 0;
  const split = flags.flatMap((flag): Flag[] => {
    if (!isFix(flag) || isClear(flag)) return [flag];
    const pieces = piecesOf(draft, flag);
    return pieces.every(isClear) ? pieces : [flag];
  });
  const blocked = new Set(
    split.filter((flag) => isFix(flag) && !isClear(flag)).map((fix) => fix.group ?? fix),
  );
  return split.map((each) => {
    const flag = blocked.has(each.group ?? each) ? asQuery(each) : each;
    const grown = reach(map, flag);
    const alternatives = flag.alternatives?.map((replacement) =>
      rewrite(draft, grown.draft, [{ ...flag, replacement }]),
    );
    return { ...flag, ...grown.original, alternatives };
  });
}
