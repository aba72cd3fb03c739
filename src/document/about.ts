/** What a list shows of a post. */
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { findFrontMatter } from './syntax/front-matter.ts';

export interface About {
  title: string | null;
  /** As `2026-03-14`. */
  date: string | null;
  author: string | null;
  words: number;
}

/** Its second group is the title's own text. */
export const TITLE_LINE = /^(?:@def )?title[ \t]*[:=][ \t]*(["']?)([^\s>|].*?)\1[ \t]*$/dm;

const WORDS_A_MINUTE = 230;
const LONGEST = 200;

function parsed(post: string): Record<string, unknown> {
  const found = findFrontMatter(post);
  if (!found) return {};
  const source = post.slice(found.body.start, found.body.end);
  try {
    const value: unknown =
      found.format === 'toml' ? parseToml(source) : parseYaml(source, { logLevel: 'error' });
    return typeof value === 'object' ? { ...value } : {};
  } catch {
    return {};
  }
}

function wordsOf(value: unknown): string | null {
  if (Array.isArray(value)) return value.flatMap((each) => wordsOf(each) ?? []).join(', ') || null;
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'object') return value && 'name' in value ? wordsOf(value.name) : null;
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  const plain = text
    .slice(0, 2000)
    .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();
  return plain.slice(0, LONGEST).toWellFormed() || null;
}

function dayIn(text: string | null): string | null {
  const [, year, month = '', day = ''] =
    /(?<!\d)((?:19|20)\d\d)(?:[-/]|, ?)(\d\d?)(?:[-/]|, ?)(\d\d?)(?!\d)/.exec(text ?? '') ?? [];
  const iso = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return year && !Number.isNaN(Date.parse(iso)) ? iso : null;
}

function spelledDay(text: string | null): string | null {
  const time = /[a-z]{3}.*\d{4}/i.test(text ?? '') ? Date.parse(`${text} UTC`) : NaN;
  return Number.isNaN(time) ? null : new Date(time).toISOString().slice(0, 10);
}

/** What the front matter says. A line that reads like a setting stands in where that does not parse. */
export function settingsOf(post: string): Omit<About, 'words'> {
  const settings = parsed(post);
  const top = post.slice(0, findFrontMatter(post)?.end ?? (post.startsWith('@def') ? 2000 : 0));
  function first(...names: string[]): string | null {
    const line = new RegExp(
      `^(?:@def )?(?:${names.join('|')})[ \\t]*[:=][ \\t]*(["']?)(\\S.*?)\\1[ \\t]*$`,
      'm',
    );
    return names.map((name) => wordsOf(settings[name])).find(Boolean) ?? wordsOf(line.exec(top)?.[2]);
  }
  const date = first('date', 'pubDate', 'publishDate', 'created_at', 'published', 'rss_pubdate');
  return {
    title: first('title'),
    date: dayIn(date) ?? spelledDay(date) ?? dayIn(first('path', 'permalink', 'url', 'slug')),
    author: first('author', 'authors', 'author_name'),
  };
}

const NOT_READ =
  /^[ \t]*(`{3,}|~{3,})[^]*?(?:^[ \t]*\1|$(?![^]))|<!--[^]*?(?:-->|$(?![^]))|<[a-z/][^<>]*>|\]\([^()]*\)|^\[[^\]\r\n]+\]: \S+$|\{[^{}]*\}/gim;

function bodyOf(post: string): string {
  return post.slice(findFrontMatter(post)?.end ?? 0).replace(NOT_READ, ' ');
}

/** The words that a reader reads: no front matter, fenced code, tags or addresses. */
export function countWords(post: string): number {
  return bodyOf(post).match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0;
}

export function minutesToRead(words: number): number {
  return Math.max(1, Math.round(words / WORDS_A_MINUTE));
}

/** `path` may give the date, as Jekyll's file names do. */
export function aboutPost(post: string, path: string): About {
  const { title, date, author } = settingsOf(post);
  return {
    title: title ?? wordsOf(/^# +(.+)/m.exec(bodyOf(post))?.[1]),
    date: date ?? dayIn(path.split(/[\\/]/).slice(-5).join('/')),
    author,
    words: countWords(post),
  };
}
