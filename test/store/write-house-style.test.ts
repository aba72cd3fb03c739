import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { configPathFor, loadHouseStyle } from '../../src/store/house-style.ts';
import { writeHouseStyle } from '../../src/store/write-house-style.ts';

function blog(config?: string | Buffer) {
  const root = mkdtempSync(join(tmpdir(), 'stet-style-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'posts'));
  const path = join(root, 'stet.config.json');
  if (config !== undefined) writeFileSync(path, config);
  return { root, path, post: join(root, 'posts', 'a.md') };
}

test('keeps comments, other settings, indents and line ends', () => {
  const { path, post } = blog('// Ours\r\n{\r\n\t"words": ["Quorvex"] // a product\r\n}\r\n');
  writeHouseStyle(path, { conventions: { serialComma: 'always' } });
  const text = readFileSync(path, 'utf8');
  expect(text).toMatch(/^\/\/ Ours\r\n\{\r\n\t"conventions": \{\r\n\t\t"serialComma": "always"\r\n\t\},\r\n/);
  expect(text).toContain('\t"words": ["Quorvex"] // a product\r\n');
  expect(loadHouseStyle(post)).toMatchObject({
    failures: [],
    style: { conventions: { serialComma: 'always' } },
  });
});

test('makes the file, changes a setting and takes one away', () => {
  const { path, post } = blog();
  writeHouseStyle(path, {
    dialect: 'en-GB',
    conventions: { quotes: null },
    terms: { 'e-mail': 'email', a: 'b' },
  });
  writeHouseStyle(path, { dialect: 'en-AU', terms: { a: null } });
  expect(loadHouseStyle(post).style).toMatchObject({ dialect: 'en-AU' });
  expect(loadHouseStyle(post).style.terms).toEqual({ 'e-mail': 'email' });
});

test('keeps the comments around a setting that it takes away', () => {
  const { path, post } = blog(
    '{\n  "words": [], // ours\n  "dialect": "en-GB",\n  // why\n  "flavour": "hugo"\n}\n',
  );
  writeHouseStyle(path, { dialect: null });
  expect(readFileSync(path, 'utf8')).toBe('{\n  "words": [], // ours\n  // why\n  "flavour": "hugo"\n}\n');
  expect(loadHouseStyle(post).failures).toEqual([]);
});

test('keeps UTF-16', () => {
  const { path } = blog(Buffer.from('\uFEFF{}', 'utf16le'));
  writeHouseStyle(path, { dialect: 'en-GB' });
  expect(readFileSync(path, 'utf16le')).toMatch(/^\uFEFF\{\s+"dialect": "en-GB"/);
});

test.each(['{ "dialect": ', '[]', '{ "conventions": 3 }'])(
  'leaves the faulty file %j as it is, and says so',
  (config) => {
    const { root, path } = blog(config);
    expect(() => writeHouseStyle(path, { conventions: { quotes: 'curly' } })).toThrow(/was not changed/);
    expect(readFileSync(path, 'utf8')).toBe(config);
    expect(readdirSync(root).sort()).toEqual(['posts', 'stet.config.json']);
  },
);

test('a config belongs where one is, or else at the root of the site', () => {
  const { root, path, post } = blog();
  expect(configPathFor(post, root)).toBe(path);
  writeFileSync(join(root, 'posts', 'stet.config.json'), '{}');
  expect(configPathFor(post, root)).toBe(join(root, 'posts', 'stet.config.json'));
});
