import { describe, expect, it, vi } from 'vitest';
import { listModels, testConnection } from '../../src/model/index.ts';
import {
  type Behaviour,
  completion,
  httpError,
  raw,
  type Received,
  scripted,
  scriptedAnswer,
  startFakeServer,
} from './fake-server.ts';
import { KEY, serve, setUp, THEN } from './set-up.ts';

const POST = 'It is faster then ever.';
const FIXED = { fixed: 'It is faster than ever.', failures: [], notes: [] };
const works = scripted({ prose: [THEN] });
const json = (request: Received) => JSON.stringify(scriptedAnswer({ prose: [THEN] }, request));

const refusing =
  (refuses: (body: any) => unknown, refusal: ReturnType<Behaviour>): Behaviour =>
  (request) =>
    refuses(request.body) ? refusal : works(request);

describe('the request', () => {
  it('has the one kind of schema that all servers take, and describes it in the prompt too', async () => {
    const { read, model, server } = await setUp();
    await read(POST);
    await model().proposeRepair({
      language: 'python',
      code: 'x',
      error: 'e',
      versions: '',
      attempts: [],
      unrunnable: false,
    });
    await model().locateFeedback({ request: 'r', context: [], outline: [], lastLine: 1 });
    const changes = [{ id: 'a', at: 0, where: '', kind: '', from: '', to: '', rejected: false }];
    await model().followFeedback({
      request: 'r',
      context: [],
      text: '',
      flavour: 'gfm',
      passages: [],
      blocks: [],
      mayEditCode: false,
      changes,
    });
    expect(server.requests.map(({ job }) => job)).toEqual(['prose', 'repair', 'locate', 'feedback']);
    for (const { body, prompt } of server.requests) {
      const check = (schema: any) => {
        expect(['type', 'properties', 'required', 'additionalProperties', 'items', 'enum']).toEqual(
          expect.arrayContaining(Object.keys(schema)),
        );
        if (schema.items) check(schema.items);
        if (schema.type !== 'object') return;
        expect(schema).toMatchObject({
          additionalProperties: false,
          required: Object.keys(schema.properties),
        });
        for (const [name, property] of Object.entries(schema.properties)) {
          expect(prompt).toContain(`"${name}":`);
          check(property);
        }
      };
      expect(body.response_format.json_schema).toMatchObject({ strict: true, schema: { type: 'object' } });
      check(body.response_format.json_schema.schema);
      expect(body).not.toHaveProperty('tools');
    }
  });

  it('sets the temperature and max_tokens, which Ollama needs', async () => {
    const { read, server } = await setUp();
    await read(POST);
    expect(server.requests[0].body).toMatchObject({ model: 'small-model', temperature: 0, max_tokens: 507 });
  });

  it('takes no key, account or address from the environment', async ({ onTestFinished }) => {
    const [server, other] = [await startFakeServer(works), await serve()];
    onTestFinished(() => (vi.unstubAllEnvs(), server.close()));
    vi.stubEnv('OPENAI_API_KEY', KEY)
      .stubEnv('OPENAI_ORG_ID', 'org')
      .stubEnv('OPENAI_BASE_URL', other.baseUrl);
    const { read } = await setUp(works, { baseUrl: `${server.baseUrl}/`, key: null });
    expect(await read(POST)).toMatchObject(FIXED);
    expect(
      Object.keys(server.requests[0].headers).filter((name) => /authorization|organization/.test(name)),
    ).toEqual([]);
    expect(other.requests).toEqual([]);
  });

  it('does not follow a redirect', async () => {
    const other = await serve();
    const { read } = await setUp(() => raw(307, '', { location: `${other.baseUrl}/chat/completions` }));
    expect((await read(POST)).failures).toEqual([expect.stringContaining('redirects')]);
    expect(other.requests).toEqual([]);
  });
});

