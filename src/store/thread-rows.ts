import { StetError } from '../document/stet-error.ts';
import type { Connection } from './database.ts';

interface Columns {
  id: string;
  path: string | null;
  updatedAt: string;
  revision: number;
}

export type ThreadRow<Details> = Columns & Details;

const SELECT = 'SELECT id, path, updated_at AS updatedAt, revision, details FROM threads';
/** Threads are ordered by a count, since the clock may be set back. */
const NEWEST = '(SELECT coalesce(max(recency), 0) + 1 FROM threads)';

/** The list of threads, with what a list shows of each. The review itself is in the checkpoints. */
export class ThreadRows<Details extends object> {
  private readonly db: Connection;

  constructor(db: Connection) {
    this.db = db;
  }

  add(id: string, path: string | null, details: Details): void {
    this.db
      .prepare(`INSERT INTO threads VALUES (?, ?, ?, 1, ?, ${NEWEST})`)
      .run(id, path, new Date().toISOString(), JSON.stringify(details));
  }

  get(id: string): ThreadRow<Details> {
    const [row] = this.select('WHERE id = ?', id);
    if (!row) throw new StetError(`There is no thread “${id}”: “stet threads” lists them.`);
    return row;
  }

  all(): ThreadRow<Details>[] {
    return this.select('ORDER BY recency DESC');
  }

  at(path: string): ThreadRow<Details>[] {
    return this.select('WHERE path = ? ORDER BY recency DESC', path);
  }

  /** Changes only the given fields, whatever another process did to the others, and counts a revision. */
  update(id: string, change: Partial<Details & Pick<Columns, 'path'>>): ThreadRow<Details> {
    const write = this.db.transaction(() => {
      const { id: _id, path, updatedAt: _at, revision, ...details } = { ...this.get(id), ...change };
      this.db
        .prepare(
          `UPDATE threads SET path = ?, updated_at = ?, revision = ?, details = ?, recency = ${NEWEST} WHERE id = ?`,
        )
        .run(path, new Date().toISOString(), revision + 1, JSON.stringify(details), id);
      return this.get(id);
    });
    return write.immediate();
  }

  private select(clause: string, ...values: string[]): ThreadRow<Details>[] {
    const rows = this.db
      .prepare<string[], Columns & { details: string }>(`${SELECT} ${clause}`)
      .all(...values);
    return rows.map(({ details, ...columns }) => ({ ...(JSON.parse(details) as Details), ...columns }));
  }
}
