/** The words that a blog has elsewhere: in its other posts, and in the manifests that name what it is built on. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import type { Cache } from '../document/cache.ts';
import { isPostName } from '../document/post-files.ts';
import type { Site } from '../document/site.ts';
import { findPosts } from '../store/find-posts.ts';

const MANIFEST =
  /^(?:package\.json|pyproject\.toml|requirements.*\.txt|environment\.ya?ml|Pipfile|Gemfile|Cargo\.toml|go\.mod|DESCRIPTION|renv\.lock|Project\.toml|composer\.json|pom\.xml|mkdocs\.ya?ml|_?(?:config|quarto|hugo)\.(?:ya?ml|toml))$/;
const MAX_FILE_BYTES = 1_000_000;
const MAX_FILES = 5000;
/** A folder's posts are checked in a row, and one look at the blog serves them all. */
const FRESH_FOR_MS = 15_000;

interface Source {
  /** A post's twins and translations have the same name up to its first dot, and repeat its slips. */
  stem: string;
  /** Each between spaces. */
  words: string;
  isManifest: boolean;
}

const stemOf = (path: string): string => join(dirname(path), basename(path).replace(/\..*/, ''));

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** With no site to be found, the blog is the post's own folder. */
function filesOf(folder: string, isSite: boolean): string[] {
  const beside = (wanted: (name: string) => boolean): string[] =>
    namesIn(folder)
      .filter(wanted)
      .map((name) => join(folder, name));
  const posts = isSite
    ? findPosts([folder]).flatMap(({ path, error }) => (error ? [] : [path]))
    : beside(isPostName);
  return [...beside((name) => MANIFEST.test(name)), ...posts].slice(0, MAX_FILES);
}

function wordsIn(path: string, cache: Cache): string {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MAX_FILE_BYTES) return '';
    const key = JSON.stringify(['vocabulary', path]);
    const stamp = `${stats.size} ${stats.mtimeMs}`;
    const known = cache.get<{ stamp: string; words: string }>(key);
    if (known?.stamp === stamp) return known.words;
    // A link to a post may have its title's slip in the address.
    const text = readFileSync(path, 'latin1').replace(/\]\([^)\s]*\)|base64,[\w+/=]+/g, ' ');
    const words = ` ${[...new Set(text.toLowerCase().match(/[a-z]{3,28}/g))].join(' ')} `;
    cache.set(key, { stamp, words });
    return words;
  } catch {
    return '';
  }
}

export class Vocabulary {
  private last: { folder: string; at: number; sources: Promise<Source[]> } | undefined;

  /** For those of the words that the blog has: 1 if one other post does, and 2 for more, or for a manifest. */
  async uses(
    { postPath, root }: Site,
    words: readonly string[],
    cache: Cache,
  ): Promise<Record<string, number>> {
    if (postPath === null || words.length === 0) return {};
    const others = (await this.sources(root ?? dirname(postPath), root !== null, cache)).filter(
      ({ stem }) => stem !== stemOf(postPath),
    );
    const uses = words.map((word): [string, number] => {
      const having = others.filter((source) => source.words.includes(` ${word} `));
      return [
        word,
        having.some(({ isManifest }) => isManifest)
          ? 2
          : Math.min(2, new Set(having.map(({ stem }) => stem)).size),
      ];
    });
    return Object.fromEntries(uses.filter(([, count]) => count > 0));
  }

  private sources(folder: string, isSite: boolean, cache: Cache): Promise<Source[]> {
    const gather = async (): Promise<Source[]> => {
      const sources: Source[] = [];
      for (const path of filesOf(folder, isSite)) {
        if (sources.length % 50 === 0) await breathe();
        sources.push({
          stem: stemOf(path),
          words: wordsIn(path, cache),
          isManifest: MANIFEST.test(basename(path)),
        });
      }
      return sources;
    };
    if (this.last?.folder !== folder || performance.now() - this.last.at > FRESH_FOR_MS)
      this.last = { folder, at: performance.now(), sources: gather() };
    return this.last.sources;
  }
}
