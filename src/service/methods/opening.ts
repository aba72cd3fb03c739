import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { aboutPost } from '../../document/about.ts';
import { type Candidate, notPosts } from '../../document/not-posts.ts';
import { mayBePost } from '../../document/post-files.ts';
import { messageOf, StetError } from '../../document/stet-error.ts';
import { changedOnBranch } from '../../store/branch-changes.ts';
import { findPosts, type Found } from '../../store/find-posts.ts';
import { hashOf } from '../../store/hash.ts';
import { resourcePath } from '../../store/package-files.ts';
import { isInside, realPath } from '../../store/paths.ts';
import { type PostFile, postOf, readPost } from '../../store/read-post.ts';
import type { Opened, ReviewOptions, ReviewService, ThreadSummary } from '../contract.ts';
import { addThread, type Row } from '../../review/threads/records.ts';
import { STOPPED } from '../../review/threads/runner.ts';
import type { Desk } from './desk.ts';
import { pictures } from './pictures.ts';

type Methods = Pick<
  ReviewService,
  | 'open'
  | 'openContent'
  | 'openSample'
  | 'threads'
  | 'thread'
  | 'changedOnBranch'
  | 'picture'
  | 'rename'
  | 'remove'
>;

/** A copy in the data folder that still holds the sample, so that saving it is as real as any save. */
function sampleCopy(home: string): string {
  const sample = resourcePath('sample/post.md');
  const folder = join(home, 'samples');
  mkdirSync(folder, { recursive: true });
  for (let copy = 1; ; copy++) {
    const path = join(folder, copy === 1 ? 'sample.md' : `sample-${copy}.md`);
    if (!existsSync(path)) writeFileSync(path, readFileSync(sample), { flag: 'wx' });
    if (readFileSync(path).equals(readFileSync(sample))) return path;
  }
}

/** Of what was found in folders, all that is no post. A file that cannot be read is reported when it is opened. */
async function leftOutOf(paths: string[], found: Found[]): Promise<Set<string>> {
  const named = new Set(paths.map((path) => resolve(path)));
  const inFolders = found.filter(({ path, error }) => error === undefined && !named.has(resolve(path)));
  const leftOut = new Set<string>();
  for (const [folder = '', within] of Map.groupBy(inFolders, ({ path }) =>
    paths.find((each) => isInside(resolve(each), resolve(path))),
  )) {
    const files: (Candidate & { given: string })[] = [];
    for (const [index, { path: given }] of within.entries()) {
      if (index % 20 === 19) await breathe();
      const path = relative(folder, given).replaceAll(sep, '/');
      try {
        const text = readPost(given).text.slice(0, 20_000);
        files.push({ given, path, text, date: aboutPost(text, path).date });
      } catch (fault) {
        if (!(fault instanceof StetError)) throw fault;
      }
    }
    for (const { given } of notPosts(files)) leftOut.add(given);
  }
  return leftOut;
}

export function opening(desk: Desk, proceed: ReviewService['proceed']): Methods {
  const { store, views, backlog, runner } = desk;

  function start(
    post: { path: string | null; name: string; file: PostFile },
    options: ReviewOptions,
    isUrgent: boolean,
  ): ThreadSummary {
    const thread = addThread(store, post, options);
    backlog.add(thread, { runCode: options.runCode }, isUrgent);
    desk.announce(thread);
    return views.summary(store.threads.get(thread));
  }

  /** The command line starts a thread each time, as its options may differ from the last. */
  function openThreads(): Row[] {
    return desk.isInApp ? store.threads.all().filter(({ status }) => status !== 'saved') : [];
  }

  function reopen(row: Row): ThreadSummary {
    if (row.pausedAt === 'review' || views.summary(row).status === 'stopped') {
      proceed({ thread: row.id }).catch(() => undefined);
    }
    return views.summary(row);
  }

  async function open({ paths, options = {} }: Parameters<Methods['open']>[0]): Promise<Opened> {
    const all = findPosts(paths);
    const leftOut = await leftOutOf(paths, all);
    const found = all.filter(({ path }) => !leftOut.has(path));
    const known = Map.groupBy(openThreads(), ({ path }) => path && realPath(path));
    const opened: Opened = { threads: [], errors: [], ...(leftOut.size > 0 && { leftOut: [...leftOut] }) };
    for (const [index, { path: given, error }] of found.entries()) {
      if (index % 20 === 19) await breathe();
      try {
        if (error !== undefined) throw new StetError(error);
        const path = resolve(given);
        const [row] = known.get(realPath(path)) ?? [];
        opened.threads.push(
          row
            ? reopen(row)
            : start({ path, name: basename(path), file: readPost(path, given) }, options, found.length === 1),
        );
      } catch (fault) {
        if (!(fault instanceof StetError)) throw fault;
        opened.errors.push({ path: given, message: messageOf(fault) });
      }
    }
    return opened;
  }

  function mentions(row: Row, search: string): boolean {
    const has = (text: string): boolean => text.normalize().toLowerCase().includes(search);
    return has(row.name) || has(row.path ?? '') || has(store.texts.get(row.id, row.post.text));
  }

  return {
    ...pictures(desk),
    open,

    async openContent({ name, base64, options = {} }) {
      if (!mayBePost(name)) throw new StetError(`${name} is not a Markdown post.`);
      const file = postOf(Buffer.from(base64, 'base64'), name);
      const hash = hashOf(file.bytes);
      const row = openThreads().find(
        (each) => each.path === null && each.fileName === name && each.post.hash === hash,
      );
      return row ? reopen(row) : start({ path: null, name, file }, options, false);
    },

    async openSample() {
      const { threads, errors } = await open({ paths: [sampleCopy(desk.home)] });
      if (!threads[0]) throw new StetError(errors[0]?.message ?? 'The sample could not be opened.');
      return threads[0];
    },

    async threads(input) {
      const search = input?.search?.trim().normalize().toLowerCase();
      return store.threads
        .all()
        .filter((row) => !search || mentions(row, search))
        .map((row) => views.summary(row));
    },

    thread: ({ thread }) => views.view(thread),

    async changedOnBranch({ threads }) {
      const asked = new Set(threads);
      const rows = store.threads.all().filter(({ id }) => asked.has(id));
      const changed = await changedOnBranch(rows.flatMap(({ path }) => path ?? []));
      return changed && rows.filter(({ path }) => path !== null && changed.has(path)).map(({ id }) => id);
    },

    async rename({ thread, name }) {
      store.threads.update(thread, { name });
      desk.announce(thread);
    },

    async remove({ thread }) {
      backlog.withdraw(thread);
      await runner.turns.stop(thread, STOPPED);
      await runner.inTurn(thread, async () => {
        const { path } = store.threads.get(thread);
        store.removeThread(thread);
        for (const owner of [thread, path ?? []].flat()) desk.cache.forget(owner);
      });
      store.locks.forget(thread);
      desk.announceRemoval(thread);
    },
  };
}
