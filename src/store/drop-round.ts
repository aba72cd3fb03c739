import type { Connection } from './database.ts';

/** The checkpoints after the pause `from`, up to the next pause. */
export interface Round {
  from: string;
  pause: string;
}

const HASH = /\b[\da-f]{32}\b/g;

/** Each place that may name a stored text, with the checkpoint that it belongs to. */
const NAMING = `
  SELECT checkpoint_id AS id, CAST(checkpoint AS TEXT) AS names FROM checkpoints WHERE thread_id = :thread
  UNION ALL SELECT checkpoint_id, CAST(value AS TEXT) FROM writes WHERE thread_id = :thread
  UNION ALL SELECT checkpoint, choices FROM pauses WHERE thread = :thread
  UNION ALL SELECT '', body FROM comments WHERE thread = :thread
  UNION ALL SELECT '', details FROM threads WHERE id = :thread`;

/** Takes a round out of a thread's history, with the texts that only it names. Call it within a transaction. */
export function dropRound(db: Connection, thread: string, { from, pause }: Round): void {
  const parentOf = db
    .prepare<[string, string], string | null>(
      'SELECT parent_checkpoint_id FROM checkpoints WHERE thread_id = ? AND checkpoint_id = ?',
    )
    .pluck();
  const ids = new Set<string>();
  for (let id: string | null | undefined = pause; id !== from; id = parentOf.get(thread, id)) {
    if (!id) return;
    ids.add(id);
  }
  const rows = db.prepare<{ thread: string }, { id: string; names: string }>(NAMING).all({ thread });
  const kept = rows.flatMap(({ id, names }) => (ids.has(id) ? [] : names)).join();
  const named = new Set(rows.flatMap(({ id, names }) => (ids.has(id) && names.match(HASH)) || []));
  for (const hash of named)
    if (!kept.includes(hash)) db.prepare('DELETE FROM texts WHERE thread = ? AND hash = ?').run(thread, hash);
  for (const id of ids) {
    db.prepare('DELETE FROM checkpoints WHERE thread_id = ? AND checkpoint_id = ?').run(thread, id);
    db.prepare('DELETE FROM writes WHERE thread_id = ? AND checkpoint_id = ?').run(thread, id);
    db.prepare('DELETE FROM pauses WHERE thread = ? AND checkpoint = ?').run(thread, id);
  }
  db.prepare(
    'UPDATE checkpoints SET parent_checkpoint_id = ? WHERE thread_id = ? AND parent_checkpoint_id = ?',
  ).run(from, thread, pause);
}
