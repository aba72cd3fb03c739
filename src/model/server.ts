import { setTimeout as sleep } from 'node:timers/promises';
import type { APIError, OpenAI } from 'openai';
import { messageOf } from '../document/stet-error.ts';
import { ModelFault, oneLine, withoutKey } from './fault.ts';
import { type Lanes, lanesTo, LONGEST_MS } from './lanes.ts';

export interface ServerOptions {
  baseUrl?: string;
  key: string | null;
  signal?: AbortSignal;
  /** How long one request may take, its body included. */
  timeoutMs?: number;
  /** Node's own knows no proxy, and gives up on an answer after 300 s. */
  fetch?: typeof fetch;
}

const OPENAI_URL = 'https://api.openai.com/v1';
/** A local model on a laptop may have to load first. */
const DEFAULT_TIMEOUT_MS = 180_000;
const RETRIES = 2;
const LONGEST_WAIT_MS = 30_000;

/** An error in the server's own words, whether its HTTP status said so or not. */
export class Refused extends ModelFault {
  readonly status: number;
  /** The server's message, parameter, type and code together, for telling one refusal from another. */
  readonly detail: string;

  constructor(status: number, message: string, detail: string, waitMs: number | null) {
    super(causeOf(status, message, detail, waitMs), {
      lasting: status < 400 || [401, 402, 404, 405, 429].includes(status) || isOutOfQuota(status, detail),
      cut: isOverflow(detail),
    });
    this.status = status;
    this.detail = detail;
  }
}

function isOutOfQuota(status: number, detail: string): boolean {
  return status === 402 || /insufficient_quota|billing_hard_limit/.test(detail);
}

/** The prompt and the room for its reply do not fit the model's context. */
function isOverflow(detail: string): boolean {
  return /context.(?:size|length|window)|maximum context|kv.(?:cache|size)|max_model_len/i.test(detail);
}

function causeOf(status: number, message: string, detail: string, waitMs: number | null): string {
  // A server may quote part of a key that it refuses, so its words are left out.
  if (status === 401) return 'the server refused the key (HTTP 401)';
  if (isOutOfQuota(status, detail)) return `the account has no quota left (HTTP ${status})`;
  if (status === 429) {
    const wait =
      waitMs !== null && waitMs >= 1000 ? ` and asks for a wait of ${Math.ceil(waitMs / 1000)} s` : '';
    return `the server is at its rate limit${wait} (HTTP 429)`;
  }
  if (status < 400)
    return `the server redirects to another address, which Stet does not follow (HTTP ${status})`;
  const said = message === '' || message.startsWith('<') ? '' : `: ${message.replace(/\.$/, '')}`;
  if (status === 404) return `the server knows no such model or address (HTTP 404${said})`;
  return `the server ${status >= 500 ? 'failed' : 'refused the request'} (HTTP ${status}${said})`;
}

function waitAskedBy(headers: Headers | undefined): number | null {
  const milliseconds = Number.parseFloat(headers?.get('retry-after-ms') ?? '');
  if (milliseconds >= 0) return milliseconds;
  const after = headers?.get('retry-after');
  if (!after) return null;
  const wait = Number.isNaN(Number(after)) ? Date.parse(after) - Date.now() : Number(after) * 1000;
  return Number.isNaN(wait) ? null : Math.max(0, wait);
}

/** What the SDK's errors and a server's error bodies have in common. */
interface Failure {
  status?: number;
  headers?: Headers;
  message?: string;
  error?: string | { message?: unknown; code?: unknown; type?: unknown; param?: unknown };
}

/** OpenRouter, among others, may send an error with HTTP 200. */
function failureIn(body: unknown): Failure | null {
  const whole = body as (Failure & { choices?: Failure[] }) | null | undefined;
  const error = whole?.error ?? whole?.choices?.[0]?.error;
  if (!error) return null;
  const code = typeof error === 'string' ? Number.NaN : Number(error.code);
  return { status: code >= 400 && code < 600 ? code : 502, error };
}

function innermostCause(error: unknown): string {
  let inner = error;
  while (inner instanceof Error && inner.cause instanceof Error) inner = inner.cause;
  return (inner as { code?: string }).code ?? messageOf(inner);
}

/**
 * One OpenAI-compatible server. The SDK's own retries are off: they cannot be stopped while they wait, they
 * retry an empty quota, and its timeout ends at the headers.
 */
export class Server {
  readonly url: string;
  readonly key: string | null;
  readonly signal: AbortSignal;
  readonly lanes: Lanes;
  /** Azure takes its version there, after the path of each request. */
  private readonly query: Record<string, string>;
  private readonly fetch: ServerOptions['fetch'];
  private readonly timeoutMs: number;
  private sdk: Promise<OpenAI> | undefined;

  constructor(options: ServerOptions) {
    const [address = '', query] = (options.baseUrl?.trim() || OPENAI_URL).split(/\?(.*)/);
    this.url = address.replace(/\/(chat\/completions\/?)?$/, '');
    this.query = Object.fromEntries(new URLSearchParams(query));
    this.lanes = lanesTo(this.url);
    this.fetch = options.fetch;
    this.key = options.key?.trim() || null;
    this.signal = options.signal ?? new AbortController().signal;
    this.timeoutMs =
      options.timeoutMs ?? (Number(process.env.STET_MODEL_TIMEOUT) * 1000 || DEFAULT_TIMEOUT_MS);
  }

