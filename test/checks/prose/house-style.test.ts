import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { configSchema } from '../../../src/store/config-schema.ts';
import { isIgnoredByConfig, loadHouseStyle } from '../../../src/store/house-style.ts';
import { resourcePath } from '../../../src/store/package-files.ts';

function blog(files: Record<string, string | Buffer>) {
  const root = mkdtempSync(join(tmpdir(), 'stet-style-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries({ '.git/HEAD': '', ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return { root, ...loadHouseStyle(join(root, 'posts/2024/post.md')) };
}

test('the nearest config above the post is the one that holds', () => {
  const { style, failures } = blog({
    'stet.config.json': '{"dialect": "en-US", "words": ["far"]}',
    'posts/stet.config.json': '{"dialect": "en-GB", /* ours */ "terms": {"a": "b"},}',
  });
  expect(style).toMatchObject({ dialect: 'en-GB', words: [], terms: { a: 'b' } });
  expect(failures).toEqual([]);
});

test.each(['utf8', 'utf16le'] as const)('a config saved as %s with a BOM is read', (encoding) => {
  expect(
    blog({ 'stet.config.json': Buffer.from('\uFEFF{"words": ["né"]}\r\n', encoding) }).style.words,
  ).toEqual(['né']);
});

test('a config that is not JSON is reported with its line', () => {
  expect(blog({ 'stet.config.json': '{\n"words": [oops]}' }).failures).toEqual([
    expect.stringContaining('line 2'),
  ]);
});

test('a faulty setting is reported, the others hold, and none can turn on running code', () => {
  const { style, failures } = blog({
    'stet.config.json': '{"dialect": "fr", "runCode": true, "words": ["ok"]}',
  });
  expect(style).toEqual({ words: ['ok'], terms: {}, rules: {}, never: [] });
  expect(failures).toEqual([expect.stringContaining('en-GB'), expect.stringContaining('no such setting')]);
});

test('the word lists of cspell, Vale and Harper are honoured', () => {
  const { style } = blog({
    'cspell.json': '{"words": ["one"], "dictionaryDefinitions": [{"name": "x", "path": "./more.txt"}]}',
    'more.txt': '# ours\r\ntwo\r\n!forbidden\r\n',
    'posts/cspell.config.yaml': 'ignoreWords:\n  - three\n',
    '.vale.ini': 'StylesPath = .vale\nVocab = Blog\n',
    '.vale/config/vocabularies/Blog/accept.txt': '(?i)four\n[Ff]ives?\n',
    '.vale/config/vocabularies/Other/accept.txt': 'unused\n',
    '.harper-dictionary.txt': 'six\n',
  });
  expect(style.words.toSorted()).toEqual([
    'Five',
    'Fives',
    'five',
    'fives',
    'four',
    'one',
    'six',
    'three',
    'two',
  ]);
});

test('another tool’s broken settings get a note', () => {
  expect(blog({ 'cspell.json': '{"words": 3}' })).toMatchObject({
    notes: [expect.stringContaining('cspell.json')],
    failures: [],
  });
});

test('ignored paths are written as in .gitignore, from the config’s folder', () => {
  const { root } = blog({ 'stet.config.json': '{"ignore": ["drafts/", "*.gen.md", "!keep.gen.md"]}' });
  const ignored = ['posts/drafts/a.md', 'b.gen.md', 'keep.gen.md', 'posts/c.md'].map((path) =>
    isIgnoredByConfig(join(root, path)),
  );
  expect(ignored).toEqual([true, true, false, false]);
});

test('the published JSON Schema is the one that is enforced', () => {
  expect(JSON.parse(readFileSync(resourcePath('stet.config.schema.json'), 'utf8'))).toEqual(
    z.toJSONSchema(configSchema, { target: 'draft-7' }),
  );
});
