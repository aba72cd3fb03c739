import type { Connection } from './database.ts';

/** A thread's comments, in the order in which they were made. They are in no checkpoint, so going back keeps them. */
export class CommentRows<T extends { id: string }> {
  private readonly db: Connection;

  constructor(db: Connection) {
    this.db = db;
  }

  all(thread: string): T[] {
    return this.db
      .prepare<[string], string>('SELECT body FROM comments WHERE thread = ? ORDER BY rowid')
      .pluck()
      .all(thread)
      .map((body) => JSON.parse(body) as T);
  }

  put(thread: string, comment: T): void {
    this.db
      .prepare('INSERT INTO comments VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET body = excluded.body')
      .run(thread, comment.id, JSON.stringify(comment));
  }

  remove(thread: string, id: string): void {
    this.db.prepare('DELETE FROM comments WHERE thread = ? AND id = ?').run(thread, id);
  }
}
