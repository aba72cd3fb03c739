import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { StetError } from '../document/stet-error.ts';
import { damagedStore, explainStoreFault, fileFault } from './faults.ts';
import { MIGRATIONS } from './migrations.ts';

export type Connection = Database.Database;

/** "Stet" in ASCII. It tells our file from another program's database. */
const APPLICATION_ID = 0x53746574;

export function connect(file: string, timeout = 15_000): Connection {
  // better-sqlite3 13 does not fail on an older Node: it crashes the process.
  if (Number.parseInt(process.versions.node) < 22)
    throw new StetError('Stet’s store needs Node 22 or later.');
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new StetError(`Stet cannot make its data folder ${dirname(file)}: ${fileFault(error)}.`);
  }
  return new Database(file, { timeout });
}

/** Two processes that switch a new file to WAL at once get "busy" with no wait, so this waits by itself. */
export function useWriteAheadLog(db: Connection): void {
  for (let tries = 1; ; tries++) {
    try {
      db.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (tries === 100 || (error as { code?: string }).code !== 'SQLITE_BUSY') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
  }
}

/** Reads only, so that a store that is not ours to use is left as it was. */
function checkedVersion(db: Connection, file: string, latest: number): number {
  const version = db.pragma('user_version', { simple: true }) as number;
  if (version > latest) {
    throw new StetError(
      `The store at ${file} was written by a newer Stet and was left as it is: update Stet to open it.`,
    );
  }
  const isEmpty = db.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
  if (!isEmpty && db.pragma('application_id', { simple: true }) !== APPLICATION_ID) throw damagedStore(file);
  return version;
}

/** Stet has a few dozen statements and runs them over and over, so each is compiled once. */
function reuseStatements(db: Connection): void {
  const compile = db.prepare.bind(db);
  const compiled = new Map<string, Database.Statement>();
  db.prepare = ((source: string) => {
    if (!compiled.has(source)) compiled.set(source, compile(source));
    return compiled.get(source);
  }) as Connection['prepare'];
}

export function openDatabase(file: string, migrations: readonly string[] = MIGRATIONS): Connection {
  let db: Connection | undefined;
  try {
    const opened = (db = connect(file));
    const version = opened.transaction(() => checkedVersion(opened, file, migrations.length))();
    if (opened.pragma('quick_check(1)', { simple: true }) !== 'ok') throw damagedStore(file);
    useWriteAheadLog(opened);
    // A crash loses nothing at NORMAL. What must also outlive a power cut goes through `Store.durably`.
    opened.pragma('synchronous = NORMAL');
    opened.pragma('secure_delete = ON');
    opened.pragma('foreign_keys = ON');
    opened.pragma('wal_autocheckpoint = 100');
    opened.pragma('journal_size_limit = 400000');
    if (version < migrations.length) {
      const migrate = opened.transaction(() => {
        for (const step of migrations.slice(checkedVersion(opened, file, migrations.length)))
          opened.exec(step);
        opened.pragma(`application_id = ${APPLICATION_ID}`);
        opened.pragma(`user_version = ${migrations.length}`);
      });
      migrate.immediate();
    }
    reuseStatements(opened);
    return opened;
  } catch (error) {
    db?.close();
    throw explainStoreFault(error, file);
  }
}
