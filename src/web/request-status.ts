import { lookup } from 'node:dns';
import { request as http } from 'node:http';
import { request as https } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';

export class RefusedAddress extends Error {}

export interface Answer {
  status: number;
  location: string | undefined;
}

/** The socket connects to the very addresses that were vetted, so a name cannot change its answer in between. */
function vettedLookup(refuses: (address: string) => boolean): LookupFunction {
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

/** One request. It follows no redirect, reads no body, and sends no password that the address holds. */
export function requestStatus(
  url: URL,
  options: { method: 'HEAD' | 'GET'; refuses: (address: string) => boolean; signal: AbortSignal },
): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const hostname = url.hostname.replace(/^\[|\]$/g, '');
    if (isIP(hostname) && options.refuses(hostname)) throw new RefusedAddress();
    const request = (url.protocol === 'https:' ? https : http)({
      hostname,
      port: url.port,
      path: url.pathname + url.search,
      method: options.method,
      headers: { 'user-agent': 'Mozilla/5.0 (compatible; Stet link check)', accept: '*/*' },
      agent: false,
      lookup: vettedLookup(options.refuses),
      signal: options.signal,
    });
    request.on('error', reject);
    request.on('close', () => reject(new Error('The server hung up.')));
    request.on('response', (response) => {
      resolve({ status: response.statusCode ?? 0, location: response.headers.location });
      response.destroy();
    });
    request.end();
  });
}
