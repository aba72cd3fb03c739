import { z } from 'zod';
import { NO_CACHE } from '../document/cache.ts';
import { StetError } from '../document/stet-error.ts';
import { Chat, type Job } from './chat.ts';
import { ModelFault, withoutKey } from './fault.ts';
import { Server, type ServerOptions } from './server.ts';

const Models = z.array(z.object({ id: z.string() }));
const ModelList = z.union([
  z.object({ data: Models.nullable() }).transform((list) => list.data ?? []),
  Models,
]);

/** The names that the server offers, sorted. */
export async function listModels(options: ServerOptions): Promise<string[]> {
  const server = new Server({ timeoutMs: 15_000, ...options });
  try {
    const list = ModelList.safeParse(
      await server.call((sdk, signal) => sdk.get<unknown>('/models', { signal })),
    );
    if (!list.success)
      throw new ModelFault('the reply was no list of models; the address usually ends in /v1');
    return [...new Set(list.data.map((model) => withoutKey(model.id, server.key)))].toSorted();
  } catch (error) {
    if (!(error instanceof ModelFault)) throw error;
    throw new StetError(`The models could not be listed: ${error.message}.`);
  }
}

const TEST: Job<{ ok: boolean }> = {
  name: 'test',
  prompt: 'This is a connection test. Reply with this JSON only: {"ok":true}',
  schema: z.object({ ok: z.boolean() }),
};

/** Tries the address, the key, the model and its JSON with one small request, which holds nothing of any post. */
export async function testConnection(
  options: ServerOptions & { name: string },
): Promise<{ ok: boolean; message: string }> {
  if (options.name.trim() === '') return { ok: false, message: 'Choose a model first.' };
  try {
    await new Chat({ ...options, cache: NO_CACHE, onUsage: () => undefined }).ask(TEST, 'Are you there?');
    return { ok: true, message: `Connected: ${options.name} answered.` };
  } catch (error) {
    if (!(error instanceof ModelFault)) throw error;
    return { ok: false, message: `The test of ${options.name} failed: ${error.message}.` };
  }
}
