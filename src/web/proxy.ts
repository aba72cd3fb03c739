/** Which proxy, if any, an address is reached through. */
import ipaddr from 'ipaddr.js';

/** Answers as a PAC script does, such as `PROXY cache:3128; DIRECT`. */
export type SystemProxy = (url: string) => Promise<string>;

const PAC_SCHEMES: Record<string, string> = { PROXY: 'http', HTTPS: 'https', SOCKS5: 'socks5' };

let systemProxy: SystemProxy | undefined;

/** Only Electron can read the system's settings. They count where the environment names no proxy. */
export function useSystemProxy(resolve: SystemProxy | undefined): void {
  systemProxy = resolve;
}

export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

export function isLoopback(url: URL): boolean {
  const host = hostOf(url);
  return ipaddr.isValid(host)
    ? ipaddr.process(host).range() === 'loopback'
    : /(^|\.)localhost\.?$/.test(host);
}

function variable(name: string): string {
  return (process.env[name] || process.env[name.toUpperCase()] || '').trim();
}

/** An entry of `NO_PROXY` is `*`, a range of addresses, or a name with its subdomains and perhaps a port. */
function covers(entry: string, url: URL): boolean {
  const host = hostOf(url);
  if (entry === '*' || entry === host) return true;
  if (ipaddr.isValidCIDR(entry)) {
    const range = ipaddr.parseCIDR(entry);
    const address = ipaddr.isValid(host) ? ipaddr.parse(host) : null;
    return address?.kind() === range[0].kind() && address.match(range);
  }
  const [, name = '', port] = /^\*?\.?(.*?)(?::(\d+))?$/.exec(entry) ?? [];
  if (port && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return false;
  return name !== '' && `.${url.hostname}`.endsWith(`.${name}`);
}

/** `null` is a direct connection. What is meant for this machine, such as a post for a local model, stays on it. */
export async function proxyFor(url: URL): Promise<string | null> {
  const exempt = variable('no_proxy')
    .toLowerCase()
    .split(/[\s,]+/);
  if (isLoopback(url) || exempt.some((entry) => covers(entry, url))) return null;
  const named = variable(`${url.protocol.slice(0, -1)}_proxy`) || variable('all_proxy');
  if (named) return named.includes('://') ? named.replace(/^socks5h:/, 'socks5:') : `http://${named}`;
  const [kind = '', address] = (await systemProxy?.(url.href))?.trim().split(/[\s;]+/) ?? [];
  const scheme = PAC_SCHEMES[kind];
  return scheme && address ? `${scheme}://${address}` : null;
}