describe('a server that refuses part of the request', () => {
  it.each<[string, Behaviour, number]>([
    [
      'max_tokens, as reasoning models do',
      refusing(
        (body) => body.max_tokens,
        httpError(400, {
          message: "Unsupported parameter: 'max_tokens'. Use 'max_completion_tokens' instead.",
        }),
      ),
      2,
    ],
    [
      'the temperature, as reasoning models do',
      refusing(
        (body) => 'temperature' in body,
        httpError(400, { message: 'Unsupported value.', param: 'temperature' }),
      ),
      2,
    ],
    [
      'any limit beyond its context',
      refusing(
        (body) => body.max_tokens ?? body.max_completion_tokens,
        httpError(400, { message: "'max_tokens' or 'max_completion_tokens' is too large" }),
      ),
      3,
    ],
    [
      'json_object, as LM Studio does',
      refusing(
        (body) => body.response_format?.type === 'json_object',
        raw(400, { error: "'response_format.type' must be 'json_schema' or 'text'" }),
      ),
      1,
    ],
    [
      'schemas',
      refusing(
        (body) => body.response_format?.type === 'json_schema',
        httpError(400, { message: 'This response_format type is unavailable now' }),
      ),
      2,
    ],
    [
      'every format',
      refusing(
        (body) => body.response_format,
        raw(422, { detail: [{ loc: ['body', 'response_format'], msg: 'Extra inputs are not permitted' }] }),
      ),
      3,
    ],
    [
      'a system message',
      refusing(
        (body) => body.messages[0].role === 'system',
        httpError(400, { message: 'System role not supported' }),
      ),
      2,
    ],
  ])('is asked again without %s, and remembered', async (_, behaviour, requests) => {
    const { read, server } = await setUp(behaviour);
    expect(await read(POST)).toMatchObject(FIXED);
    expect(server.requests).toHaveLength(requests);
    await read('Another post here.');
    expect(server.requests).toHaveLength(requests + 1);
  });
});

describe('the answer', () => {
  it.each<[string, (answer: string) => object]>([
    ['in reasoning_content, as from LM Studio', (answer) => ({ content: '', reasoning_content: answer })],
    [
      'in reasoning, after the thinking',
      (answer) => ({ content: null, reasoning: `Could be {"edits":[]}. No.\n${answer}` }),
    ],
    [
      'after a think block, as from llama.cpp',
      (answer) => ({ content: `<think>Maybe {"edits":[]} or {</think>\n${answer}` }),
    ],
    ['after a think block with no opening tag', (answer) => ({ content: `Hm, { "a.\n</think>${answer}` })],
    [
      'in a fence, with chatter',
      (answer) => ({ content: `Here you go:\n\`\`\`json\n${answer}\n\`\`\`\nDone.` }),
    ],
    ['in parts', (answer) => ({ content: [{ type: 'thinking' }, { type: 'text', text: answer }] })],
  ])('is found %s', async (_, message) => {
    const { read } = await setUp((request) => completion(message(json(request))));
    expect(await read(POST)).toMatchObject(FIXED);
  });

  it('is taken from a server that counts no tokens', async () => {
    const { read, usage } = await setUp((request) =>
      raw(200, { choices: [{ message: { content: json(request) } }] }),
    );
    expect(await read(POST)).toMatchObject(FIXED);
    expect(usage).toEqual([{ input: 0, output: 0 }]);
  });
});

describe('setting up', () => {
  it("lists the server's models", async () => {
    const { baseUrl } = await serve();
    expect(await listModels({ baseUrl, key: KEY })).toEqual(['large-model', 'small-model']);
  });

  it('says in one sentence why it cannot', async () => {
    const { baseUrl } = await serve();
    await expect(listModels({ baseUrl, key: 'wrong-key-123' })).rejects.toThrow(
      'The models could not be listed: the server refused the key (HTTP 401).',
    );
    await expect(listModels({ baseUrl: baseUrl.replace('/v1', ''), key: KEY })).rejects.toThrow(
      /no such model or address.*\/v1/,
    );
    await expect(listModels({ baseUrl: baseUrl.replace('http://', ''), key: KEY })).rejects.toThrow(
      'must start with http://',
    );
    await expect(listModels({ baseUrl: baseUrl.replace('//', '//me:pass@'), key: KEY })).rejects.toThrow(
      'no name or password',
    );
    await expect(listModels({ baseUrl, key: `${KEY}\nmore` })).rejects.toThrow(/^[^0-9]*line break[^0-9]*$/);
  });

  it('tests the connection with one small request', async () => {
    const server = await serve();
    const options = { baseUrl: server.baseUrl, name: 'small-model', key: KEY };
    expect(await testConnection(options)).toEqual({ ok: true, message: 'Connected: small-model answered.' });
    expect(server.requests).toHaveLength(1);
    server.behaviour = () => completion({ content: 'Hello!' });
    expect(await testConnection(options)).toEqual({
      ok: false,
      message: expect.stringContaining('malformed'),
    });
    expect(await testConnection({ ...options, key: null })).toEqual({
      ok: false,
      message: expect.stringContaining('key'),
    });
  });
});
