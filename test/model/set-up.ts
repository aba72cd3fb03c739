import { onTestFinished } from 'vitest';
import type { Cache } from '../../src/document/cache.ts';
import { applyEdits } from '../../src/document/edits.ts';
import { isFix } from '../../src/document/finding.ts';
import type { Flavour } from '../../src/document/flavour.ts';
import { NO_HOUSE_STYLE } from '../../src/document/house-style.ts';
import { parsePost } from '../../src/document/parse.ts';
import { extractProse } from '../../src/document/prose/extract.ts';
import { createModel, type ModelOptions } from '../../src/model/index.ts';
import type { ProseInput } from '../../src/model/read-prose.ts';
import { webFetch } from '../../src/web/network.ts';
import { type Behaviour, startFakeServer } from './fake-server.ts';

export const KEY = 'test-key-0123456789abcdef';

export async function serve(behaviour?: Behaviour) {
  const server = await startFakeServer(behaviour, { key: KEY });
  onTestFinished(() => server.close());
  return server;
}

/** The real client, pointed at a loopback server. Each `read` makes a new one on the same cache, as a new run does. */
export async function setUp(behaviour?: Behaviour, options: Partial<ModelOptions> = {}) {
  const server = await serve(behaviour);
  const stored = new Map<string, string>();
  const cache: Cache = {
    get: (key) => (stored.has(key) ? JSON.parse(stored.get(key)!) : undefined),
    set: (key, value) => void stored.set(key, JSON.stringify(value)),
  };
  const usage: { input: number; output: number }[] = [];
  const model = (more: Partial<ModelOptions> = {}) =>
    createModel({
      baseUrl: server.baseUrl,
      name: 'small-model',
      key: KEY,
      fetch: webFetch,
      cache,
      signal: new AbortController().signal,
      onUsage: (use) => usage.push(use),
      ...options,
      ...more,
    });
  const read = async (text: string, input: Partial<ProseInput> = {}, more: Partial<ModelOptions> = {}) => {
    const flavour: Flavour = input.flavour ?? 'gfm';
    const passages = extractProse(parsePost(text, flavour));
    const result = await model(more).readProse({
      text,
      flavour,
      passages,
      style: NO_HOUSE_STYLE,
      dialect: 'en-GB',
      ...input,
    });
    return { ...result, fixed: applyEdits(text, result.flags.filter(isFix)) };
  };
  return { server, stored, usage, model, read };
}

/** The same under a public name, which is never looked up: every request goes to the loopback server. */
export async function setUpHosted(behaviour?: Behaviour, options: Partial<ModelOptions> = {}) {
  const baseUrl = `https://${crypto.randomUUID()}.example/v1`;
  const set = await setUp(behaviour, {
    ...options,
    baseUrl,
    fetch: (url, init) => webFetch(String(url).replace(baseUrl, set.server.baseUrl), init),
  });
  return set;
}

export function paragraph(index: number): string {
  return `Part ${index} shows that the new parser is faster then the old one, since it reads each block once and keeps what it has "learnt" about the page for the next pass over the same text.`;
}

export const THEN = { quote: 'faster then', replacement: 'faster than' };

/** A post of at least `bytes`, in pieces that all differ. */
export function longPost(
  bytes: number,
  piece = (index: number) => `${paragraph(index)}\n\n`,
  head = '',
): string {
  let post = head;
  for (let index = 1; Buffer.byteLength(post) < bytes; index++) post += piece(index);
  return post;
}
