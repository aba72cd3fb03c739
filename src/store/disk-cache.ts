import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Cache } from '../document/cache.ts';
import { connect, type Connection, useWriteAheadLog } from './database.ts';
import { codeOf } from './faults.ts';
import { hashOf } from './hash.ts';

const KEPT_FOR_MS = 60 * 24 * 60 * 60 * 1000;

/** Results that can be made again, in a file of their own. Whatever goes wrong with it is only a miss. */
export class DiskCache {
  private readonly file: string;
  private db: Connection | undefined;

  constructor(home: string) {
    this.file = join(home, 'cache.db');
  }

  /** Entries are written in an owner's name, so that they can go when the owner's thread is deleted. */
  for(owner: string): Cache {
    return {
      get: <T>(key: string): T | undefined =>
        this.attempt((db) => {
          const value = db
            .prepare<[string], string>('SELECT value FROM results WHERE key = ?')
            .pluck()
            .get(hashOf(key));
          return value === undefined ? undefined : (JSON.parse(value) as T);
        }),
      set: (key, value) => {
        const row = [hashOf(key), hashOf(owner), Date.now(), JSON.stringify(value)];
        this.attempt((db) => db.prepare('INSERT OR REPLACE INTO results VALUES (?, ?, ?, ?)').run(row));
      },
    };
  }

  forget(owner: string): void {
    this.attempt((db) => {
      db.prepare('DELETE FROM results WHERE owner = ?').run(hashOf(owner));
      db.pragma('wal_checkpoint(TRUNCATE)');
    });
  }

  close(): void {
    this.db?.close();
    this.db = undefined;
  }

  private attempt<T>(work: (db: Connection) => T): T | undefined {
    try {
      return work(this.db ?? this.open());
    } catch (error) {
      this.close();
      if (/^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error))) this.discard();
      return undefined;
    }
  }

  private open(): Connection {
    const db = (this.db = connect(this.file, 2000));
    useWriteAheadLog(db);
    db.pragma('synchronous = NORMAL');
    db.pragma('secure_delete = ON');
    db.exec(`
      CREATE TABLE IF NOT EXISTS results (key TEXT PRIMARY KEY, owner TEXT, written INTEGER, value TEXT);
      CREATE INDEX IF NOT EXISTS results_by_age ON results (written);
    `);
    db.prepare('DELETE FROM results WHERE written < ?').run(Date.now() - KEPT_FOR_MS);
    return db;
  }

  private discard(): void {
    try {
      for (const suffix of ['', '-wal', '-shm']) rmSync(this.file + suffix, { force: true });
    } catch {
      // It stays unusable, and every look-up stays a miss.
    }
  }
}
