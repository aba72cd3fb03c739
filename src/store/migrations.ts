/**
 * The store's format: step N takes version N to N + 1, and `user_version` says how many have run.
 * A released step is never edited. Each release's format is kept in test/fixtures/stores.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE threads (
    id TEXT PRIMARY KEY,
    path TEXT,
    updated_at TEXT NOT NULL,
    revision INTEGER NOT NULL,
    details TEXT NOT NULL
  );
  CREATE INDEX threads_by_path ON threads (path);
  CREATE TABLE texts (
    thread TEXT NOT NULL REFERENCES threads ON DELETE CASCADE,
    hash TEXT NOT NULL,
    deflated BLOB NOT NULL,
    PRIMARY KEY (thread, hash)
  );
  CREATE TABLE choices (
    thread TEXT NOT NULL REFERENCES threads ON DELETE CASCADE,
    position INTEGER NOT NULL,
    undone INTEGER NOT NULL,
    deflated BLOB NOT NULL,
    PRIMARY KEY (thread, position)
  );
  CREATE TABLE pauses (
    thread TEXT NOT NULL REFERENCES threads ON DELETE CASCADE,
    checkpoint TEXT NOT NULL,
    choices TEXT NOT NULL,
    PRIMARY KEY (thread, checkpoint)
  );
  CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
  `,
  `
  CREATE TABLE comments (
    thread TEXT NOT NULL REFERENCES threads ON DELETE CASCADE,
    id TEXT NOT NULL,
    body TEXT NOT NULL,
    PRIMARY KEY (thread, id)
  );
  CREATE TABLE handovers (
    thread TEXT NOT NULL REFERENCES threads ON DELETE CASCADE,
    kind TEXT NOT NULL,
    key TEXT NOT NULL,
    deflated BLOB NOT NULL,
    PRIMARY KEY (thread, kind, key)
  );
  ALTER TABLE threads ADD COLUMN recency INTEGER NOT NULL DEFAULT 0;
  UPDATE threads SET recency = (
    SELECT count(*) FROM threads AS other
    WHERE (other.updated_at, other.rowid) <= (threads.updated_at, threads.rowid)
  );
  CREATE INDEX threads_by_recency ON threads (recency);
  `,
];
