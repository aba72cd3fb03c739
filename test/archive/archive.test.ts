import { readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Indexes } from '../../src/archive/indexes.ts';
import { nearestRows, signsOf } from '../../src/archive/nearest.ts';
import { stet } from '../cli/run-stet.ts';
import { scratch } from '../cli/scratch.ts';
import { blogOf } from './blog.ts';
import { post, POSTS, STARTER } from './posts.ts';

describe('searching by keywords', () => {
  it('finds a post by a form of its words or a name in its code, and says that the model is not set up', async () => {
    const { search, titles } = blogOf();
    expect(await titles('baking loaves in ovens')).toEqual(['Keeping a sourdough starter']);
    expect(await search('explain')).toMatchObject({
      results: [{ passage: expect.stringContaining('EXPLAIN ANALYZE') }],
      notes: [expect.stringContaining('stet set-up')],
    });
  });

  it('takes any query as plain words', async () => {
    const { search } = blogOf();
    const query = fc.array(
      fc.constantFrom('"', 'NEAR(', '*', 'title:', ' OR ', '-', '^', 'é', '語', '\0', ' '),
    );
    await fc.assert(
      fc.asyncProperty(
        query,
        async (parts) => void expect((await search(parts.join(''))).results).toEqual([]),
      ),
      { seed: 3, numRuns: 60 },
    );
  });

  it('follows edits and removals, names a post that it cannot read, and stays inside the folder', async () => {
    const { folder, search, titles } = blogOf();
    expect(await titles('wheel')).toHaveLength(1);
    writeFileSync(
      join(folder, '_posts/2023-06-11-bike.md'),
      post('Oiling a chain', 'Use a drop on each link.'),
    );
    rmSync(join(folder, '_posts/2023-03-09-index.md'));
    writeFileSync(join(folder, 'huge.md'), 'a '.repeat(6_000_000));
    symlinkSync(scratch({ 'diary.md': post('My wheel', 'A wheel of my own.') }), join(folder, 'elsewhere'));
    expect(await titles('wheel postgres chain')).toEqual(['Oiling a chain']);
    expect((await search('chain')).notes).toContainEqual(expect.stringContaining('huge.md was not searched'));
  });

  it('makes its index again if that is deleted or damaged', async () => {
    const [folder, home] = [scratch(POSTS), scratch()];
    const found = async () => {
      const indexes = new Indexes(home, async () => null);
      const request = { query: 'wheel', limit: 5, wait: 0 };
      return (await indexes.search({ folder, isFlat: false }, request).finally(() => indexes.close()))
        .results;
    };
    const first = await found();
    expect(first).toHaveLength(1);
    for (const name of readdirSync(join(home, 'archives')))
      writeFileSync(join(home, 'archives', name), 'x'.repeat(9000));
    expect(await found()).toEqual(first);
    rmSync(join(home, 'archives'), { recursive: true });
    expect(await found()).toEqual(first);
  });

  it('is a command, with paths as they were given', async () => {
    const start = { cwd: scratch(POSTS), env: { STET_CACHE: scratch() } };
    expect((await stet(['search', 'inner tube', '_posts', '--format', 'json'], start)).json()).toEqual({
      results: [
        {
          path: join('_posts', '2023-06-11-bike.md'),
          title: 'Mending a flat tyre',
          passage: expect.stringContaining('patch'),
          score: expect.any(Number),
        },
      ],
      notes: [expect.stringContaining('keywords alone')],
    });
    expect(await stet(['search', 'a', 'nowhere'], start)).toMatchObject({
      code: 2,
      stderr: 'stet: nowhere is not a folder.\n',
    });
  });
});

describe('the vectors', () => {
  it('are made only for passages that changed', async () => {
    const asked: string[] = [];
    const { folder, search } = blogOf(POSTS, async (texts) =>
      texts.map((text) => (asked.push(text), new Float32Array(32))),
    );
    await search('first');
    const name = '_posts/2023-01-05-bread.md';
    writeFileSync(join(folder, name), POSTS[name].replace('a week', 'ten days'));
    asked.length = 0;
    await search('second');
    expect(asked).toEqual([STARTER.replace('a week', 'ten days'), 'second']);
  });

  it('are picked by their signs just as a full sort would', () => {
    const vector = fc.float32Array({ minLength: 64, maxLength: 64, noNaN: true });
    const holds = fc.property(
      vector,
      fc.array(vector, { maxLength: 30 }),
      fc.nat(12),
      (query, rows, count) => {
        const gap = (row: Float32Array) => row.filter((value, at) => value > 0 !== query[at]! > 0).length;
        const sorted = (some: Float32Array[]) => some.map(gap).sort((a, b) => a - b);
        const table = Uint32Array.from(rows.flatMap((row) => [...signsOf(row)]));
        expect(sorted(nearestRows(table, query, count).map((row) => rows[row]!))).toEqual(
          sorted(rows).slice(0, count),
        );
      },
    );
    fc.assert(holds, { seed: 5 });
  });
});

describe('advice on a draft', () => {
  const name = '_posts/2024-02-02-pizza.md';

  it('gives related posts, a link at the site’s own address, and a passage that is nearly repeated', async () => {
    const again = STARTER.replace('every morning', 'each morning');
    const text = post(
      'Pizza at home',
      'The dough rises with my sourdough starter, overnight.',
      '## Feeding',
      again,
    );
    const { related, links, repeats } = await blogOf().advise(name, text);
    expect(related[0]?.title).toBe('Keeping a sourdough starter');
    expect(links).toMatchObject([
      { start: text.indexOf('sourdough'), replacement: '[sourdough starter](/notes/2023/bread/)' },
    ]);
    expect(repeats).toMatchObject([{ end: text.trimEnd().length, earlier: { passage: STARTER } }]);
  });

  it.each([
    ['is linked already', name, 'My sourdough starter is [old](/notes/2023/bread/).'],
    ['is in a link', name, 'Buy [a sourdough starter](https://example.org).'],
    ['is in code', name, 'Run `sourdough starter` first.'],
    ['is a heading', name, '## Sourdough starter'],
    ['names a later post', '_posts/2020-01-01-old.md', 'I have a sourdough starter.'],
  ])('offers no link where the phrase %s', async (_, path, words) => {
    expect((await blogOf().advise(path, post('Pizza', words))).links).toEqual([]);
  });

  it('takes neither the post itself, a draft nor the blog’s standing text for a repeat', async () => {
    const own = '_posts/2023-01-05-bread.md';
    const draft = { ...POSTS, '_drafts/copy.md': POSTS[own] };
    expect((await blogOf(draft).advise(own, POSTS[own])).repeats).toEqual([]);
    const standing = { ...POSTS, 'a.md': post('A', STARTER), 'b.md': post('B', STARTER) };
    expect((await blogOf(standing).advise(name, post('Pizza', STARTER))).repeats).toEqual([]);
  });
});
