import { beforeAll, describe, expect, test } from 'vitest';
import { PROSE_RULES } from '../../../src/checks/prose/catalogue.ts';
import { CLOSE_RULES } from '../../../src/checks/prose/close/rules.ts';
import { createProseChecker } from '../../../src/checks/prose/index.ts';
import { parsePost } from '../../../src/document/parse.ts';
import { extractProse } from '../../../src/document/prose/extract.ts';
import { checker, proofread, tools } from './proofread.ts';

beforeAll(() => checker.warmUp(), 120_000);

describe.each(PROSE_RULES.filter((rule) => !CLOSE_RULES.includes(rule)))('$id', (rule) => {
  // Two rules may find one fault, so each is shown its examples alone.
  const rules = Object.fromEntries(PROSE_RULES.map(({ id }) => [id, id === rule.id]));

  test.each(rule.examples)('does as its example says: $post', async ({ post, fixed, queried, flavour }) => {
    const result = await proofread(post, { rules }, flavour);
    expect(result.fixed).toBe(fixed ?? post);
    expect(result.queried).toEqual(queried ? [queried] : []);
  });

  test.each(rule.examples.filter(({ queried }) => !queried))(
    'agrees with the other rules on: $post',
    async ({ post, fixed }) => {
      expect((await proofread(post)).fixed).toBe(fixed ?? post);
      expect((await proofread(fixed ?? post)).flags).toEqual([]);
    },
  );
});

describe('a fix', () => {
  test.each([
    ['It is **definately** the [prefered way](a.md).', 'It is **definitely** the [preferred way](a.md).'],
    [
      'We shipped it 🚀 and the Q&amp;A on \\*args is seperate.',
      'We shipped it 🚀 and the Q&amp;A on \\*args is separate.',
    ],
    ['Ask on the [the forum](a.md) first.', 'Ask on [the forum](a.md) first.'],
    ['The cafe\u0301 has a\u00a0seperate door.', 'The cafe\u0301 has a\u00a0separate door.'],
    ['It is a heirarchical model.', 'It is a hierarchical model.'],
    ['It’s late, and it doesnt work.', 'It’s late, and it doesn’t work.'],
    [
      '```python\n# Recieve the next batch\nrecieve = "teh # seperate"\n```',
      '```python\n# Receive the next batch\nrecieve = "teh # seperate"\n```',
    ],
    [
      '---\ntitle: The enviroment\nslug: the-enviroment\n---\n',
      '---\ntitle: The environment\nslug: the-enviroment\n---\n',
    ],
  ])('changes only the word at fault in %j', async (post, fixed) => {
    expect((await proofread(post)).fixed).toBe(fixed);
  });

  test.each(['\n', '\r\n', '\r'])('mends a word doubled across the line end %j', async (end) => {
    expect((await proofread(`- It reads the${end}  the queue.${end}`)).fixed).toBe(
      `- It reads the queue.${end}`,
    );
  });

  test('becomes a query where it would end a YAML string', async () => {
    expect((await proofread("---\ntitle: 'Why it doesnt work'\n---\n")).queried).toEqual(['doesnt']);
  });

  test.each([
    '> We recieve one batch per step.',
    'She wrote, “we recieve one batch for each step of the run”.',
  ])('becomes a query in the quotation %j', async (post) => {
    const { flags } = await proofread(post);
    expect(flags).toMatchObject([{ replacement: null, alternatives: expect.arrayContaining(['receive']) }]);
  });

  test('is made in a block quote that is the author’s own note', async () => {
    expect((await proofread('> [!NOTE]\n> We recieve one batch.')).fixed).toContain('receive');
  });
});

