import { expect, test } from 'vitest';
import { clarityOf } from '../../../src/checks/style/clarity.ts';
import { proseIn } from './prose.ts';

const read = (post: string) => clarityOf(proseIn(post).passages);
const shaded = (post: string) =>
  read(post).shades.map(({ kind, start, end }) => `${kind}: ${post.slice(start, end)}`);

test.each([
  ['The copy was quickly verified by a script.', ['passive: was quickly verified']],
  ['It is **really** just a cache.', ['filler: really', 'filler: just']],
  ['A simple tool makes a simple page.', ['repeat: simple']],
  ['We are running the cache. The cache is small.', []],
  ['> It was really verified.\n\n```js\n// It was really verified.\n```', []],
])('shades %j', (post, shades) => expect(shaded(post)).toEqual(shades));

test('shades a long sentence, and not the short one beside it', () => {
  const long = `We saw ${Array.from({ length: 15 }, (_, index) => `box ${index}`).join(', ')}.`;
  expect(shaded(`It ran, e.g. On Monday. ${long} \`ls\` ran.`)).toEqual([`long: ${long}`]);
});

test('gives harder prose a higher reading level, and a few words none', () => {
  expect(read('The cat sat on the mat. '.repeat(6))).toMatchObject({ words: 36, sentences: 6, grade: 1 });
  expect(
    read('Institutional considerations necessitate additional documentation. '.repeat(7)).grade,
  ).toBeGreaterThan(16);
  expect(read('Too short.').grade).toBeNull();
  expect(read('').grade).toBeNull();
});
