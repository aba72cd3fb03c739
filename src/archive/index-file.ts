import type { Statement } from 'better-sqlite3';
import { connect, useWriteAheadLog, type Connection } from '../store/database.ts';
import { hashOf } from '../store/hash.ts';
import type { Entry } from './entry.ts';
import { nearestRows, signsOf } from './nearest.ts';

/** Part of the file's name. Change it with the tables, the model, or how a post is cut into passages. */
export const INDEX_FORMAT = 1;

const TABLES = `
  CREATE TABLE IF NOT EXISTS posts (
    id INTEGER PRIMARY KEY, path TEXT UNIQUE, stamp TEXT, title TEXT, date TEXT, isDraft INTEGER);
  CREATE TABLE IF NOT EXISTS passages (id INTEGER PRIMARY KEY, post INTEGER, hash TEXT, signs BLOB, text TEXT);
  CREATE INDEX IF NOT EXISTS passages_by_post ON passages (post);
  CREATE INDEX IF NOT EXISTS passages_by_hash ON passages (hash);
  CREATE INDEX IF NOT EXISTS unread ON passages (id) WHERE signs IS NULL;
  CREATE TABLE IF NOT EXISTS vectors (hash TEXT UNIQUE, vector BLOB);
  CREATE VIRTUAL TABLE IF NOT EXISTS words USING fts5 (
    text, title, content = '', contentless_delete = 1, tokenize = 'porter unicode61 remove_diacritics 2');
`;

export interface IndexedPost {
  id: number;
  path: string;
  /** Changes when the file does. */
  stamp: string;
  title: string;
  date: string | null;
  isDraft: number;
}

/** A copy, as a typed array must start on a multiple of four. */
const bufferOf = (bytes: Uint8Array): ArrayBuffer => new Uint8Array(bytes).buffer;
const blobOf = (numbers: Float32Array | Uint32Array): Buffer =>
  Buffer.from(numbers.buffer, numbers.byteOffset, numbers.byteLength);

/** One blog's index in SQLite. Several processes may use it at once. */
export class IndexFile {
  private readonly db: Connection;
  private readonly statements = new Map<string, Statement>();
  private signs: { version: string; ids: number[]; table: Uint32Array } | undefined;

  constructor(file: string) {
    this.db = connect(file);
    try {
      useWriteAheadLog(this.db);
      this.db.pragma('synchronous = NORMAL');
      this.db.pragma('secure_delete = ON');
      this.db.exec(TABLES);
    } catch (error) {
      this.db.close();
      throw error;
    }
  }

  close(): void {
    this.db.close();
  }

  posts(): IndexedPost[] {
    return this.all('SELECT * FROM posts');
  }

  post(id: number): IndexedPost | undefined {
    return this.all<IndexedPost>('SELECT * FROM posts WHERE id = ?', id)[0];
  }

  /** Passages that the post had before keep their rows. With `null`, the post leaves the index. */
  put(path: string, stamp: string, entry: Entry | null): void {
    const write = this.db.transaction(() => {
      const [before] = this.all<IndexedPost>('SELECT * FROM posts WHERE path = ?', path);
      const fresh = new Map(entry?.stretches.map(({ text }) => [hashOf(text), text]));
      const rows = this.all<{ id: number; hash: string }>(
        'SELECT id, hash FROM passages WHERE post = ?',
        before?.id ?? 0,
      );
      const gone = rows.filter(({ hash }) => before?.title !== entry?.title || !fresh.delete(hash));
      for (const { id } of gone) {
        this.run('DELETE FROM passages WHERE id = ?', id);
        this.run('DELETE FROM words WHERE rowid = ?', id);
      }
      if (entry) {
        const values = [before?.id ?? null, path, stamp, entry.title, entry.date, Number(entry.isDraft)];
        const post = this.run('INSERT OR REPLACE INTO posts VALUES (?, ?, ?, ?, ?, ?)', ...values);
        for (const [hash, text] of fresh) {
          const vector = this.vectorOf(text);
          const signs = vector ? blobOf(signsOf(vector)) : null;
          const id = this.run('INSERT INTO passages VALUES (NULL, ?, ?, ?, ?)', post, hash, signs, text);
          this.run('INSERT INTO words (rowid, text, title) VALUES (?, ?, ?)', id, text, entry.title);
        }
      } else this.run('DELETE FROM posts WHERE path = ?', path);
      for (const { hash } of gone)
        this.run(
          'DELETE FROM vectors WHERE hash = ? AND NOT EXISTS (SELECT 1 FROM passages WHERE hash = ?)',
          hash,
          hash,
        );
    });
    write.immediate();
  }

