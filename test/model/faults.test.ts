import { describe, expect, it, vi } from 'vitest';
import { answer, completion, hang, httpError, passagesIn, type Play, raw, scripted } from './fake-server.ts';
import { KEY, longPost, setUp, setUpHosted, THEN } from './set-up.ts';

const POST = 'It is faster then ever.';
const works = scripted({ prose: [THEN] });
const AT_ONCE = { 'retry-after': '0' };

const halfABody =
  (then: Play): Play =>
  (response) => {
    response.writeHead(200, { 'content-type': 'application/json', 'content-length': '999' });
    response.write('{"choices":[', () => then(response));
  };

describe('a fault', () => {
  it.each<[string, Play, string, number]>([
    ['no quota', httpError(429, { type: 'insufficient_quota', message: 'Pay up.' }), 'no quota left', 1],
    ['a rate limit that lasts', httpError(429, { message: 'Slow down.' }, AT_ONCE), 'rate limit', 3],
    ['a long Retry-After', httpError(429, {}, { 'retry-after': '3600' }), 'a wait of 3600 s', 1],
    [
      'a server error',
      httpError(500, { message: 'Out of memory.' }, AT_ONCE),
      'failed (HTTP 500: Out of memory)',
      3,
    ],
    ["a proxy's page", raw(502, '<html>Bad gateway</html>', AT_ONCE), 'failed (HTTP 502)', 3],
    ['an unknown model', httpError(404, { message: 'model not found' }), 'model not found', 1],
    [
      'a context that is too small',
      httpError(400, { message: 'Context length exceeded.' }),
      'Context length exceeded',
      2,
    ],
    [
      'an error with HTTP 200',
      raw(200, { error: { code: 402, message: 'No credits.' } }),
      'no quota left',
      1,
    ],
    [
      'an error inside a choice',
      raw(200, { choices: [{ error: { code: 400, message: 'Upstream broke.' } }] }),
      'Upstream broke',
      2,
    ],
    ['a broken connection', halfABody((response) => response.destroy()), 'connection was cut', 3],
    ['a reply cut for length', completion({ content: '{"edits":[]}' }, 'length'), 'cut off', 2],
    ['a content filter', completion({ content: '{"edits":[]}' }, 'content_filter'), 'content filter', 1],
    ['a refusal', completion({ content: null, refusal: 'I cannot help.' }), 'refused (“I cannot help.”)', 1],
    ['a refusal in words', completion({ content: "I'm sorry, I can't." }), 'refused', 1],
    ['an empty reply', completion({ content: '' }), 'empty', 1],
    ['a thought with no end', completion({ content: '<think>{"edits":[]}' }), 'empty', 1],
    ['half an answer', completion({ content: '{"edits":[{"passage":1}' }), 'malformed', 1],
    ['an answer of another shape', answer({ post: 'All rewritten.' }), 'malformed', 1],
    ['a body that is no JSON', raw(200, '{"choi'), 'malformed', 1],
    ['a web page', raw(200, '<html></html>', { 'content-type': 'text/html' }), 'malformed', 1],
    ['no choices', raw(200, { choices: [] }), 'malformed', 1],
  ])('such as %s names the model and the cause, and is not cached', async (_, play, cause, requests) => {
    const { read, server } = await setUp(() => play);
    const { flags, failures } = await read(POST);
    expect(flags).toEqual([]);
    expect(failures).toEqual([expect.stringMatching(/^The model small-model did not read the post: .*\.$/)]);
    expect(failures![0]).toContain(cause);
    expect(server.requests).toHaveLength(requests);
    server.behaviour = works;
    expect(await read(POST)).toMatchObject({ fixed: 'It is faster than ever.', failures: [] });
  });

  it.each([
    ['before the headers', hang],
    ['in the middle of the body', halfABody(hang)],
  ])('such as a hang %s ends at the time limit, and hangs up', async (_, play) => {
    const { read, server } = await setUp(() => play, { timeoutMs: 1000 });
    expect((await read(POST)).failures).toEqual([expect.stringContaining('timed out')]);
    await vi.waitFor(() => expect(server.requests).toMatchObject([{ abandoned: true }]), 10_000);
  });

  it('such as a server that is not running says where it looked', async () => {
    const { read, server } = await setUp();
    await server.close();
    expect((await read(POST)).failures![0]).toContain(
      `${new URL(server.baseUrl).host} could not be reached (ECONNREFUSED)`,
    );
  });

  it('such as a bad key costs one request, however long the post', async () => {
    const { read, server } = await setUp(works, { key: 'wrong-key-123' });
    expect((await read(longPost(50_000))).failures).toEqual([
      'The model small-model did not read the post: the server refused the key (HTTP 401).',
    ]);
    expect(server.requests).toHaveLength(1);
  });

  it('that keeps coming ends the run early', async () => {
    const { read, server } = await setUp(() => completion({ content: 'No.' }));
    expect((await read(longPost(100_000))).failures).toEqual([
      expect.stringContaining('did not read the post'),
    ]);
    expect(server.requests.length).toBeLessThanOrEqual(6);
  });

  it('that passes is waited out for as long as Retry-After asks', async () => {
    const times: number[] = [];
    const { read } = await setUp((request) =>
      times.push(performance.now()) === 1 ? httpError(429, {}, { 'retry-after': '1' }) : works(request),
    );
    expect(await read(POST)).toMatchObject({ fixed: 'It is faster than ever.', failures: [] });
    expect(times[1] - times[0]).toBeGreaterThan(950);
  });

  it('in one chunk leaves the others, and a retry sends that chunk alone', async () => {
    const { read, server } = await setUp((request) =>
      request.index === 2 ? completion({ content: '{' }) : works(request),
    );
    const post = longPost(30_000);
    const first = await read(post);
    const lost = passagesIn(server.requests[2]);
    const total = post.match(/then/g)!.length;
    expect(first.flags).toHaveLength(total - lost.length);
    expect(first.failures![0]).toContain(`did not read ${lost.length} of ${total} passages`);
    const paid = server.requests.length;
    expect(await read(post)).toMatchObject({ fixed: post.replaceAll('then', 'than'), failures: [] });
    expect(server.requests.slice(paid).map(passagesIn)).toEqual([lost]);
  });

  it('of length is retried in smaller chunks, and its tokens are counted', async () => {
    const { read, usage } = await setUp((request) =>
      request.input.length > 2000 ? completion({ content: '{' }, 'length') : works(request),
    );
    const post = longPost(5000);
    expect((await read(post)).failures).toEqual([expect.stringContaining('cut off')]);
    expect(usage).toHaveLength(2);
    expect(await read(post)).toMatchObject({ fixed: post.replaceAll('then', 'than'), failures: [] });
  });
});

