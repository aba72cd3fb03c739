/** The one way out to the network: through the user's proxy, and trusting the system's certificates. */
import type { LookupFunction } from 'node:net';
import { createSecureContext, getCACertificates, type SecureContext } from 'node:tls';
import type { Dispatcher } from 'undici';
import { proxyFor } from './proxy.ts';

let trusted: SecureContext | undefined;

/** Node's own roots and the system's, where a company puts the one that its proxy signs with. */
function trustedRoots(): SecureContext {
  return (trusted ??= createSecureContext({
    ca: [...new Set([...getCACertificates('default'), ...getCACertificates('system')])],
  }));
}

/** It has no deadline for an answer: that is the caller's signal. `lookup` finds hosts that are called directly. */
export async function connectionsVia(proxy: string | null, lookup?: LookupFunction): Promise<Dispatcher> {
  const { Agent, ProxyAgent } = await import('undici');
  const tls = { secureContext: trustedRoots() };
  // Some sites send far more than the usual limit of 16 KB in cookies and policies.
  const limits = { headersTimeout: 0, bodyTimeout: 0, maxHeaderSize: 1 << 20, allowH2: false };
  if (proxy === null) return new Agent({ ...limits, connect: { ...tls, lookup } });
  if (!URL.canParse(proxy)) throw new Error('the proxy’s address is not valid');
  return new ProxyAgent({ ...limits, uri: proxy, requestTls: tls, proxyTls: tls });
}

const pools = new Map<string | null, Promise<Dispatcher>>();

/** `fetch`, for an address given as a string or a URL. */
export const webFetch: typeof fetch = async (address, init) => {
  const undici = await import('undici');
  const url = new URL(address as string | URL);
  const proxy = await proxyFor(url);
  if (!pools.has(proxy)) pools.set(proxy, connectionsVia(proxy));
  const options = { ...init, dispatcher: await pools.get(proxy) } as Parameters<typeof undici.fetch>[1];
  return (await undici.fetch(url, options)) as unknown as Response;
};
