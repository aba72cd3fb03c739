/** An OpenAI-compatible server on loopback. It stands in for a hosted model, and knows only what a test tells it. */
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Received {
  job: 'prose' | 'repair' | 'locate' | 'feedback' | 'test';
  /** From 0, among this server's chat requests. */
  index: number;
  prompt: string;
  input: string;
  query: string;
  body: any;
  bytes: number;
  headers: IncomingHttpHeaders;
  /** The client hung up before it had its answer. */
  abandoned: boolean;
}

/** Plays one reply. It may also never end the response. */
export type Play = (response: ServerResponse) => void;
export type Behaviour = (request: Received) => Play | Promise<Play>;

export interface FakeServer {
  baseUrl: string;
  requests: Received[];
  /** May be swapped at any time. */
  behaviour: Behaviour;
  mostAtOnce: number;
  close(): Promise<void>;
}

export function raw(status: number, body: unknown, headers: Record<string, string> = {}): Play {
  return (response) => {
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  };
}

export function httpError(status: number, error: object, headers?: Record<string, string>): Play {
  return raw(status, { error }, headers);
}

/** Every completion counts 100 tokens in and 20 out. */
export function completion(message: object, finishReason = 'stop'): Play {
  return raw(200, {
    id: 'chatcmpl-1',
    object: 'chat.completion',
    choices: [{ index: 0, finish_reason: finishReason, message: { role: 'assistant', ...message } }],
    usage: { prompt_tokens: 100, completion_tokens: 20, total_tokens: 120 },
  });
}

export function answer(value: unknown): Play {
  return completion({ content: JSON.stringify(value) });
}

export const hang: Play = () => undefined;

interface Swap {
  quote: string;
  replacement: string;
  reason?: string;
}

/** What the pretend model thinks. Each edit is proposed for every passage of a request that holds its quote. */
export interface Script {
  prose?: (Swap & { kind?: 'spelling' | 'grammar' | 'tone' | 'clarity' | 'consistency' })[];
  /** One for each attempt. */
  repairs?: Swap[];
  /** The lines that a long post's feedback is about; by default, the first 20. */
  lines?: [number, number];
  /** `reject` and `restore` name changes by the text that they replace. */
  feedback?: { edits?: Swap[]; reject?: string[]; restore?: string[]; question?: string };
}

function editsFor(passages: { id: number; text: string }[], swaps: Swap[] = []) {
  return passages.flatMap(({ id, text }) =>
    swaps
      .filter((swap) => text.includes(swap.quote))
      .map((swap) => ({ passage: id, reason: 'It reads better.', ...swap })),
  );
}

export function passagesIn(request: Received): { id: number; text: string }[] {
  if (request.job !== 'prose') return JSON.parse(request.input).passages;
  return request.input
    .split('\n')
    .map((line) => ({ id: Number.parseInt(line), text: line.replace(/^\d+. /, '') }));
}

export function scriptedAnswer(script: Script, request: Received): object {
  if (request.job === 'test') return { ok: true };
  if (request.job === 'prose') {
    return {
      edits: editsFor(passagesIn(request), script.prose).map((edit) => ({ kind: 'grammar', ...edit })),
    };
  }
  const input = JSON.parse(request.input);
  if (request.job === 'repair') {
    const { reason = 'It now runs.', ...edit } = script.repairs?.[input.attempts.length] ?? {};
    return { edits: 'quote' in edit ? [edit] : [], reason };
  }
  if (request.job === 'locate') {
    const [first, last] = script.lines ?? [1, 20];
    return { lines: [{ first, last }], question: '' };
  }
  const { edits, reject = [], restore = [], question = '' } = script.feedback ?? {};
  const ids = (texts: string[]) =>
    input.changes.filter((change: any) => texts.includes(change.from)).map((change: any) => change.id);
  return { reject: ids(reject), restore: ids(restore), edits: editsFor(input.passages, edits), question };
}

export function scripted(script: Script = {}): Behaviour {
  return (request) => answer(scriptedAnswer(script, request));
}

/** By the prompt, since a server that refuses schemas is not told the job's name. */
function jobOf(prompt: string): Received['job'] {
  if (prompt.startsWith('You copy-edit')) return 'prose';
  if (prompt.startsWith('You repair')) return 'repair';
  if (prompt.startsWith('You find')) return 'locate';
  return prompt.startsWith('You carry out') ? 'feedback' : 'test';
}

/** With `key`, any other key gets a 401 that echoes it, as real servers do. */
export async function startFakeServer(
  behaviour: Behaviour = scripted(),
  { key, models = ['small-model', 'large-model'] }: { key?: string; models?: string[] } = {},
): Promise<FakeServer> {
  let atOnce = 0;
  const server = createServer(async (incoming, response) => {
    const bytes = Buffer.concat(await incoming.toArray().catch(() => []));
    const { authorization } = incoming.headers;
    const refusal =
      key !== undefined && authorization !== `Bearer ${key}`
        ? httpError(401, { message: `Incorrect API key provided: ${authorization}`, code: 'invalid_api_key' })
        : null;
    const [path, query = ''] = incoming.url!.split('?');
    if (path === '/v1/models') {
      return (refusal ?? raw(200, { object: 'list', data: models.map((id) => ({ id })) }))(response);
    }
    if (path !== '/v1/chat/completions' || bytes.length === 0) return raw(404, 'Not found')(response);
    const body = JSON.parse(bytes.toString());
    const whole: string = body.messages.map((message: any) => message.content).join('\n\n');
    const split = whole.indexOf('\n\n');
    const request: Received = {
      job: jobOf(whole),
      index: fake.requests.length,
      prompt: whole.slice(0, split),
      input: whole.slice(split + 2),
      query,
      body,
      bytes: bytes.length,
      headers: incoming.headers,
      abandoned: false,
    };
    fake.requests.push(request);
    fake.mostAtOnce = Math.max(fake.mostAtOnce, ++atOnce);
    response.on('close', () => {
      atOnce--;
      request.abandoned = !response.writableEnded;
    });
    (refusal ?? (await fake.behaviour(request)))(response);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const fake: FakeServer = {
    baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`,
    requests: [],
    behaviour,
    mostAtOnce: 0,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
  return fake;
}
