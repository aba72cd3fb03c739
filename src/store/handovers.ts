import { deflateSync, inflateSync } from 'node:zlib';
import type { Connection } from './database.ts';

/** One kind of record of what passed between a thread and the outside, such as each Word file that was made. */
export class Handovers<T> {
  private readonly db: Connection;
  private readonly kind: string;

  constructor(db: Connection, kind: string) {
    this.db = db;
    this.kind = kind;
  }

  put(thread: string, key: string, value: T): void {
    this.db
      .prepare('INSERT OR REPLACE INTO handovers VALUES (?, ?, ?, ?)')
      .run(thread, this.kind, key, deflateSync(JSON.stringify(value)));
  }

  /** Newest first. */
  of(thread: string): T[] {
    return this.select('thread', thread).map(({ value }) => value);
  }

  /** Newest first, of any thread. */
  under(key: string): { thread: string; value: T }[] {
    return this.select('key', key);
  }

  private select(column: 'thread' | 'key', wanted: string): { thread: string; value: T }[] {
    return this.db
      .prepare<[string, string], { thread: string; deflated: Buffer }>(
        `SELECT thread, deflated FROM handovers WHERE kind = ? AND ${column} = ? ORDER BY rowid DESC`,
      )
      .all(this.kind, wanted)
      .map(({ thread, deflated }) => ({ thread, value: JSON.parse(inflateSync(deflated).toString()) as T }));
  }
}