  countUnread(): number {
    return (
      this.all<{ count: number }>('SELECT count(*) AS count FROM passages WHERE signs IS NULL')[0]?.count ?? 0
    );
  }

  /** Some passages that have no vector yet. */
  unread(count: number): string[] {
    const rows = this.all<{ text: string }>('SELECT text FROM passages WHERE signs IS NULL LIMIT ?', count);
    return [...new Set(rows.map(({ text }) => text))];
  }

  putVectors(texts: string[], vectors: Float32Array[]): void {
    const write = this.db.transaction(() => {
      for (const [index, vector] of vectors.entries()) {
        const hash = hashOf(texts[index] ?? '');
        this.run('INSERT OR IGNORE INTO vectors VALUES (?, ?)', hash, blobOf(vector));
        this.run('UPDATE passages SET signs = ? WHERE hash = ?', blobOf(signsOf(vector)), hash);
      }
    });
    write.immediate();
  }

  vectorOf(text: string): Float32Array | undefined {
    const [row] = this.all<{ vector: Buffer }>('SELECT vector FROM vectors WHERE hash = ?', hashOf(text));
    return row && new Float32Array(bufferOf(row.vector));
  }

  /** The passages that have most of the words, each with its BM25, best first. */
  byWords(words: string[], count: number): { id: number; weight: number }[] {
    if (words.length === 0) return [];
    const query = words.map((word) => `"${word}"`).join(' OR ');
    return this.all(
      'SELECT rowid AS id, -bm25(words) AS weight FROM words WHERE words MATCH ? ORDER BY 2 DESC LIMIT ?',
      query,
      count,
    );
  }

  /** How many posts have these words in this order. It stops counting at `most`. */
  countPosts(words: string[], most: number): number {
    const sql =
      'SELECT DISTINCT post FROM words JOIN passages ON id = words.rowid WHERE words MATCH ? LIMIT ?';
    return this.all(sql, `text: "${words.join(' ')}"`, most).length;
  }

  /** The passages that are likely to lie nearest, in no order. */
  byMeaning(vector: Float32Array, count: number): number[] {
    const [counts] = this.all<object>('SELECT total_changes(), data_version FROM pragma_data_version');
    const version = JSON.stringify(counts);
    if (this.signs?.version !== version) {
      const rows = this.all<{ id: number; signs: Buffer }>(
        'SELECT id, signs FROM passages WHERE signs IS NOT NULL',
      );
      const table = new Uint32Array(bufferOf(Buffer.concat(rows.map(({ signs }) => signs))));
      this.signs = { version, ids: rows.map(({ id }) => id), table };
    }
    const { ids, table } = this.signs;
    return nearestRows(table, vector, count).map((row) => ids[row] ?? 0);
  }

  passages(ids: number[]): { id: number; post: number; text: string; vector: Float32Array | null }[] {
    const sql = `SELECT id, post, text, vector FROM passages LEFT JOIN vectors USING (hash)
      WHERE id IN (SELECT value FROM json_each(?))`;
    return this.all<{ id: number; post: number; text: string; vector: Buffer | null }>(
      sql,
      JSON.stringify(ids),
    ).map((row) => ({ ...row, vector: row.vector && new Float32Array(bufferOf(row.vector)) }));
  }

  private prepared(sql: string): Statement {
    const statement = this.statements.get(sql) ?? this.db.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }

  private all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.prepared(sql).all(...values) as Row[];
  }

  /** Gives the id of the row that it inserted. */
  private run(sql: string, ...values: unknown[]): number {
    return Number(this.prepared(sql).run(...values).lastInsertRowid);
  }
}
