import { createHash } from 'node:crypto';
import type { ChatCompletionCreateParamsNonStreaming } from 'openai/resources/chat/completions';
import type { Cache } from '../document/cache.ts';
import { ModelFault } from './fault.ts';
import { BEST_MANNERS, bodyOf, type Job, type Manners, mannersAfter } from './manners.ts';
import { answerIn, usageOf } from './reply.ts';
import { Refused, Server, type ServerOptions } from './server.ts';

export type { Job };

export interface ChatOptions extends ServerOptions {
  name: string;
  cache: Cache;
  /** Called once for every reply, usable or not: each one was paid for. */
  onUsage(use: { input: number; output: number }): void;
}

/** Asks one model for typed answers, and remembers what its server accepts. */
export class Chat {
  readonly name: string;
  readonly cache: Cache;
  private readonly server: Server;
  private readonly onUsage: ChatOptions['onUsage'];
  private manners: Manners | undefined;
  private givenUp: ModelFault | undefined;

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

  ask<T>(job: Job<T>, input: string): Promise<T> {
    return this.negotiate(job, input, { ...BEST_MANNERS, ...this.manners });
  }

  /** As `ask`, but the same question is paid for only once. `identity` is what makes it the same. */
  async askOnce<T>(job: Job<T>, input: string, identity: unknown = input): Promise<T> {
    const key = this.cacheKey(job.prompt, identity);
    let answer = this.cache.get<T>(key);
    if (answer === undefined) this.cache.set(key, (answer = await this.ask(job, input)));
    return answer;
  }

  /** Gives way until the server takes the request. `isCapped` is off where the cap itself may be what overflows. */
  private async negotiate<T>(job: Job<T>, input: string, manners: Manners, isCapped = true): Promise<T> {
    const { lanes, signal, key } = this.server;
    const body = bodyOf(this.name, job, input, manners);
    if (!isCapped) body.max_tokens = body.max_completion_tokens = undefined;
    let hadCompany = false;
    try {
      const completion = await lanes.run(signal, () => {
        hadCompany = lanes.isShared;
        return this.send(body);
      });
      // More room is kept only once it has helped.
      this.remember({ ...manners, roomy: this.manners?.roomy ?? false });
      this.onUsage(usageOf(completion));
      const answer = answerIn(completion, job.schema, key);
      if (manners.roomy) this.remember(manners);
      return answer;
    } catch (error) {
      if (!(error instanceof Refused)) {
        const needsRoom = error instanceof ModelFault && error.cut && !manners.roomy;
        if (needsRoom) return this.negotiate(job, input, { ...manners, roomy: true }, isCapped);
      } else if (!error.cut) {
        const humbler = mannersAfter(error, manners);
        if (humbler) return this.negotiate(job, input, humbler, isCapped);
      } else if (hadCompany || isCapped) {
        lanes.narrow();
        return this.negotiate(job, input, manners, hadCompany && isCapped);
      }
      throw error;
    }
  }

  /** A request that waited for its lane is not sent after a fault that it would only meet again. */
  private async send(body: ChatCompletionCreateParamsNonStreaming): Promise<unknown> {
    if (this.givenUp) throw this.givenUp;
    try {
      return await this.server.call((sdk, signal) => sdk.chat.completions.create(body, { signal }));
    } catch (error) {
      if (error instanceof ModelFault && error.lasting) this.givenUp = error;
      throw error;
    }
  }

  private remember(manners: Manners): void {
    if (JSON.stringify(manners) === JSON.stringify(this.manners)) return;
    this.cache.set(this.cacheKey('manners'), (this.manners = manners));
  }
}