describe('Stop', () => {
  it('hangs up on every request, sends no more, and keeps the finished chunks', async () => {
    const { read, server } = await setUpHosted((request) => (request.index < 2 ? works(request) : hang));
    const stop = new AbortController();
    const post = longPost(50_000);
    const reading = read(post, {}, { signal: stop.signal });
    await vi.waitFor(() => expect(server.requests).toHaveLength(5), 20_000);
    stop.abort(new Error('Stopped.'));
    await expect(reading).rejects.toThrow('Stopped.');
    await vi.waitFor(
      () =>
        expect(server.requests.map((request) => request.abandoned)).toEqual([false, false, true, true, true]),
      10_000,
    );
    const finished = server.requests
      .slice(0, 2)
      .flatMap(passagesIn)
      .map(({ text }) => text);
    server.behaviour = works;
    expect((await read(post)).fixed).toBe(post.replaceAll('then', 'than'));
    expect(
      server.requests
        .slice(5)
        .flatMap(passagesIn)
        .filter(({ text }) => finished.includes(text)),
    ).toEqual([]);
  });

  it('ends a wait for Retry-After', async () => {
    const stop = new AbortController();
    const { read, server } = await setUp(() => {
      setTimeout(() => stop.abort(new Error('Stopped.')), 300);
      return httpError(429, {}, { 'retry-after': '30' });
    });
    await expect(read(POST, {}, { signal: stop.signal })).rejects.toThrow('Stopped.');
    expect(server.requests).toHaveLength(1);
  }, 25_000);
});

describe('a key that the server echoes', () => {
  const edit = { passage: 1, kind: 'grammar', ...THEN };
  it.each<[string, Play]>([
    ['an error', httpError(400, { message: `Bad header: Bearer ${KEY}` })],
    ['a long error', httpError(403, { message: `${'x '.repeat(112)}${KEY}` })],
    ['a page', raw(403, `Forbidden for ${KEY}`)],
    ['a refusal', completion({ refusal: `Not for ${KEY}` })],
    ['a reason', answer({ edits: [{ ...edit, reason: KEY }] })],
    ['a replacement', answer({ edits: [{ ...edit, replacement: KEY, reason: '' }] })],
    [
      'JSON escapes',
      completion({
        content: JSON.stringify({ edits: [{ ...edit, reason: KEY }] }).replace('test-', '\\u0074est-'),
      }),
    ],
  ])('in %s reaches no finding, note or cache entry', async (_, play) => {
    const { read, stored } = await setUp(() => play);
    const result = await read(POST);
    expect(result.flags.length + result.notes.length + result.failures!.length).toBe(1);
    expect(JSON.stringify([result, [...stored]])).not.toContain(KEY.slice(0, 12));
  });
});
