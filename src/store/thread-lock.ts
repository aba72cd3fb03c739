import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from './database.ts';
import { codeOf } from './faults.ts';

/**
 * Keeps two processes from running one thread. The lock is SQLite's own, on an empty file, so the system
 * lets go of it the moment that its holder dies, and no stale lock ever has to be guessed at.
 */
export class ThreadLocks {
  private readonly folder: string;

  constructor(home: string) {
    this.folder = join(home, 'locks');
  }

  /** Gives the function that releases the lock, or `null` while another holds it. */
  tryLock(thread: string): (() => void) | null {
    const db = connect(join(this.folder, thread), 0);
    try {
      db.pragma('journal_mode = MEMORY');
      db.exec('BEGIN EXCLUSIVE');
      return () => db.close();
    } catch (error) {
      db.close();
      if (codeOf(error) === 'SQLITE_BUSY') return null;
      throw error;
    }
  }

  isHeld(thread: string): boolean {
    const release = this.tryLock(thread);
    release?.();
    return release === null;
  }

  forget(thread: string): void {
    rmSync(join(this.folder, thread), { force: true });
  }
}
