/** What one piece of feedback did to the choices, so that it can be told when that has been taken back. */
import { type Choices, standingEdits, statusOf } from './choices.ts';
import { collide } from './edits.ts';
import type { Range, Status } from './finding.ts';

export interface Effect {
  post: string;
  /** The statuses that it changed, as they were before. */
  was: Record<string, Status>;
  /** Where it wrote, and the edits that stood there before. */
  wrote: Range[];
  over: string[];
}

function idsWithin(choices: Choices, ranges: readonly Range[]): string[] {
  return standingEdits(choices)
    .filter((edit) => ranges.some((range) => collide(edit, range)))
    .map(({ id }) => id);
}

/** `undefined` where nothing changed. */
export function effectOf(before: Choices, after: Choices): Effect | undefined {
  const known = new Set(before.edits.map(({ id }) => id));
  const written = after.edits.filter(({ id }) => !known.has(id));
  const changed = Object.keys({ ...before.statuses, ...after.statuses }).filter(
    (id) => statusOf(before, id) !== statusOf(after, id) && !written.some((edit) => edit.id === id),
  );
  if (changed.length + written.length === 0) return undefined;
  const wrote = written.map(({ start, end }) => ({ start, end }));
  const was = Object.fromEntries(changed.map((id) => [id, statusOf(before, id)]));
  return { post: after.post, was, wrote, over: idsWithin(before, wrote) };
}

/** Words that were since written over are not undone: they were built on. */
export function isUndone({ post, was, wrote, over }: Effect, now: Choices): boolean {
  return (
    post === now.post &&
    Object.entries(was).every(([id, status]) => statusOf(now, id) === status) &&
    idsWithin(now, wrote).every((id) => over.includes(id))
  );
}
