import type { Cache } from '../document/cache.ts';
import type { CheckResult, Flag, Range } from '../document/finding.ts';
import { HostQueue } from './host-queue.ts';
import { isPrivateAddress } from './private-address.ts';
import { type Answer, RefusedAddress, requestStatus } from './request-status.ts';

const MAX_LINKS = 500;
const MAX_REDIRECTS = 8;
const REQUEST_TIME = 10_000;
const WHOLE_TIME = 180_000;
const HOUR = 3_600_000;
const KEPT_FOR = { alive: 24 * HOUR, dead: HOUR };

/** Shared by all posts, so that a folder of them is as polite as one. */
const queue = new HostQueue(200);

export interface LinkOptions {
  cache: Cache;
  allowPrivate: boolean;
  signal: AbortSignal;
  /** Milliseconds to wait for each answer. */
  timeout?: number;
  /** Which addresses count as private. */
  isPrivate?: (address: string) => boolean;
}

type Verdict =
  | { state: 'alive' }
  | { state: 'dead'; status: number }
  | { state: 'unverified'; why: string; unreachable?: boolean };

interface Run extends LinkOptions {
  /** Hosts that asked to be left alone. */
  busy: Set<string>;
}

function ask(url: URL, method: 'HEAD' | 'GET', run: Run): Promise<Answer> {
  const refuses = run.allowPrivate ? null : (run.isPrivate ?? isPrivateAddress);
  return queue.run(url.host, run.signal, async () => {
    if (run.busy.has(url.host)) return { status: 429, location: undefined };
    const signal = AbortSignal.any([run.signal, AbortSignal.timeout(run.timeout ?? REQUEST_TIME)]);
    const answer = await requestStatus(url, { method, refuses, signal });
    if (answer.status === 429) run.busy.add(url.host);
    return answer;
  });
}

async function follow(address: string, method: 'HEAD' | 'GET', run: Run): Promise<Verdict> {
  let url = new URL(address);
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    if (!/^https?:$/.test(url.protocol)) return { state: 'unverified', why: 'it leads away from the web' };
    const { status, location } = await ask(url, method, run);
    if (status === 404 || status === 410) return { state: 'dead', status };
    if (status >= 200 && status < 300) return { state: 'alive' };
    if (status >= 400 || !location) return { state: 'unverified', why: `the server answered ${status}` };
    url = new URL(location, url);
  }
  return { state: 'unverified', why: 'it redirects too many times' };
}

function explain(error: unknown, run: Run): Verdict {
  if (error instanceof RefusedAddress)
    return {
      state: 'unverified',
      why: 'it leads to a private address, which Stet calls only if you allow that',
    };
  if (run.signal.aborted) return { state: 'unverified', why: 'the time for checking links ran out' };
  const { name, code: given } = error as NodeJS.ErrnoException;
  const code = String(given);
  if (/Timeout/.test(name)) return { state: 'unverified', why: 'the server did not answer in time' };
  if (code === 'ERR_INVALID_URL') return { state: 'unverified', why: 'the address is not valid' };
  if (/CERT|TLS|SSL|SIGNATURE/.test(code))
    return { state: 'unverified', why: 'its certificate is not valid' };
  const unreachable = /^(?:ENOTFOUND|EAI_AGAIN|ENETUNREACH|EHOSTUNREACH)$/.test(code);
  return {
    state: 'unverified',
    why: unreachable ? 'its host was not found' : 'the connection failed',
    unreachable,
  };
}

async function verdictOn(address: string, run: Run): Promise<Verdict> {
  const key = `web-link-2:${run.allowPrivate}:${address}`;
  const kept = run.cache.get<{ verdict: Verdict; until: number }>(key);
  if (kept && kept.until > Date.now()) return kept.verdict;
  const by = (method: 'HEAD' | 'GET'): Promise<Verdict> =>
    follow(address, method, run).catch((error: unknown) => explain(error, run));
  let verdict = await by('HEAD');
  // Many servers answer HEAD wrongly: it can clear a link, and only a GET of the link itself can fault it.
  if (verdict.state !== 'alive') verdict = await by('GET');
  if (verdict.state !== 'unverified')
    run.cache.set(key, { verdict, until: Date.now() + KEPT_FOR[verdict.state] });
  return verdict;
}

function withoutFragment(url: string): string {
  return url.replace(/#.*/s, '');
}

/** Dead links are queries. Links that could not be verified are notes. Rejects if the signal aborts. */
export async function checkWebLinks(
  links: readonly (Range & { url: string })[],
  options: LinkOptions,
): Promise<CheckResult> {
  const addresses = [...new Set(links.map(({ url }) => withoutFragment(url)))];
  const signal = AbortSignal.any([options.signal, AbortSignal.timeout(WHOLE_TIME)]);
  const run: Run = { ...options, signal, busy: new Set() };
  const verdicts = new Map(
    await Promise.all(
      addresses.slice(0, MAX_LINKS).map(async (address) => [address, await verdictOn(address, run)] as const),
    ),
  );
  options.signal.throwIfAborted();

  const all = [...verdicts.values()];
  if (all.length > 2 && all.every((verdict) => verdict.state === 'unverified' && verdict.unreachable))
    return { flags: [], notes: [], failures: ['Web links were not checked: no host could be reached.'] };

  const flags = links.flatMap(({ start, end, url }): Flag[] => {
    const verdict = verdicts.get(withoutFragment(url));
    if (verdict?.state !== 'dead') return [];
    const message = `This link is dead: the server answers ${verdict.status}. Find the page's new address, or take the link out.`;
    return [{ category: 'link', rule: 'link/dead', message, start, end, replacement: null }];
  });
  const notes = [...verdicts].flatMap(([address, verdict]) =>
    verdict.state === 'unverified' ? [`Could not verify ${address}: ${verdict.why}.`] : [],
  );
  if (addresses.length > MAX_LINKS)
    notes.push(`Only the first ${MAX_LINKS} of ${addresses.length} web links were checked.`);
  return { flags, notes };
}