describe('the house style', () => {
  const post = 'The color of each center shows how we organize it, and `color` sets it.';

  test.each([
    ['en-GB', 'The colour of each centre shows how we organise it, and `color` sets it.'],
    ['en-AU', 'The colour of each centre shows how we organise it, and `color` sets it.'],
    ['en-CA', 'The colour of each centre shows how we organize it, and `color` sets it.'],
    ['en-US', post],
  ] as const)('sets the dialect to %s', async (dialect, fixed) => {
    expect(await proofread(post, { dialect })).toMatchObject({ fixed, dialect });
  });

  test('leaves the dialect to the post where it sets none', async () => {
    expect((await proofread(post)).dialect).toBe('en-US');
    expect((await proofread('The colour is fine.')).dialect).toBe('en-GB');
    expect((await proofread('The shade is fine.')).dialect).toBeNull();
  });

  test('accepts its words in any case, and their plurals', async () => {
    const text = 'Each platfrom starts, and the platfroms stop.';
    expect((await proofread(text)).flags).not.toEqual([]);
    expect((await proofread(text, { words: ['Platfrom'] })).flags).toEqual([]);
  });

  test('replaces its terms as whole words, outside code', async () => {
    const terms = { whitelist: 'allowlist', Node: 'Node.js', 'e-mail': 'email' };
    const { fixed } = await proofread(
      'Whitelist the e-mail host in Node, not `whitelist` or whitelisted ones in Node.js.',
      { terms },
    );
    expect(fixed).toBe(
      'Allowlist the email host in Node.js, not `whitelist` or whitelisted ones in Node.js.',
    );
  });

  test('turns a category off and one of its rules back on', async () => {
    const rules = { grammar: false, 'grammar/a-or-an': true };
    expect((await proofread('It needs an buffer for the the queue.', { rules })).fixed).toBe(
      'It needs a buffer for the the queue.',
    );
  });
});

describe('another language', () => {
  test.each([
    'Heute zeigen wir, wie man einen kleinen Dienst baut und ihn danach sauber testet.',
    'Nous allons voir comment construire un petit service et le tester correctement.',
    'En este artículo vamos a construir un servicio pequeño y a probarlo con cuidado.',
    '今日は小さなサービスを作って、それをテストする方法を説明します。',
  ])('gets a note and no findings: %s', async (post) => {
    expect(await proofread(post)).toMatchObject({
      flags: [],
      notes: [expect.stringContaining('not seem to be in English')],
    });
  });

  test('in one passage leaves the rest of the post checked', async () => {
    const english =
      'We recieve one batch per step, and the loader keeps the last one in memory until the next one is ready.';
    const french = 'Nous allons voir comment construire un petit service et le tester avec beaucoup de soin.';
    const { flags, notes } = await proofread(`${english}\n\n${french}`);
    expect(flags).toMatchObject([{ replacement: 'receive' }]);
    expect(notes).toEqual([expect.stringContaining('line 3')]);
  });
});

describe('the checker', () => {
  const remembering = (extra = {}) => {
    const entries = new Map<string, string>();
    const cache = {
      get: (key: string) => (entries.has(key) ? JSON.parse(entries.get(key)!) : undefined),
      set(key: string, value: unknown) {
        written.push(key);
        entries.set(key, JSON.stringify(value));
      },
    };
    const written: string[] = [];
    return { written, using: createProseChecker({ ...tools, cache, ...extra }) };
  };

  test('reads again only the passage that changed, and moves the findings of the rest', async () => {
    const { written, using } = remembering();
    await proofread('It starts.\n\nWe recieve a batch.', {}, 'gfm', using);
    written.length = 0;
    const { fixed } = await proofread('It starts at once.\n\nWe recieve a batch.', {}, 'gfm', using);
    expect(fixed).toBe('It starts at once.\n\nWe receive a batch.');
    expect(written).toEqual([expect.stringContaining('at once')]);
  }, 60_000);

  test('goes on from another checker’s readings', async () => {
    const post = 'It starts.\n\nWe recieve a batch.';
    const { using: first } = remembering();
    await proofread(post, {}, 'gfm', first);
    const { using: second, written } = remembering();
    second.recall(JSON.parse(JSON.stringify(first.readingsOf(extractProse(parsePost(post, 'gfm'))))));
    written.length = 0;
    expect((await proofread(post, {}, 'gfm', second)).fixed).toContain('receive');
    expect(written).toEqual([]);
  });

  test('refuses language data that has been cut short', async () => {
    const readResource = (name: string) =>
      name.endsWith('general.bin') ? tools.readResource(name).subarray(0, 4096) : tools.readResource(name);
    await expect(proofread('It starts.', {}, 'gfm', remembering({ readResource }).using)).rejects.toThrow(
      'damaged',
    );
  }, 60_000);
});

test('a reason does not show the underscores that stand for code', async () => {
  const { flags } = await proofread('Then the result is sent to `render` function.');
  expect(flags.map(({ message }) => message)).toEqual([
    'A word seems to be missing before “…”: probably “the”.',
  ]);
});

test('a syllable that is typed twice is one slip', async () => {
  const { flags } = await proofread('Install the dependendencies first.');
  expect(flags.map((flag) => flag.replacement ?? flag.alternatives[0])).toEqual(['dependencies']);
});
