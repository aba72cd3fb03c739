/** What a whole check leaves alone, asks about or still fixes. */
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { parsePost } from '../../src/document/parse.ts';
import { extractProse } from '../../src/document/prose/extract.ts';
import { gate } from '../../src/review/checking/gate.ts';
import { checker } from '../checks/prose/proofread.ts';
import { review, scratchBlog } from '../review/blog.ts';

const blog = scratchBlog();
let service;
beforeAll(async () => void ({ service } = await blog.host()));

function check(post, beside = {}, options = {}) {
  const path = blog.write(post);
  for (const [name, text] of Object.entries(beside))
    blog.write(text, join(dirname(path), name).slice(blog.root.length));
  return review(service, path, options);
}

test.each([
  'The tests use hypothesis, and the models are checked by pydantic and typeguard.',
  'Thanks to Anna Hartmann and Jon Fischerr for the review.',
  'Today I learned two words.\n\n- la banane: the banana\n- el planeta: the planet',
  'The Spanish word *posible* has one s.',
  'The menu said "Seperate bills", which made us smile.',
  'People often write definately when they mean definitely.',
  'Let a exceed b by one, and let c be their sum.',
  'The heating came back on on Friday.',
  'Now run git add . and commit the result.',
  'Most metrics feedback was about the cost.',
])('nothing is changed in %j', async (post) => {
  expect((await check(post)).draft).toBe(post);
});

test.each([
  'The log says “could not recieve” [sic] at the end.',
  'We load scipy and sympy, and then patsy or pingouin.',
  'The maps are rasterised and then memoised.',
  '<!-- cspell:ignore seperate -->\n\nThe sign says seperate entrance.',
  '<!-- cSpell:disable-next-line -->\nThe sign says seperate entrance.',
  'The sign says seperate entrance. <!-- codespell:ignore -->',
  '<!-- codespell:ignore-begin -->\n\nIt says seperate.\n\n<!-- codespell:ignore-end -->',
  '```js\n// the seperate queue, cspell aside // cspell:disable-line\nrun();\n```',
])('nothing is found in %j', async (post) => {
  expect((await check(post)).findings).toEqual([]);
});

test('a fix within indented HTML passes the gate', async () => {
  const post = '<div>\n  <div>\n\n    <p>We recieve one batch.</p>\n\n  </div>\n</div>\n';
  expect((await check(post, {}, { flavour: 'jekyll' })).draft).toBe(post.replace('recieve', 'receive'));
});

test('checking goes on after another checker’s comment ends', async () => {
  const post = '<!-- cspell:disable -->\n\nIt says seperate.\n\n<!-- cspell:enable -->\n\nWe recieve it.';
  expect((await check(post)).draft).toBe(post.replace('recieve', 'receive'));
});

test('a dialect is asked about where the word may be part of an identifier', async () => {
  const { draft, findings } = await check(
    'Set its border-color, and the color is kept.',
    {},
    { dialect: 'en-GB' },
  );
  expect([draft, findings.length]).toEqual(['Set its border-color, and the colour is kept.', 2]);
});

describe('a word that the rest of the blog has', () => {
  const post = 'We start the sheduler before the first job.';

  test('is a slip where the blog lacks it, or only the post’s own twin has it', async () => {
    expect((await check(post)).draft).toContain('scheduler');
    expect((await check(post, { 'post.qmd': post })).draft).toContain('scheduler');
  });

  test.each([
    { 'a.md': 'The sheduler is ours.', 'b.md': 'Install sheduler first.' },
    { '_config.yml': '', 'package.json': '{ "dependencies": { "sheduler": "1" } }' },
  ])('is its own with %j', async (beside) => {
    expect((await check(post, beside)).draft).toBe(post);
  });

  test('is still fixed if it is a classic misspelling', async () => {
    const beside = { 'a.md': 'We recieve it.', 'b.md': 'They recieve it.' };
    expect((await check('You recieve a reply.', beside)).draft).toBe('You receive a reply.');
  });
});

test.each([
  ['leaves a new fault', 'It needs a big index.', 'big ', '', null],
  ['leaves a fault in its own place', 'Here is a another way.', 'a ', 'an ', null],
  ['makes a list of a paragraph', 'Steps\n\nOne. Open it.', 'One', '1', null],
  ['only changes words', 'It needs a big index.', 'big', 'large', 'large'],
])('the gate, given a fix that %s', (_, text, old, replacement, left) => {
  const post = parsePost(text, 'gfm');
  const start = text.indexOf(old);
  const fix = {
    category: 'grammar',
    rule: 'model/grammar',
    message: '',
    start,
    end: start + old.length,
    replacement,
  };
  const [passed] = gate(post, [fix], (edit) => checker.leavesNewFault(extractProse(post), edit));
  expect(passed.replacement).toBe(left);
});

test('one cause is one group, and each place is still decided alone', async () => {
  const view = await check('It is on Github.\n\nWe like Github.\n\nAsk on Github, and recieve a reply.');
  const groups = view.findings.map(({ group }) => group);
  expect(groups).toEqual([expect.any(String), groups[0], groups[0], undefined]);
  await service.decide({ thread: view.thread, ids: [view.findings[0].id], status: 'rejected' });
  expect((await service.thread({ thread: view.thread })).draft.match(/GitHub/g)).toHaveLength(2);
});
