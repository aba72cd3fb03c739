import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Advice, IndexState, SearchResult } from '../document/archive.ts';
import { messageOf } from '../document/stet-error.ts';
import { counted } from '../document/words/counted.ts';
import type { Embed } from '../language/embedder.ts';
import { codeOf } from '../store/faults.ts';
import { hashOf } from '../store/hash.ts';
import { advise, type Draft } from './advise.ts';
import { INDEX_FORMAT, IndexFile } from './index-file.ts';
import { readForMeaning, refresh, type Blog } from './refresh.ts';
import { keywordsOf, search } from './search.ts';

export interface SearchRequest {
  query: string;
  limit: number;
  /** How many seconds the model may take over new passages before the answer is given. */
  wait: number;
}

interface Open {
  index: IndexFile;
  refreshing?: Promise<string[]>;
  reading?: Promise<void>;
}

const BY_KEYWORDS = 'The search went by keywords alone';

/** The index of each blog that is asked about. The model reads new passages between requests. */
export class Indexes {
  private readonly home: string;
  /** Gives `null` while the model is not set up. */
  private readonly openEmbedder: () => Promise<Embed | null>;
  private readonly open = new Map<string, Open>();
  private readonly closing = new AbortController();
  private readonly requests = new Set<Promise<unknown>>();
  private embedder: Promise<Embed | null> | undefined;
  private fault: string | undefined;

  constructor(home: string, openEmbedder: () => Promise<Embed | null>) {
    this.home = home;
    this.openEmbedder = openEmbedder;
  }

  search(blog: Blog, { query, limit, wait }: SearchRequest): Promise<SearchResult> {
    return this.using(blog, wait, async (index, embed) => {
      const [vector] = (await embed?.([query])) ?? [];
      return { results: search(index, { words: keywordsOf(query), vector }, limit) };
    });
  }

  advise(blog: Blog, draft: Draft): Promise<Advice> {
    return this.using(blog, 1, (index, embed) => advise(index, embed, draft));
  }

  /** Waits for the model, since to end a thread in the middle of native code ends the process. */
  async close(): Promise<void> {
    this.closing.abort();
    await Promise.allSettled(this.requests);
    for (const { index, reading } of this.open.values()) {
      await reading;
      index.close();
    }
  }

  private async embed(): Promise<Embed | null> {
    const embed = await (this.embedder ??= this.openEmbedder()).catch((error: unknown) => {
      this.fault = messageOf(error);
      return null;
    });
    // It may be set up by the next request.
    if (!embed) this.embedder = undefined;
    return embed;
  }

  /** A damaged index is made anew. */
  private using<T>(
    blog: Blog,
    wait: number,
    work: (index: IndexFile, embed: Embed | null) => Promise<T>,
  ): Promise<T & IndexState> {
    const file = join(
      this.home,
      'archives',
      `${hashOf(JSON.stringify([blog.folder, blog.isFlat]))}-${INDEX_FORMAT}.db`,
    );
    const attempt = async (): Promise<T & IndexState> => {
      const embed = await this.embed();
      if (!existsSync(file)) this.discard(file);
      const open = this.open.get(file) ?? { index: new IndexFile(file) };
      this.open.set(file, open);
      const notes = await this.update(open, blog, embed, wait);
      const unread = embed && !this.fault ? open.index.countUnread() : 0;
      return {
        ...(await work(open.index, embed)),
        notes: [...this.notesOn(embed, unread), ...notes],
        unread,
      };
    };
    const request = attempt().catch((error: unknown) => {
      if (!/^SQLITE_(?:CORRUPT|NOTADB)/.test(codeOf(error))) throw error;
      this.discard(file);
      return attempt();
    });
    this.requests.add(request);
    return request.finally(() => this.requests.delete(request));
  }

  private async update(open: Open, blog: Blog, embed: Embed | null, wait: number): Promise<string[]> {
    const { signal } = this.closing;
    const notes = await (open.refreshing ??= refresh(open.index, blog, signal).finally(
      () => delete open.refreshing,
    ));
    if (!embed) return notes;
    this.fault = undefined;
    open.reading ??= readForMeaning(open.index, embed, signal)
      .catch((error: unknown) => void (this.fault = messageOf(error)))
      .finally(() => delete open.reading);
    await Promise.race([open.reading, sleep(wait * 1000, undefined, { ref: false })]);
    return notes;
  }

  private notesOn(embed: Embed | null, unread: number): string[] {
    if (this.fault)
      return [`${embed ? 'Some passages were searched by keywords alone' : BY_KEYWORDS}: ${this.fault}`];
    if (!embed) return [`${BY_KEYWORDS}. To search by meaning too, set up the local models: “stet set-up”.`];
    return unread > 0
      ? [
          `Stet is still reading the blog: ${counted(unread, 'passage')} can be found only by keywords so far.`,
        ]
      : [];
  }

  private discard(file: string): void {
    this.open.get(file)?.index.close();
    this.open.delete(file);
    for (const suffix of ['', '-wal', '-shm']) rmSync(file + suffix, { force: true });
  }
}
