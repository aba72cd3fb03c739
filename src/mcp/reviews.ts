/** An agent's side of a review. It can ask, look and propose; every decision stays with the reviewer. */
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Finding } from '../document/finding.ts';
import { lineStarts, positionAt } from '../document/lines.ts';
import { StetError } from '../document/stet-error.ts';
import type { ReviewOptions, ReviewService, ThreadView } from '../service/contract.ts';
import { isWithin } from '../service/proofreader.ts';

/** All of the service that an agent's tools can reach. */
export type AgentService = Pick<
  ReviewService,
  'open' | 'openContent' | 'proceed' | 'thread' | 'editDraft' | 'comment' | 'reply' | 'searchArchive'
>;

export interface ReviewRequest {
  path?: string;
  text?: string;
  name?: string;
  thread?: string;
  note?: string;
  replies?: { comment: string; text: string }[];
}

/** Ends an agent's name wherever the reviewer sees it, so that none can pass for a person. */
const AGENT = ' (agent)';

/** A relative path starts from the first folder. One that is outside gets the same answer whether or not it exists. */
export function pathWithin(folders: string[], path: string): string {
  const whole = resolve(folders[0] ?? '', path);
  if (isWithin(folders, whole)) return whole;
  throw new StetError(`${path} is outside the folders that Stet was given: ${folders.join(', ')}.`);
}

export function briefFinding({
  rule,
  message,
  line,
  column,
  original,
  replacement,
  alternatives,
}: Finding): object {
  return { rule, message, line, column, original, replacement, alternatives };
}

function reportOf(view: ThreadView): object {
  const starts = lineStarts(view.original);
  const states = {
    paused: 'waiting',
    running: 'checking',
    stopped: 'waiting',
    failed: 'failed',
    saved: 'approved',
  };
  return {
    thread: view.thread,
    path: view.path,
    state: states[view.status],
    ...(view.error ? { error: view.error } : {}),
    draft: view.draft,
    decisions: view.findings.map((finding) => ({
      ...briefFinding(finding),
      status: finding.status,
      by: finding.source === 'you' ? 'the reviewer' : (finding.author ?? 'Stet'),
    })),
    comments: view.comments.map(({ id, start, quote, author, text, replies, resolved }) => ({
      id,
      line: positionAt(starts, start).line,
      quote,
      author,
      text,
      replies,
      resolved,
    })),
    notes: view.notes,
  };
}

export class Reviews {
  private readonly service: AgentService;
  private readonly folders: string[];
  private readonly options: ReviewOptions;

  constructor(service: AgentService, folders: string[], options: ReviewOptions) {
    this.service = service;
    this.folders = folders;
    this.options = options;
  }

  async get(thread: string): Promise<object> {
    return reportOf(await this.reach(thread));
  }

  async request(request: ReviewRequest, client: string): Promise<object> {
    const { service } = this;
    const author = client.slice(0, 60) + AGENT;
    const thread = request.thread ?? (await this.open(request));
    if (request.thread !== undefined) await this.answer(await this.reach(thread), request, author);
    const note = request.note ?? (request.thread === undefined ? 'Please review this post.' : undefined);
    if (note !== undefined) await service.comment({ thread, text: note, author });
    return reportOf(await service.thread({ thread }));
  }

  private async open({ path, text, name = 'post.md', replies }: ReviewRequest): Promise<string> {
    const { service, options } = this;
    if ((path === undefined) === (text === undefined) || replies)
      throw new StetError('Give either “path” or “text” to start a review, or “thread” to answer in one.');
    const opened =
      path === undefined
        ? {
            threads: [
              await service.openContent({
                name,
                base64: Buffer.from(text ?? '').toString('base64'),
                options,
              }),
            ],
            errors: [],
          }
        : await service.open({ paths: [await this.postAt(path)], options });
    const thread = opened.threads[0]?.thread;
    if (!thread) throw new StetError(opened.errors[0]?.message ?? `${path} is not a post.`);
    await service.proceed({ thread });
    return thread;
  }

  /** A folder would open a thread for each of its posts. */
  private async postAt(path: string): Promise<string> {
    const whole = pathWithin(this.folders, path);
    if ((await stat(whole).catch(() => null))?.isDirectory())
      throw new StetError(`${path} is a folder: give one post.`);
    return whole;
  }

  private async answer(
    view: ThreadView,
    { path, text, replies = [] }: ReviewRequest,
    author: string,
  ): Promise<void> {
    const { thread } = view;
    if (path !== undefined)
      throw new StetError('With “thread”, give the new draft as “text”, and no “path”.');
    const unknown = replies.find(({ comment }) => !view.comments.some(({ id }) => id === comment));
    if (unknown) throw new StetError(`This review has no comment “${unknown.comment}”.`);
    if (text !== undefined && view.status === 'saved')
      throw new StetError('This review is approved and closed. Request a new one.');
    if (text !== undefined) await this.service.editDraft({ thread, from: view.draft, to: text, author });
    for (const reply of replies)
      await this.service.reply({ thread, id: reply.comment, text: reply.text, author });
  }

  /** A post under the folders, or text that an agent sent. Any other thread is the reviewer's own business. */
  private async reach(thread: string): Promise<ThreadView> {
    const view = await this.service.thread({ thread }).catch((error: unknown) => {
      if (!(error instanceof StetError) || !error.message.startsWith('There is no thread')) throw error;
      return null;
    });
    const isOurs = view?.path
      ? isWithin(this.folders, view.path)
      : view?.comments.some(({ author }) => author.endsWith(AGENT));
    if (!view || !isOurs) throw new StetError(`There is no review “${thread}” under these folders.`);
    return view;
  }
}
