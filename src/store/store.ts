import { join } from 'node:path';
import { ChoiceStack } from './choice-stack.ts';
import { CommentRows } from './comment-rows.ts';
import { type Connection, openDatabase } from './database.ts';
import { Texts } from './texts.ts';
import { ThreadLocks } from './thread-lock.ts';
import { ThreadRows } from './thread-rows.ts';

export function storeFile(home: string): string {
  return join(home, 'stet.db');
}

/** Everything that Stet keeps for good, in one SQLite file that LangGraph's checkpointer shares. */
export class Store<Details extends object, Choices, Comment extends { id: string } = never> {
  readonly db: Connection;
  readonly threads: ThreadRows<Details>;
  readonly texts: Texts;
  readonly choices: ChoiceStack<Choices>;
  readonly comments: CommentRows<Comment>;
  readonly locks: ThreadLocks;

  constructor(home: string) {
    this.db = openDatabase(storeFile(home));
    this.threads = new ThreadRows(this.db);
    this.texts = new Texts(this.db);
    this.choices = new ChoiceStack(this.db);
    this.comments = new CommentRows(this.db);
    this.locks = new ThreadLocks(home);
  }

  /** All or nothing, and with no other process writing in between. */
  atomically<T>(work: () => T): T {
    return this.db.transaction(work).immediate();
  }

  /** As `atomically`, and on the disk itself by the time it returns, with everything written before it. */
  durably<T>(work: () => T): T {
    this.db.pragma('synchronous = FULL');
    try {
      return this.atomically(work);
    } finally {
      this.db.pragma('synchronous = NORMAL');
    }
  }

  setting<T>(name: string): T | undefined {
    const value = this.db
      .prepare<[string], string>('SELECT value FROM settings WHERE name = ?')
      .pluck()
      .get(name);
    return value === undefined ? undefined : (JSON.parse(value) as T);
  }

  setSetting(name: string, value: unknown): void {
    this.db.prepare('INSERT OR REPLACE INTO settings VALUES (?, ?)').run(name, JSON.stringify(value));
  }

  /** Clicks come after a pause's checkpoint was written, so what stood when it was left is noted beside it. */
  notePause(thread: string, checkpoint: string, choices: string): void {
    this.db.prepare('INSERT OR REPLACE INTO pauses VALUES (?, ?, ?)').run(thread, checkpoint, choices);
  }

  choicesAtPause(thread: string, checkpoint: string): string | undefined {
    const query = 'SELECT choices FROM pauses WHERE thread = ? AND checkpoint = ?';
    return this.db.prepare<[string, string], string>(query).pluck().get(thread, checkpoint);
  }

  /** The id of the thread's newest checkpoint, or `''`. It reads the checkpointer's table. */
  lastCheckpoint(thread: string): string {
    if (!this.hasTable('checkpoints')) return '';
    const query = 'SELECT checkpoint_id FROM checkpoints WHERE thread_id = ? ORDER BY rowid DESC LIMIT 1';
    return this.db.prepare<[string], string | null>(query).pluck().get(thread) ?? '';
  }

  /** Freed pages are zeroed and the log is emptied, so that the thread's text is really gone. */
  removeThread(thread: string): void {
    this.atomically(() => {
      for (const table of ['checkpoints', 'writes']) {
        if (this.hasTable(table)) this.db.prepare(`DELETE FROM ${table} WHERE thread_id = ?`).run(thread);
      }
      this.db.prepare('DELETE FROM threads WHERE id = ?').run(thread);
    });
    this.db.pragma('wal_checkpoint(TRUNCATE)');
  }

  /** Changes whenever another process has written. */
  outsideVersion(): number {
    return this.db.pragma('data_version', { simple: true }) as number;
  }

  /** The checkpointer makes its tables when it is first used. */
  private hasTable(name: string): boolean {
    return this.db.prepare('SELECT 1 FROM sqlite_schema WHERE name = ?').get(name) !== undefined;
  }
}
