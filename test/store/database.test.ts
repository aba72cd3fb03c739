import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { openDatabase } from '../../src/store/database.ts';
import { DiskCache } from '../../src/store/disk-cache.ts';
import { MIGRATIONS } from '../../src/store/migrations.ts';
import { scratchBlog } from '../review/blog.ts';

const blog = scratchBlog();
let stores = 0;

function newStore() {
  const file = join(blog.root, `${++stores}`, 'stet.db');
  const db = openDatabase(file);
  db.prepare('INSERT INTO settings VALUES (?, ?)').run('words', JSON.stringify(['kept']));
  db.close();
  return file;
}

function expectRefusal(file, reason) {
  const before = readFileSync(file);
  expect(() => openDatabase(file)).toThrow(reason);
  expect(readFileSync(file).equals(before)).toBe(true);
}

describe('the store', () => {
  it('runs the migrations that it lacks, and keeps its data', () => {
    const db = openDatabase(newStore(), [...MIGRATIONS, "ALTER TABLE settings ADD scope TEXT DEFAULT 'all'"]);
    expect(db.prepare('SELECT * FROM settings').all()).toEqual([
      { name: 'words', value: '["kept"]', scope: 'all' },
    ]);
    expect(db.pragma('user_version', { simple: true })).toBe(MIGRATIONS.length + 1);
    db.close();
  });

  it('is left at its old version by a migration that fails halfway', () => {
    const file = newStore();
    expect(() => openDatabase(file, [...MIGRATIONS, 'DELETE FROM settings; NOT SQL'])).toThrow(
      'syntax error',
    );
    const db = openDatabase(file);
    expect(db.prepare('SELECT name FROM settings').all()).toHaveLength(1);
    db.close();
  });

  it('is left intact when a newer Stet wrote it', () => {
    const file = newStore();
    openDatabase(file, [...MIGRATIONS, 'CREATE TABLE later (a)']).close();
    expectRefusal(file, 'newer Stet');
  });

  it.each([
    ['is no database', () => Buffer.from('These are not the pages of a database.'.repeat(200))],
    ['is cut short', (bytes) => bytes.subarray(0, 6000)],
    ['has a page overwritten', (bytes) => bytes.fill(0xff, 8192, 12_288)],
  ])('is left intact when it %s', (_, damage) => {
    const file = newStore();
    writeFileSync(file, damage(readFileSync(file)));
    expectRefusal(file, 'damaged');
  });

  it('does not take over another program’s database', () => {
    const file = join(blog.root, 'other.db');
    new Database(file).exec('CREATE TABLE theirs (a)').close();
    expectRefusal(file, 'damaged');
  });
});

describe('the cache', () => {
  it('starts afresh when it is damaged', () => {
    const home = join(blog.root, 'cache');
    mkdirSync(home);
    writeFileSync(join(home, 'cache.db'), 'Not a database.'.repeat(200));
    const disk = new DiskCache(home);
    const cache = disk.for('post');
    expect(cache.get('key')).toBeUndefined();
    cache.set('key', [1]);
    expect(cache.get('key')).toEqual([1]);
    disk.close();
  });
});
