import type { FrontMatter } from '../post.ts';
import { lineAfter, lineAt, lineBefore } from './line-at.ts';

function fenced(text: string, start: number): FrontMatter | null {
  const opener = lineAt(text, start);
  const fence = /^(---|\+\+\+)(?:ya?ml|toml|json|js)?[ \t]*$/.exec(opener.text)?.[1];
  const first = lineAfter(text, opener);
  if (!fence || !first) return null;
  // Further down, dashes are a rule unless settings follow.
  if (start > 0 && !/^[\w-]+ ?[:=]/.test(first.text)) return null;
  const closers = fence === '---' ? /^(?:---|\.\.\.)[ \t]*$/gm : /^\+\+\+[ \t]*$/gm;
  closers.lastIndex = first.start;
  const closer = closers.exec(text);
  if (!closer) return null;
  const end = Math.max(first.start, lineBefore(text, lineAt(text, closer.index))?.end ?? 0);
  const format = fence === '+++' || opener.text.includes('toml') ? 'toml' : 'yaml';
  return { format, start, end: closer.index + closer[0].length, body: { start: first.start, end } };
}

function json(text: string, start: number): FrontMatter | null {
  if (!/^\{\s*"[^"\r\n]+"\s*:/.test(text.slice(start, start + 200))) return null;
  const first = lineAt(text, start);
  const closer = /\}[ \t]*$/.test(first.text)
    ? first.end
    : start + text.slice(start).search(/^\}[ \t]*$/m) + 1;
  return closer > start ? { format: 'json', start, end: closer, body: { start, end: closer } } : null;
}

/** Front matter at the top of a post. Blank lines may come first, as some generators allow. */
export function findFrontMatter(text: string): FrontMatter | null {
  const start = text.search(/\S/);
  return start < 0 ? null : (fenced(text, start) ?? json(text, start));
}
