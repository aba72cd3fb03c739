import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import pLimit from 'p-limit';
import { type Cache, NO_CACHE } from '../document/cache.ts';
import { groupAlike } from '../document/cards.ts';
import { applyEdits } from '../document/edits.ts';
import { encode } from '../document/encoding.ts';
import { combineResults, isFix } from '../document/finding.ts';
import { identifier } from '../document/identify.ts';
import { inReadingOrder, settle } from '../document/merge.ts';
import { messageOf } from '../document/stet-error.ts';
import type { ReviewOptions } from '../document/thread.ts';
import { DiskCache } from '../store/disk-cache.ts';
import { findPosts } from '../store/find-posts.ts';
import { hashOf } from '../store/hash.ts';
import { dataFolder } from '../store/home.ts';
import { type PostFile, readPost, sizeOfPost } from '../store/read-post.ts';
import { Store, storeFile } from '../store/store.ts';
import { writePost } from '../store/write-post.ts';
import { Checkers } from '../review/checking/checkers.ts';
import { checkCode } from '../review/checking/code-check.ts';
import { checkPage } from '../review/checking/page-check.ts';
import { type OwnStyle, type Setup, subjectOf } from '../review/checking/setup.ts';
import { checkText } from '../review/checking/text-check.ts';
import type { BatchRequest, CheckedFile } from './host.ts';
import { environmentKey } from '../review/model-key.ts';
import { onceEach } from './hosts/notices.ts';
import { ownStyleIn } from '../review/settings.ts';

/** Enough to keep both workers busy, and few enough for each to still hold a post's tree at its next step. */
const POSTS_AT_ONCE = 3;

/** A check starts no thread, so it makes no store, and a damaged one costs it only the reviewer's dictionary. */
export function readOwnStyle(home: string): { own: OwnStyle; notes: string[] } {
  const own: OwnStyle = { words: [], never: [] };
  if (!existsSync(storeFile(home))) return { own, notes: [] };
  try {
    const store = new Store(home);
    try {
      return { own: ownStyleIn(store), notes: [] };
    } finally {
      store.db.close();
    }
  } catch (error) {
    return { own, notes: [`Your own dictionary was not used. ${messageOf(error)}`] };
  }
}

/** What a command's checks work with. */
export function setupOf(
  checkers: Checkers,
  options: ReviewOptions,
  cache: Cache,
  signal: AbortSignal,
  notice: Setup['notice'],
): Setup {
  const key = async (): Promise<string | null> => environmentKey();
  return {
    checkers,
    isInApp: false,
    options,
    cache,
    asked: new Map(),
    signal,
    key,
    onUsage: () => undefined,
    notice,
  };
}

export async function checkPost(
  post: { path: string | null; name: string; text: string },
  setup: Setup,
  own: OwnStyle,
): Promise<Omit<CheckedFile, 'path' | 'form'>> {
  const { text } = post;
  const { subject: anywhere, remarks } = subjectOf(post, setup.options, own);
  const subject = { ...anywhere, within: setup.within };
  const [words, code] = await Promise.all([checkText(setup, subject), checkCode(setup, subject)]);
  const merged = settle(text, [...words.flags, ...code.flags]).map(identifier(text));
  const page = await checkPage(setup, subject, merged.filter(isFix));
  const findings = [...new Map([...merged, ...page.flags].map((each) => [each.id, each])).values()].sort(
    inReadingOrder,
  );
  const { notes, failures } = combineResults([remarks, words, code, page]);
  return {
    findings: groupAlike(findings),
    notes: [...failures, ...notes],
    failures,
    text,
    fixed: applyEdits(text, findings.filter(isFix)),
  };
}

async function writeFixes({ path, fixed }: CheckedFile, post: PostFile): Promise<void> {
  if (fixed === undefined || fixed === post.text) return;
  const writer = hashOf(resolve(path)).slice(0, 8);
  await writePost({ path, bytes: encode(fixed, post.form), replaces: [hashOf(post.bytes)], writer });
}

/** The checks of the graph with no thread and no pause. One bad file does not stop the rest. */
export async function checkPosts(request: BatchRequest): Promise<CheckedFile[]> {
  const { options, home = dataFolder(), signal = new AbortController().signal } = request;
  const posts = findPosts(request.paths);
  const { own, notes } = readOwnStyle(home);
  const checkers = new Checkers();
  const cache = new DiskCache(home);
  const notice = onceEach(request.onNotice);
  const sizes = new Map(posts.map(({ path }) => [path, sizeOfPost(path) + 1]));
  const total = sizes.values().reduce((sum, size) => sum + size, 0);
  const shares = new Map<string, number>();
  let [done, bytesDone] = [0, 0];

  function progress(path: string, share: number): void {
    bytesDone += (share - (shares.get(path) ?? 0)) * (sizes.get(path) ?? 0);
    shares.set(path, share);
    request.onProgress?.(done, posts.length, bytesDone / total);
  }

  async function report(path: string): Promise<CheckedFile> {
    let file: CheckedFile = { path, findings: [], notes: [] };
    try {
      signal.throwIfAborted();
      const post = readPost(path);
      const setup = setupOf(
        checkers,
        options,
        options.noCache ? NO_CACHE : cache.for(resolve(path)),
        signal,
        notice,
      );
      setup.onRead = (share) => progress(path, share);
      const checked = await checkPost(
        { path: resolve(path), name: basename(path), text: post.text },
        setup,
        own,
      );
      file = { path, form: post.form, ...checked };
      file.notes.push(...notes);
      if (request.write) await writeFixes(file, post);
      return file;
    } catch (error) {
      signal.throwIfAborted();
      return { path, error: messageOf(error), findings: file.findings, notes: file.notes };
    }
  }

  try {
    return await pLimit(POSTS_AT_ONCE).map(posts, async ({ path, error }) => {
      const file = error === undefined ? await report(path) : { path, error, findings: [], notes: [] };
      done++;
      progress(path, 1);
      return file;
    });
  } finally {
    await checkers.close();
    cache.close();
  }
}
