import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { NO_HOUSE_STYLE } from '../../src/document/house-style.ts';
import { type Behaviour, httpError, passagesIn, scripted } from './fake-server.ts';
import { longPost, paragraph, setUp, setUpHosted, THEN } from './set-up.ts';

const SHAPES: Record<string, (bytes: number) => string> = {
  'plain paragraphs': (bytes) => longPost(bytes),
  'one paragraph': (bytes) => longPost(bytes, (index) => `${paragraph(index)} `),
  'one sentence': (bytes) => longPost(bytes, (index) => `word${index} and `),
  'long paragraphs': (bytes) => longPost(bytes, (index) => `${paragraph(index).repeat(17)}\n\n`),
  'short items': (bytes) => longPost(bytes, (index) => `- do step ${index}\n`),
  'short cells': (bytes) =>
    longPost(bytes, (index) => `| see row ${index} | and col ${index} |\n`, '| a | b |\n| - | - |\n'),
  'short headings': (bytes) => longPost(bytes, (index) => `## Step ${index}\n\nDo it ${index}.\n\n`),
};

const sent = (requests: { bytes: number }[]) => requests.reduce((sum, { bytes }) => sum + bytes, 0);

describe('the cost of a review', () => {
  it.each(Object.keys(SHAPES))(
    'is at most twice the size of a post of %s, whole requests counted',
    async (shape) => {
      for (const bytes of [12_000, 13_700, 20_000, 50_000]) {
        const post = SHAPES[shape](bytes);
        const { read, server } = await setUp();
        expect((await read(post)).failures).toEqual([]);
        expect(sent(server.requests) / Buffer.byteLength(post)).toBeLessThanOrEqual(2);
        expect(sent(server.requests)).toBeGreaterThan(bytes * 0.8);
        expect(Math.max(...server.requests.map((request) => request.bytes))).toBeLessThan(9000);
      }
    },
  );

  it('stays within that when the server first refuses a parameter', async () => {
    const reasoning: Behaviour = (request) =>
      'temperature' in request.body
        ? httpError(400, { message: 'Unsupported value.', param: 'temperature' })
        : scripted()(request);
    for (const bytes of [12_000, 13_700]) {
      const { read, server } = await setUp(reasoning);
      expect((await read(longPost(bytes))).failures).toEqual([]);
      expect(sent(server.requests)).toBeLessThanOrEqual(2 * bytes);
    }
  });

  it('is nothing for an unchanged post, which gives the same findings', async () => {
    const { read, server, usage } = await setUp(scripted({ prose: [THEN] }));
    const post = longPost(20_000);
    const first = await read(post);
    const paid = server.requests.length;
    expect(first.fixed).toBe(post.replaceAll('then', 'than'));
    expect(await read(post)).toEqual(first);
    expect((await read(post.replaceAll('\n', '\r\n'))).flags).toHaveLength(first.flags.length);
    expect(server.requests).toHaveLength(paid);
    expect(usage).toEqual(Array.from({ length: paid }, () => ({ input: 100, output: 20 })));
  });

  it.each(['plain paragraphs', 'one paragraph'])(
    'is one request after an edit to a post of %s',
    async (shape) => {
      const { read, server } = await setUp();
      const post = SHAPES[shape](20_000);
      await read(post);
      server.requests.length = 0;
      await read(post.replace('Part 3 shows', 'Part 3, which we wrote last, shows'));
      expect(server.requests.map(passagesIn)).toEqual([
        [{ id: 1, text: expect.stringContaining('wrote last') }],
      ]);
    },
  );

  it('is paid again for another model or dialect, and for the passages that a change of style bears on', async () => {
    const { read, server } = await setUp();
    const post = 'Zorbl is here.\n\nIt is new.';
    await read(post);
    await read(post, {}, { name: 'large-model' });
    await read(post, { dialect: 'en-US' });
    await read(post, { style: { ...NO_HOUSE_STYLE, words: ['Zorbl'] } });
    expect(server.requests.map((request) => passagesIn(request).length)).toEqual([2, 2, 2, 1]);
  });
});

describe('a long post', () => {
  it('is read three chunks at a time, with findings given as each arrives', async () => {
    const { read, server } = await setUpHosted(async (request) => {
      // The second request waits until the lanes beside it are full.
      while (request.index === 1 && server.requests.length < 4) await sleep(5);
      await sleep(30);
      return scripted({ prose: [THEN] })(request);
    });
    const arrivals: { flags: number; requests: number }[] = [];
    const { flags } = await read(longPost(50_000), {
      onFlags: (found) => arrivals.push({ flags: found.length, requests: server.requests.length }),
    });
    expect(server.mostAtOnce).toBeGreaterThan(1);
    expect(server.mostAtOnce).toBeLessThanOrEqual(3);
    expect(arrivals).toHaveLength(server.requests.length);
    expect(arrivals[0].requests).toBe(1);
    expect(arrivals.reduce((sum, each) => sum + each.flags, 0)).toBe(flags.length);
  });
});
