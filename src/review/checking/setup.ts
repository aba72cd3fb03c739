import type { ToRead } from '../../checks/prose/index.ts';
import type { Cache } from '../../document/cache.ts';
import { detectFlavour } from '../../document/detect-flavour.ts';
import type { CheckResult } from '../../document/finding.ts';
import type { HouseStyle } from '../../document/house-style.ts';
import { messageOf } from '../../document/stet-error.ts';
import type { Model } from '../../model/index.ts';
import { loadHouseStyle } from '../../store/house-style.ts';
import { findSite } from '../../store/site.ts';
import { webFetch } from '../../web/network.ts';
import type { ReviewOptions } from '../../document/thread.ts';
import type { Checkers } from './checkers.ts';
import type { Subject } from './jobs.ts';

/** What the reviewer has silenced for every post. */
export type OwnStyle = Pick<HouseStyle, 'words' | 'never'>;

/** What the checks of one post work with. The graph and `stet check` both make one. */
export interface Setup {
  checkers: Checkers;
  /** The app's checkers outlive a check, and a command's do not. */
  isInApp: boolean;
  options: ReviewOptions;
  cache: Cache;
  /** The checks that were asked for so far, by their keys, so that one can be begun before it is needed. */
  asked: Map<string, Promise<CheckResult>>;
  /** Real paths of the only folders that a check may read from. */
  within?: string[];
  signal: AbortSignal;
  key(): Promise<string | null>;
  onUsage(use: { input: number; output: number }): void;
  notice(message: string): void;
  /** In the app, takes the sentences that the close read has yet to read. */
  readLater?(unread: ToRead[]): void;
  /** In a command, is told what share of those the close read has now read. */
  onRead?(share: number): void;
}

/** The subject, and what there is to say of its house style. */
export function subjectOf(
  post: { path: string | null; name: string; text: string },
  options: ReviewOptions,
  own: OwnStyle,
): { subject: Subject; remarks: CheckResult } {
  const site = findSite(post.path);
  const { style, notes, failures } = loadHouseStyle(post.path);
  const subject: Subject = {
    text: post.text,
    site,
    flavour: options.flavour ?? style.flavour ?? detectFlavour(post.name, post.text, site),
    flavourChosen: (options.flavour ?? style.flavour) !== undefined,
    style: {
      ...style,
      dialect: options.dialect ?? style.dialect,
      words: [...style.words, ...own.words],
      never: [...style.never, ...own.never],
    },
  };
  return { subject, remarks: { flags: [], notes, failures } };
}

export async function modelOf({ options, cache, signal, key, onUsage }: Setup): Promise<Model | undefined> {
  if (!options.model) return undefined;
  const { createModel } = await import('../../model/index.ts');
  return createModel({
    name: options.model,
    baseUrl: options.baseUrl,
    fetch: webFetch,
    key: await key(),
    cache,
    signal,
    onUsage,
  });
}

/** Settles with the work, or rejects as soon as the run is stopped. */
export function untilStopped<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal.reason);
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}

export function cached<T extends CheckResult>(
  { cache, asked, checkers, signal }: Setup,
  key: unknown[],
  check: () => Promise<T>,
  isFresh: (result: T) => boolean = () => true,
): Promise<T> {
  const name = JSON.stringify([checkers.stamp, key]);
  const answer = async (): Promise<T> => {
    const known = cache.get<T>(name);
    if (known && isFresh(known)) return known;
    const result = await untilStopped(check(), signal);
    if (!result.failures?.length) cache.set(name, result);
    return result;
  };
  if (!asked.has(name)) asked.set(name, answer());
  return asked.get(name) as Promise<T>;
}

/** A check that broke is a failure beside the other checks' findings, and never the end of the review. */
export async function orFailure<T extends CheckResult>(
  setup: Setup,
  what: string,
  check: () => Promise<T>,
): Promise<CheckResult & Partial<T>> {
  try {
    return await check();
  } catch (error) {
    setup.signal.throwIfAborted();
    const failed: CheckResult = {
      flags: [],
      notes: [],
      failures: [`${what}: ${messageOf(error).replace(/\.$/, '')}.`],
    };
    return failed as CheckResult & Partial<T>;
  }
}
