import { beforeAll, describe, expect, test } from 'vitest';
import { readClosely } from '../../../src/checks/prose/close/read.ts';
import { CLOSE_RULES } from '../../../src/checks/prose/close/rules.ts';
import { loadLanguage } from '../../../src/checks/prose/english/load.ts';
import { applyEdits } from '../../../src/document/edits.ts';
import { isFix } from '../../../src/document/finding.ts';
import { NO_HOUSE_STYLE } from '../../../src/document/house-style.ts';
import { parsePost } from '../../../src/document/parse.ts';
import { extractProse } from '../../../src/document/prose/extract.ts';
import { openCloseModel } from '../../../src/language/close-model.ts';
import { modelPlaces } from '../../../src/store/model-places.ts';
import { checker, tools } from './proofread.ts';

const language = loadLanguage(tools.readResource);
let model;
beforeAll(async () => void (model = await openCloseModel(modelPlaces())));

async function flagsOn(text, rules = {}) {
  const post = parsePost(text, 'gfm');
  const check = (close) => checker.check(post, extractProse(post), { ...NO_HOUSE_STYLE, rules }, { close });
  const { sentences } = check({});
  const read = await readClosely(
    model,
    language,
    sentences.map(({ request }) => request),
  );
  return check(Object.fromEntries(sentences.map(({ key }, at) => [key, read[at]]))).flags;
}

const offered = (text, flags) =>
  applyEdits(
    text,
    flags.map((flag) => ({ ...flag, replacement: flag.replacement ?? flag.alternatives[0] })),
  );

describe.each(CLOSE_RULES)('$id', ({ id, examples }) => {
  test.each(examples)('does as its example says: $post', async ({ post, fixed, queried }) => {
    const flags = await flagsOn(post);
    expect(applyEdits(post, flags.filter(isFix))).toBe(fixed ?? post);
    expect(
      flags.filter((flag) => !isFix(flag)).map(({ rule, start, end }) => [rule, post.slice(start, end)]),
    ).toEqual(queried ? [[id, queried]] : []);
  });

  test('can be turned off', async () => {
    expect((await flagsOn(examples[0].post, { [id]: false })).map(({ rule }) => rule)).not.toContain(id);
  });
});

test.each([
  ['The speed of these parsers depend on the input.', 'The speed of these parsers depends on the input.'],
  [
    'Many Rust users like it, and we write rust every day, as most Rust teams do.',
    'Many Rust users like it, and we write Rust every day, as most Rust teams do.',
  ],
  ['We found many bug in the old parser.', 'We found many bugs in the old parser.'],
  ['The script is use to clean up old files.', 'The script is used to clean up old files.'],
  ['This option allows you skip the slow tests.', 'This option allows you to skip the slow tests.'],
  ['We can now built the project with one command.', 'We can now build the project with one command.'],
  [
    'We pass the result to `render` function in the next step.',
    'We pass the result to the `render` function in the next step.',
  ],
  [
    'It is one of the **best feature** of the new\r\nrelease.',
    'It is one of the **best features** of the new\r\nrelease.',
  ],
])('it mends %j, with a reason', async (post, mended) => {
  const flags = await flagsOn(post);
  expect(offered(post, flags)).toBe(mended);
  expect(flags[0].message).toMatch(/“.+”/);
});

test.each([
  'If you click yes, the draft is kept. If you click no, the next time you start it is gone.',
  'The server is built on starlette, and the forms use marshmallow and pydantic.',
  '## Add worker to pool\n\n- Fix crash on empty input\n- Bump minimum version',
  'With no block, the method returns an `Enumerator` over the lines.',
  'Many users like it, and we write rust every day.',
  'The first version took a year. We wanted to keep the same interface for everyone.',
  'The order of the steps in the old installer was:',
  'We draw it with numpy, bokeh, and altair, and then with seaborn or pingouin.',
  'The committee asks that each change be reviewed by two people.',
])('it leaves %j alone', async (post) => {
  expect(await flagsOn(post)).toEqual([]);
});

test('a classic misspelling in a comment is still fixed where the code has it too', async () => {
  const flags = await flagsOn('```python\n# Recieve the next batch\nrecieve = 1\n```');
  expect(flags).toMatchObject([{ replacement: 'Receive' }]);
});
