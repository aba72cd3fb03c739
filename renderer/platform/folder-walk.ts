/** Finds the posts in what a browser hands over, by the rules that the service follows on disk. */
import ignore, { type Ignore } from 'ignore';
import { aboutPost } from '../../src/document/about.ts';
import { detectFlavour } from '../../src/document/detect-flavour.ts';
import { generatorOfFolder, isConfigName } from '../../src/document/generators/index.ts';
import { notPosts } from '../../src/document/not-posts.ts';
import { isPostName, isSkippedFolder } from '../../src/document/post-files.ts';
import { NO_SITE, type Site } from '../../src/document/site.ts';
import type { LoosePost } from './platform.ts';

export type Entry = LoosePost | { name: string; list(): Promise<Entry[]> };

export function loosePost(file: File): LoosePost {
  return { name: file.name, read: async () => file, handle: null };
}

export function entryOfHandle(handle: FileSystemHandle): Entry {
  const { name } = handle;
  if (handle instanceof FileSystemFileHandle) return { name, read: () => handle.getFile(), handle };
  const folder = handle as FileSystemDirectoryHandle;
  return { name, list: () => Array.fromAsync(folder.values(), entryOfHandle) };
}

/** Firefox and Safari give a dropped folder only in this older, read-only form. */
export function entryOfDropped(entry: FileSystemEntry): Entry {
  const { name } = entry;
  if (entry.isFile) {
    const read = (): Promise<File> =>
      new Promise((...settle) => (entry as FileSystemFileEntry).file(...settle));
    return { name, read, handle: null };
  }
  async function list(): Promise<Entry[]> {
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const entries: Entry[] = [];
    for (;;) {
      const batch = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
      if (batch.length === 0) return entries;
      entries.push(...batch.map(entryOfDropped));
    }
  }
  return { name, list };
}

/** A file input gives a folder as a flat list, each file with its path inside. */
export function entriesOfFiles(files: File[], depth = 0): Entry[] {
  const folderOf = (file: File): string => file.webkitRelativePath.split('/').slice(0, -1)[depth] ?? '';
  return [...Map.groupBy(files, folderOf)].flatMap(([name, inside]): Entry[] =>
    name === '' ? inside.map(loosePost) : [{ name, list: async () => entriesOfFiles(inside, depth + 1) }],
  );
}

interface IgnoreFile {
  /** The path of its folder, with a closing slash. */
  base: string;
  rules: Ignore;
}

/** The nearest .gitignore that has something to say decides. */
function isIgnored(path: string, files: IgnoreFile[]): boolean {
  const verdicts = files.map(({ base, rules }) => rules.test(path.slice(base.length)));
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}

/** In bytes: enough for a config, or for a post's front matter. */
const TOP = 100_000;

async function topOf({ read }: LoosePost): Promise<string> {
  return read().then(
    (file) => file.slice(0, TOP).text(),
    () => '',
  );
}

/** The site whose root this folder is, or else the one that it lies in. */
async function siteOf(entries: Entry[], base: string, outer: Site): Promise<Site> {
  const configs = new Map<string, string>();
  for (const entry of entries)
    if ('read' in entry && isConfigName(entry.name)) configs.set(entry.name, await topOf(entry));
  const generator = generatorOfFolder(
    entries.map(({ name }) => name),
    (name) => configs.get(name) ?? null,
  );
  if (generator) return { ...NO_SITE, flavour: generator.flavour ?? null, generator: generator.id };
  return !outer.generator && /(?:^|\/)_posts\/$/.test(base) ? { ...NO_SITE, flavour: 'jekyll' } : outer;
}

type Walked = LoosePost & { site: Site };

async function walk(entries: Entry[], base: string, outer: IgnoreFile[], within: Site): Promise<Walked[]> {
  const site = await siteOf(entries, base, within);
  const files = [...outer];
  const own = entries.find(({ name }) => name === '.gitignore');
  if (own && 'read' in own)
    files.push({ base, rules: ignore({ ignorecase: false }).add(await (await own.read()).text()) });
  const names = entries.map(({ name }) => name);
  const posts: Walked[] = [];
  for (const entry of entries.toSorted((a, b) => a.name.localeCompare(b.name))) {
    const path = base + entry.name;
    if (entry.name.startsWith('.')) continue;
    if ('read' in entry) {
      if (isPostName(entry.name) && !isIgnored(path, files)) posts.push({ ...entry, name: path, site });
    } else if (!isSkippedFolder(entry.name, names) && !isIgnored(`${path}/`, files)) {
      posts.push(...(await walk(await entry.list(), `${path}/`, files, site)));
    }
  }
  return posts;
}

async function postsIn(entries: Entry[]): Promise<LoosePost[]> {
  const files = [];
  for (const { site, ...post } of await walk(entries, '', [], NO_SITE)) {
    const text = await topOf(post);
    const flavour = site.flavour ? detectFlavour(post.name, text, site) : undefined;
    files.push({ post: { ...post, flavour }, path: post.name, text, date: aboutPost(text, post.name).date });
  }
  const others = notPosts(files);
  return files.map((file) => ({ ...file.post, isLeftOut: others.has(file) }));
}

/** A file that was picked by itself is taken whatever its name. */
export async function postsAmong(entries: Entry[]): Promise<LoosePost[]> {
  const found = await Promise.all(
    entries.map(async (entry) => ('read' in entry ? [entry] : postsIn(await entry.list()))),
  );
  return found.flat();
}
