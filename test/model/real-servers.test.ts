/** What real servers do with thinking, a small context and parallel requests, as their trackers describe it. */
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { type Behaviour, completion, httpError, raw, type Received, scripted } from './fake-server.ts';
import { KEY, longPost, setUp, setUpHosted, THEN } from './set-up.ts';

const POST = 'It is faster then ever.';
const FIXED = { fixed: 'It is faster than ever.', failures: [] };
const works = scripted({ prose: [THEN] });
const cutOff = completion({ content: '' }, 'length');
const tokensIn = ({ prompt, input }: Received) => Math.ceil((prompt.length + input.length) / 4);
const allRead = (post: string) => ({ fixed: post.replaceAll('then', 'than'), failures: [] });

describe('a model that thinks', () => {
  it('is asked not to', async () => {
    const { read, server } = await setUp((request) =>
      request.body.reasoning_effort === 'none' ? works(request) : cutOff,
    );
    expect(await read(POST)).toMatchObject(FIXED);
    expect(server.requests).toHaveLength(1);
  });

  it.each([
    ['Budget 0 is invalid. This model only works in thinking mode.', ['none'], ['none', 'low', 'low']],
    [
      'Unrecognized request argument supplied: reasoning_effort',
      ['none', 'low'],
      ['none', undefined, undefined],
    ],
    ['Bad request.', ['none', 'low'], ['none', undefined, undefined]],
  ])('is asked for what its server takes after “%s”', async (message, refused, asked) => {
    const { read, server } = await setUp((request) =>
      refused.includes(request.body.reasoning_effort) ? httpError(400, { message }) : works(request),
    );
    expect(await read(POST)).toMatchObject(FIXED);
    await read('Another post here.');
    expect(server.requests.map(({ body }) => body.reasoning_effort)).toEqual(asked);
  });

  it.each([
    ['for 6,000 tokens regardless', (body) => body.max_tokens < 6000],
    ['in a loop at temperature 0', (body) => body.temperature === 0],
  ])('%s is given what it needs, then and from then on', async (_, isCut) => {
    const { read, server } = await setUp((request) => (isCut(request.body) ? cutOff : works(request)));
    expect(await read(POST)).toMatchObject(FIXED);
    expect(await read('Another post here.')).toMatchObject({ failures: [] });
    expect(server.requests).toHaveLength(3);
  });
});

describe('a small context', () => {
  const vllm =
    (context: number): Behaviour =>
    (request) =>
      tokensIn(request) + (request.body.max_tokens ?? 0) > context
        ? raw(400, { message: `This model's maximum context length is ${context} tokens.` })
        : works(request);

  it('of 4,096 tokens takes every request', async () => {
    const { read, server, usage } = await setUp(vllm(4096));
    const post = longPost(20_000);
    expect(await read(POST)).toMatchObject(FIXED);
    expect(await read(post)).toMatchObject(allRead(post));
    expect(server.requests).toHaveLength(usage.length);
  });

  it('that cannot hold the cap is left to set its own', async () => {
    const { read } = await setUp(vllm(2048));
    const post = longPost(12_000);
    expect(await read(post)).toMatchObject(allRead(post));
  });

  it('that cannot hold a chunk gets smaller ones on a retry', async () => {
    const { read } = await setUp(vllm(1024));
    const post = longPost(5000);
    expect((await read(post)).failures).toEqual([expect.stringContaining('maximum context length')]);
    expect(await read(post)).toMatchObject(allRead(post));
  });
});

describe('parallel requests', () => {
  /** As llama.cpp: when the requests in hand overfill the one context, all of them fail. */
  function sharedContext(): Behaviour {
    const running = new Map<Received, boolean>();
    return async (request) => {
      running.set(request, true);
      if ([...running.keys()].reduce((sum, each) => sum + tokensIn(each), 0) > 3000)
        for (const each of running.keys()) running.set(each, false);
      await sleep(40);
      const fits = running.get(request);
      running.delete(request);
      return fits ? works(request) : httpError(500, { message: 'Context size has been exceeded.' });
    };
  }

  it('are never sent to a local server, even for two posts', async () => {
    const { read, server } = await setUp(sharedContext());
    const posts = [longPost(20_000), longPost(20_000).replaceAll('Part', 'Step')];
    expect(await Promise.all(posts.map((post) => read(post)))).toMatchObject(posts.map(allRead));
    expect(server.mostAtOnce).toBe(1);
  });

  it('to a hosted server end when they overflow its context', async () => {
    const { read } = await setUpHosted(sharedContext());
    const post = longPost(40_000);
    expect(await read(post)).toMatchObject(allRead(post));
  });

  it.each([setUp, setUpHosted])('that wait in a queue do not time out there (%#)', async (start) => {
    let queue: Promise<unknown> = Promise.resolve();
    const { read } = await start(
      async (request) => (
        await (queue = queue.then(() => sleep(request.index === 0 ? 0 : 900))),
        works(request)
      ),
      { timeoutMs: 2500 },
    );
    const post = longPost(17_000);
    expect(await read(post)).toMatchObject(allRead(post));
  });
});

it.each(['', '/chat/completions'])('an Azure address keeps its query after the path (%#)', async (end) => {
  const { read, server } = await setUp(works);
  expect(await read(POST, {}, { baseUrl: `${server.baseUrl}${end}?api-version=2024-10-21` })).toMatchObject(
    FIXED,
  );
  expect(server.requests).toMatchObject([{ query: 'api-version=2024-10-21', headers: { 'api-key': KEY } }]);
});
