/** Carries what is said of a draft back to the original, which is the only text that edits are kept against. */
import { applyEdits, byPosition, collide, DraftMap, editsBetween } from './edits.ts';
import { type Edit, type Flag, isFix, type Range } from './finding.ts';
import { asQuery } from './merge.ts';

/** An edit of the original that stands for some edits of the draft and the fixes that those cut into. */
export interface Folded<T> extends Edit {
  edits: T[];
  /** The fixes whose place this takes. */
  absorbed: Edit[];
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

/** The results, with the fixes that they have not absorbed, make of the original what `edits` make of the draft. */
export function foldEdits<T extends Edit>(draft: string, map: DraftMap, edits: readonly T[]): Folded<T>[] {
  const clusters: { draft: Range; original: Range; edits: T[] }[] = [];
  for (const edit of edits.toSorted(byPosition)) {
    let next = { ...reach(map, edit), edits: [edit] };
    for (let last = clusters.at(-1); last; last = clusters.at(-1)) {
      const isApart = !collide(last.draft, next.draft) && !collide(last.original, next.original);
      if (isApart && byPosition(last.original, next.original) < 0) break;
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
    absorbed: map
      .near(each.draft)
      .filter((fix) => collide(fix.draft, each.draft) || collide(fix.edit, each.original))
      .map((fix) => fix.edit),
  }));
}

/** A fix that spans others and keeps their words, as the pieces of it that lie around those. */
function piecesOf(draft: string, map: DraftMap, fix: Flag & Edit): (Flag & Edit)[] {
  const pieces: Edit[] = [];
  let { start, replacement: rest } = fix;
  const addUpTo = (end: number, replacement: string): void => {
    for (const edit of editsBetween(draft.slice(start, end), replacement)) {
      pieces.push({ ...edit, start: start + edit.start, end: start + edit.end });
    }
  };
  for (const { draft: inner } of map.touchedBy(fix)) {
    const words = draft.slice(inner.start, inner.end);
    const at = rest.indexOf(words);
    if (words === '' || at < 0 || inner.start < start || inner.end > fix.end) continue;
    addUpTo(inner.start, rest.slice(0, at));
    [start, rest] = [inner.end, rest.slice(at + words.length)];
  }
  addUpTo(fix.end, rest);
  const group = fix.group ?? `${fix.rule}@${fix.start}`;
  return pieces.map((piece) => ({ ...fix, ...piece, alternatives: [], group }));
}

/** A check's flags on a draft, as flags on the original. A fix that would undo another becomes a query. */
export function foldFlags(draft: string, map: DraftMap, flags: readonly Flag[]): Flag[] {
  const isClear = (range: Range): boolean => map.touchedBy(range).length === 0;
  const split = flags.flatMap((flag): Flag[] => {
    if (!isFix(flag) || isClear(flag)) return [flag];
    const pieces = piecesOf(draft, map, flag);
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