  /** Rejects with a `ModelFault`, or with the signal's reason once stopped. */
  async call<T>(request: (sdk: OpenAI, signal: AbortSignal) => PromiseLike<T>): Promise<T> {
    const sdk = await (this.sdk ??= this.connect());
    for (let attempt = 0; ; attempt++) {
      this.signal.throwIfAborted();
      const deadline = this.lanes.deadline(this.timeoutMs);
      let failure: Failure | null | undefined;
      try {
        const body = await request(sdk, AbortSignal.any([this.signal, deadline.signal]));
        failure = failureIn(body);
        if (!failure) return body;
      } catch (error) {
        this.signal.throwIfAborted();
        // A request that hung may still be billed, so only the reviewer sends it again.
        if (deadline.signal.aborted) {
          throw new ModelFault(`it timed out with no answer after ${this.timeoutMs / 1000} s`, {
            lasting: true,
          });
        }
        failure = error as Failure;
      } finally {
        deadline.end(failure === null);
      }
      const { fault, waitMs } = this.diagnose(failure, 400 * 2 ** attempt * (1 + Math.random() / 4));
      if (waitMs === null || waitMs > LONGEST_WAIT_MS || attempt === RETRIES) throw fault;
      await sleep(waitMs, undefined, { signal: this.signal }).catch(() => this.signal.throwIfAborted());
    }
  }

  /** `waitMs` is `null` where another try is pointless. */
  private diagnose(failure: Failure, backoffMs: number): { fault: ModelFault; waitMs: number | null } {
    const { status, error } = failure;
    if (failure instanceof SyntaxError) {
      return { fault: new ModelFault('its reply was malformed (not JSON)'), waitMs: null };
    }
    if (status === undefined) {
      const cause = this.quote(innermostCause(failure));
      const broken = /ECONNRESET|EPIPE|UND_ERR_SOCKET|UND_ERR_RES_CONTENT_LENGTH/.test(cause);
      const fault = broken
        ? new ModelFault('the connection was cut before the reply was whole')
        : new ModelFault(`the server at ${new URL(this.url).host} could not be reached (${cause})`, {
            lasting: true,
          });
      return { fault, waitMs: broken ? backoffMs : null };
    }
    const said = typeof error === 'string' ? error : (error?.message ?? failure.message ?? '');
    const hint = status === 404 && !/\/v\d/.test(this.url) ? 'the address usually ends in /v1' : null;
    const message = hint ?? this.quote(String(said).replace(/^\d{3} (status code \(no body\))?/, ''));
    const detail = this.quote(`${JSON.stringify(error ?? '')} ${message}`, 2000);
    const asked = waitAskedBy(failure.headers);
    const isHopeless = isOutOfQuota(status, detail) || isOverflow(detail);
    const passing = (status >= 500 || [408, 409, 429].includes(status)) && !isHopeless;
    return {
      fault: new Refused(status, message, detail, asked),
      waitMs: passing ? (asked ?? backoffMs) : null,
    };
  }

  private quote(text: string, limit?: number): string {
    return oneLine(withoutKey(text, this.key).replace(/\bsk-[\w*.…-]{6,}/g, '[key]'), limit);
  }

  private async connect(): Promise<OpenAI> {
    const url = URL.parse(this.url);
    const refuse = (cause: string): ModelFault => new ModelFault(cause, { lasting: true });
    if (!url || !/^https?:$/.test(url.protocol)) {
      throw refuse("the server's address must start with http:// or https://");
    }
    if (url.username || url.password) throw refuse("the server's address must hold no name or password");
    if (this.key === null && this.url === OPENAI_URL) {
      throw refuse('OpenAI needs a key, from Settings or from OPENAI_API_KEY');
    }
    if (this.key !== null && /[^ -~]/.test(this.key)) {
      throw refuse('the key holds a line break or another character that no key has');
    }
    const { default: Sdk } = await import('openai');
    // The SDK reads an error only from under `error`; vLLM and others put theirs at the top.
    class Client extends Sdk {
      protected override makeStatusError(
        status: number,
        body: object | undefined,
        message: string | undefined,
        headers: Headers,
      ): APIError {
        const isWrapped = typeof body !== 'object' || body === null || 'error' in body;
        return super.makeStatusError(
          status,
          (isWrapped ? body : { error: body }) as object,
          message,
          headers,
        );
      }
    }
    const elsewhere = this.url === OPENAI_URL ? {} : { organization: null, project: null };
    const forAzure = 'api-version' in this.query ? { 'api-key': this.key } : {};
    return new Client({
      baseURL: this.url,
      defaultQuery: this.query,
      fetch: this.fetch,
      // The SDK insists on a key; a null header then sends none.
      apiKey: this.key ?? 'none',
      defaultHeaders: this.key === null ? { Authorization: null } : forAzure,
      adminAPIKey: null,
      ...elsewhere,
      maxRetries: 0,
      timeout: LONGEST_MS,
      logLevel: 'off',
      // The reviewer agreed to send the post to this address and to no other.
      fetchOptions: { redirect: 'manual' },
    });
  }
}
