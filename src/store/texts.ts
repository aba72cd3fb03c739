import { deflateSync, inflateSync } from 'node:zlib';
import type { Connection } from './database.ts';
import { damagedStore } from './faults.ts';
import { hashOf } from './hash.ts';

/** The hash of a stored JSON value. `T` only says what the value is. */
export type Ref<T> = string & { readonly holds?: T };

const REMEMBERED = 24;

/** A thread's posts and results, each stored once under its hash, so that a checkpoint holds only names. */
export class Texts {
  private readonly db: Connection;
  /** Values are shared between callers, who must not change them. */
  private readonly parsed = new Map<string, unknown>();

  constructor(db: Connection) {
    this.db = db;
  }

  putBytes(thread: string, bytes: Uint8Array): string {
    const hash = hashOf(bytes);
    if (!this.db.prepare('SELECT 1 FROM texts WHERE thread = ? AND hash = ?').get(thread, hash)) {
      this.db.prepare('INSERT OR IGNORE INTO texts VALUES (?, ?, ?)').run(thread, hash, deflateSync(bytes));
    }
    return hash;
  }

  bytes(thread: string, hash: string): Buffer {
    const row = this.db
      .prepare('SELECT deflated FROM texts WHERE thread = ? AND hash = ?')
      .pluck()
      .get(thread, hash);
    try {
      return inflateSync(row as Buffer);
    } catch {
      throw damagedStore(this.db.name);
    }
  }

  put<T>(thread: string, value: T): Ref<T> {
    return this.putBytes(thread, Buffer.from(JSON.stringify(value)));
  }

  get<T>(thread: string, ref: Ref<T>): T {
    const value = this.parsed.get(ref) ?? JSON.parse(this.bytes(thread, ref).toString());
    this.parsed.delete(ref);
    this.parsed.set(ref, value);
    if (this.parsed.size > REMEMBERED) this.parsed.delete(this.parsed.keys().next().value ?? '');
    return value as T;
  }
}
