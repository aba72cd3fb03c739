import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { connectionsVia } from './network.ts';
import { hostOf, proxyFor } from './proxy.ts';

export class RefusedAddress extends Error {}

export interface Answer {
  status: number;
  location: string | undefined;
}

type Refuses = (address: string) => boolean;

/** Some sites answer 404 to a client that does not ask for a page as a browser does. */
const HEADERS = {
  'user-agent': 'Mozilla/5.0 (compatible; Stet link check)',
  accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,*/*;q=0.8',
  'accept-language': 'en,*;q=0.5',
  'accept-encoding': 'gzip, deflate, br',
};

/** The socket connects to the very addresses that were vetted, so a name cannot change its answer in between. */
function vettedLookup(refuses: Refuses): LookupFunction {
  return (hostname, options, done) => {
    lookup(hostname, { ...options, all: true }, (error, addresses) => {
      const first = addresses?.[0];
      if (error || !first) done(error ?? new Error('no address'), '');
      else if (addresses.some(({ address }) => refuses(address))) done(new RefusedAddress(), '');
      else if (options.all) done(null, addresses);
      else done(null, first.address, first.family);
    });
  };
}

/** A proxy finds the host by itself. A name that only the proxy knows is left to the proxy's own rules. */
function vetForProxy(hostname: string, refuses: Refuses): Promise<void> {
  return new Promise((resolve, reject) =>
    vettedLookup(refuses)(hostname, {}, (error) =>
      error instanceof RefusedAddress ? reject(error) : resolve(),
    ),
  );
}

/** A header comes as one character for each byte. Like a browser, this passes on the bytes as they came. */
function escapeBytes(header: string): string {
  return header.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** One request. It follows no redirect, reads no body, and sends no password that the address holds. */
export async function requestStatus(
  url: URL,
  { method, refuses, signal }: { method: 'HEAD' | 'GET'; refuses: Refuses | null; signal: AbortSignal },
): Promise<Answer> {
  if (isIP(hostOf(url)) && refuses?.(hostOf(url))) throw new RefusedAddress();
  const proxy = await proxyFor(url);
  if (proxy !== null && refuses) await vetForProxy(hostOf(url), refuses);
  const connections = await connectionsVia(proxy, refuses ? vettedLookup(refuses) : undefined);
  // A request that is still connecting does not heed its signal.
  const hangUp = (): void => void connections.destroy(signal.reason as Error).catch(() => undefined);
  signal.addEventListener('abort', hangUp);
  try {
    const { statusCode, headers, body } = await connections.request({
      origin: url.origin,
      path: url.pathname + url.search,
      method,
      headers: HEADERS,
      signal,
    });
    body.on('error', () => undefined).destroy();
    const [location] = [headers.location].flat();
    return { status: statusCode, location: location && escapeBytes(location) };
  } finally {
    signal.removeEventListener('abort', hangUp);
    hangUp();
  }
}
