import { createHash } from 'node:crypto';
import type { ChatCompletionCreateParamsNonStreaming } from 'openai/resources/chat/completions';
import { z } from 'zod';
import type { Cache } from '../document/cache.ts';
import { answerIn, usageOf } from './reply.ts';
import { Refused, Server, type ServerOptions } from './server.ts';

export interface ChatOptions extends ServerOptions {
  name: string;
  cache: Cache;
  /** Called once for every reply, usable or not: each one was paid for. */
  onUsage(use: { input: number; output: number }): void;
}

/** A kind of question. The prompt describes the schema too, as llama.cpp does not show it to the model. */
export interface Job<T> {
  name: string;
  prompt: string;
  schema: z.ZodType<T>;
}

/** What a server accepts. Each field steps down its list as the server refuses a request. */
interface Manners {
  format: 'json_schema' | 'json_object' | 'none';
  /** Ollama needs `max_tokens` and a temperature; reasoning models refuse both. */
  tuning: 'plain' | 'reasoning' | 'none';
  system: boolean;
}

const BEST_MANNERS: Manners = { format: 'json_schema', tuning: 'plain', system: true };

function mannersAfter(refusal: Refused, manners: Manners): Manners | null {
  if (![400, 422, 500, 501].includes(refusal.status)) return null;
  if (manners.tuning !== 'none' && /temperature|max_(completion_)?tokens/i.test(refusal.detail)) {
    return { ...manners, tuning: manners.tuning === 'plain' ? 'reasoning' : 'none' };
  }
  if (
    manners.format !== 'none' &&
    /response.?format|json.?(schema|object|mode)|structured/i.test(refusal.detail)
  ) {
    return { ...manners, format: manners.format === 'json_schema' ? 'json_object' : 'none' };
  }
  if (
    manners.system &&
    /\b(system|developer)\b/i.test(refusal.detail) &&
    /role|instruction|message/i.test(refusal.detail)
  ) {
    return { ...manners, system: false };
  }
  return null;
}

function jsonSchemaOf(schema: z.ZodType): Record<string, unknown> {
  const { $schema: _, ...plain } = z.toJSONSchema(schema);
  return plain;
}

function bodyOf(
  model: string,
  job: Job<unknown>,
  input: string,
  manners: Manners,
): ChatCompletionCreateParamsNonStreaming {
  const tunings = {
    plain: { temperature: 0, max_tokens: 4096 },
    reasoning: { max_completion_tokens: 16_384 },
    none: {},
  };
  const body: ChatCompletionCreateParamsNonStreaming = {
    model,
    messages: manners.system
      ? [
          { role: 'system', content: job.prompt },
          { role: 'user', content: input },
        ]
      : [{ role: 'user', content: `${job.prompt}\n\n${input}` }],
    ...tunings[manners.tuning],
  };
  if (manners.format === 'json_object') body.response_format = { type: 'json_object' };
  if (manners.format === 'json_schema') {
    const json_schema = { name: job.name, strict: true, schema: jsonSchemaOf(job.schema) };
    body.response_format = { type: 'json_schema', json_schema };
  }
  return body;
}

/** Asks one model for typed answers, and remembers what its server accepts. */
export class Chat {
  readonly name: string;
  readonly cache: Cache;
  private readonly server: Server;
  private readonly onUsage: ChatOptions['onUsage'];
  private manners: Manners | undefined;

  constructor(options: ChatOptions) {
    this.name = options.name;
    this.cache = options.cache;
    this.server = new Server(options);
    this.onUsage = options.onUsage;
    this.manners = this.cache.get<Manners>(this.cacheKey('manners'));
  }

  /** Whether the server has answered before, so that requests are known to be in a form that it takes. */
  get acquainted(): boolean {
    return this.manners !== undefined;
  }

  cacheKey(...parts: unknown[]): string {
    const whole = JSON.stringify([this.server.url, this.name, ...parts]);
    return `model:${createHash('sha256').update(whole).digest('base64url')}`;
  }

  async ask<T>(job: Job<T>, input: string): Promise<T> {
    const completion = await this.complete(job, input, this.manners ?? BEST_MANNERS);
    this.onUsage(usageOf(completion));
    return answerIn(completion, job.schema, this.server.key);
  }

  /** As `ask`, but the same question is paid for only once. `identity` is what makes it the same. */
  async askOnce<T>(job: Job<T>, input: string, identity: unknown = input): Promise<T> {
    const key = this.cacheKey(job.prompt, identity);
    let answer = this.cache.get<T>(key);
    if (answer === undefined) this.cache.set(key, (answer = await this.ask(job, input)));
    return answer;
  }

  private async complete(job: Job<unknown>, input: string, manners: Manners): Promise<unknown> {
    const body = bodyOf(this.name, job, input, manners);
    try {
      const completion = await this.server.call((sdk, signal) =>
        sdk.chat.completions.create(body, { signal }),
      );
      if (manners !== this.manners) this.cache.set(this.cacheKey('manners'), (this.manners = manners));
      return completion;
    } catch (error) {
      const humbler = error instanceof Refused ? mannersAfter(error, manners) : null;
      if (!humbler) throw error;
      return this.complete(job, input, humbler);
    }
  }
}
