/** One pull request, through GitHub's REST API. Every fault is a sentence for the reviewer. */
import { Octokit } from '@octokit/core';
import { paginateRest } from '@octokit/plugin-paginate-rest';
import { throttling } from '@octokit/plugin-throttling';
import {
  hunksOf,
  type Lines,
  type PostedComment,
  type ReplyRequest,
  type ReviewRequest,
} from '../../document/pull-request.ts';
import { messageOf, StetError } from '../../document/stet-error.ts';
import { webFetch } from '../network.ts';
import type { PullAddress } from './address.ts';

export interface ChangedFile {
  path: string;
  blob: string;
  /** None where the diff is too large for GitHub to show. A new file needs none: all of it is there. */
  hunks: Lines[] | undefined;
}

const Client = Octokit.plugin(paginateRest, throttling);
const PULL = '/repos/{owner}/{repo}/pulls/{pull_number}';
const REQUEST_MS = 60_000;
const LONGEST_WAIT_SECONDS = 60;

interface Failure {
  status?: number;
  response?: { headers: Record<string, string | undefined>; data?: { message?: string; errors?: unknown[] } };
}

function explain(error: unknown, { host }: PullAddress, hasToken: boolean): StetError {
  const { status, response } = error as Failure;
  if (!response) return new StetError(`${host} could not be reached (${messageOf(error)}).`);
  const details = (response.data?.errors ?? []).map((each) =>
    typeof each === 'string' ? each : JSON.stringify(each),
  );
  const said = [response.data?.message ?? [], details].flat().join(': ').slice(0, 300);
  const token = hasToken
    ? 'Check that the token may read and review it.'
    : 'If it is private, Stet needs a token.';
  if (status === 401) return new StetError(`${host} ${hasToken ? 'refused the token' : 'needs a token'}.`);
  if (status === 404) return new StetError(`${host} has no such pull request. ${token}`);
  if (status === 429 || /rate limit/i.test(said)) {
    const { 'retry-after': after, 'x-ratelimit-reset': reset } = response.headers;
    const minutes = Math.ceil(Number(after ?? Number(reset) - Date.now() / 1000) / 60);
    return new StetError(
      `${host} is at its rate limit: try again in ${minutes > 1 ? `${minutes} minutes` : 'a minute'}.`,
    );
  }
  return new StetError(`${host} answered ${status}${said && `: ${said.replace(/\.$/, '')}`}.`);
}

export class PullRequest {
  readonly address: PullAddress;
  readonly hasToken: boolean;
  private readonly octokit: InstanceType<typeof Client>;

  constructor(address: PullAddress, token: string | undefined) {
    const isWorthWaiting = (seconds: number, _request: unknown, _client: unknown, retries: number): boolean =>
      seconds <= LONGEST_WAIT_SECONDS && retries < 2;
    // The address of each next page comes from the server, and the token must not follow it elsewhere.
    const fetch: typeof webFetch = (url, init) =>
      new URL(String(url)).origin === new URL(address.api).origin
        ? webFetch(url, { ...init, signal: AbortSignal.timeout(REQUEST_MS) })
        : Promise.reject(new Error('it pointed to another server'));
    const quiet = (): void => undefined;
    this.address = address;
    this.hasToken = token !== undefined;
    this.octokit = new Client({
      auth: token,
      baseUrl: address.api,
      userAgent: 'Stet',
      request: { fetch },
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
      throttle: { onRateLimit: isWorthWaiting, onSecondaryRateLimit: isWorthWaiting },
    });
  }

  private ask<T>(request: Promise<T>): Promise<T> {
    return request.catch((error: unknown) => Promise.reject(explain(error, this.address, this.hasToken)));
  }

  async state(): Promise<{ title: string; head: string }> {
    const { data } = await this.ask(this.octokit.request(`GET ${PULL}`, this.address.route));
    if (typeof data.head?.sha !== 'string')
      throw new StetError(`${this.address.host} does not answer as GitHub does.`);
    return { title: data.title, head: data.head.sha };
  }

  async files(): Promise<ChangedFile[]> {
    const files = await this.ask(
      this.octokit.paginate(`GET ${PULL}/files`, { ...this.address.route, per_page: 100 }),
    );
    return files.flatMap(({ filename: path, sha: blob, status, patch }) =>
      status === 'removed' || !blob
        ? []
        : [{ path, blob, hunks: status === 'added' && !patch ? undefined : hunksOf(patch ?? '') }],
    );
  }

  async bytesOf({ blob }: ChangedFile): Promise<Uint8Array> {
    const { owner, repo } = this.address.route;
    const { data } = await this.ask(
      this.octokit.request('GET /repos/{owner}/{repo}/git/blobs/{file_sha}', { owner, repo, file_sha: blob }),
    );
    return Buffer.from(data.content, 'base64');
  }

  /** Oldest first. */
  async comments(): Promise<PostedComment[]> {
    const comments = await this.ask(
      this.octokit.paginate(`GET ${PULL}/comments`, { ...this.address.route, per_page: 100 }),
    );
    return comments
      .map(({ id, in_reply_to_id, path, line, start_line, side, subject_type, user, body, created_at }) => ({
        id: Number(id),
        parent: in_reply_to_id ?? null,
        path,
        lines:
          line && side !== 'LEFT' && subject_type !== 'file'
            ? { first: Math.min(start_line ?? line, line), last: line }
            : null,
        author: user?.login ?? 'ghost',
        body,
        at: created_at,
      }))
      .sort((a, b) => a.id - b.id);
  }

  /** The text of each review that has been submitted. */
  async reviews(): Promise<string[]> {
    const reviews = await this.ask(
      this.octokit.paginate(`GET ${PULL}/reviews`, { ...this.address.route, per_page: 100 }),
    );
    return reviews.filter(({ state }) => state !== 'PENDING').map(({ body }) => body);
  }

  /** Neither of these is tried again after a fault that leaves it unknown whether GitHub took it. */
  async review(request: ReviewRequest): Promise<void> {
    await this.ask(this.octokit.request(`POST ${PULL}/reviews`, { ...this.address.route, ...request }));
  }

  async reply(request: ReplyRequest): Promise<void> {
    await this.ask(
      this.octokit.request(`POST ${PULL}/comments/{comment_id}/replies`, {
        ...this.address.route,
        ...request,
      }),
    );
  }
}
