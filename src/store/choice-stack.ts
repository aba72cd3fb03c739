import { deflateSync, inflateSync } from 'node:zlib';
import type { Connection } from './database.ts';

const MAX_UNDO = 200;

/** What a thread's reviewer has chosen, one entry for each click, so that every click can be undone. */
export class ChoiceStack<T> {
  private readonly db: Connection;
  /** The entry that was read last. Its value is shared between callers, who must not change it. */
  private last: { deflated: Buffer; value: T } | undefined;

  constructor(db: Connection) {
    this.db = db;
  }

  current(thread: string): T | null {
    const deflated = this.db
      .prepare<[string], Buffer>(
        'SELECT deflated FROM choices WHERE thread = ? AND NOT undone ORDER BY position DESC',
      )
      .pluck()
      .get(thread);
    if (!deflated) return null;
    if (!this.last?.deflated.equals(deflated))
      this.last = { deflated, value: JSON.parse(inflateSync(deflated).toString()) as T };
    return this.last.value;
  }

  /** A value that changes nothing is no step to undo. */
  push(thread: string, value: T): void {
    if (JSON.stringify(value) === JSON.stringify(this.current(thread))) return;
    this.db.prepare('DELETE FROM choices WHERE thread = ? AND undone').run(thread);
    const position = (this.top(thread) ?? 0) + 1;
    this.db
      .prepare('INSERT INTO choices VALUES (?, ?, 0, ?)')
      .run(thread, position, deflateSync(JSON.stringify(value)));
    this.db.prepare('DELETE FROM choices WHERE thread = ? AND position < ?').run(thread, position - MAX_UNDO);
  }

  /** Takes the place of the last step, so that the two are undone as one. */
  amend(thread: string, value: T): void {
    this.undo(thread);
    this.db.prepare('DELETE FROM choices WHERE thread = ? AND undone').run(thread);
    this.push(thread, value);
  }

  clear(thread: string): void {
    this.db.prepare('DELETE FROM choices WHERE thread = ?').run(thread);
  }

  /** The first entry is the starting point, and is never undone. */
  reach(thread: string): { canUndo: boolean; canRedo: boolean } {
    const counts = this.db
      .prepare<[string], [number, number]>(
        'SELECT total(NOT undone), total(undone) FROM choices WHERE thread = ?',
      )
      .raw()
      .get(thread);
    return { canUndo: (counts?.[0] ?? 0) > 1, canRedo: (counts?.[1] ?? 0) > 0 };
  }

  undo(thread: string): void {
    if (this.reach(thread).canUndo) this.mark(thread, this.top(thread) ?? 0, 1);
  }

  redo(thread: string): void {
    this.mark(thread, (this.top(thread) ?? 0) + 1, 0);
  }

  private top(thread: string): number | null {
    const query = 'SELECT max(position) FROM choices WHERE thread = ? AND NOT undone';
    return this.db.prepare<[string], number | null>(query).pluck().get(thread) ?? null;
  }

  private mark(thread: string, position: number, undone: 0 | 1): void {
    this.db
      .prepare('UPDATE choices SET undone = ? WHERE thread = ? AND position = ?')
      .run(undone, thread, position);
  }
}
