import type { FrontMatter } from '../post.ts';
import { lineAfter, lineAt, lineBefore } from './line-at.ts';

function fenced(text: string, start: number): FrontMatter | null {
  const opener = lineAt(text, start);
  const fence = /^(---|\+\+\+)(?:ya?ml|toml|json|js)?[ \t]*$/.exec(opener.text.trimStart())?.[1];
  const first = lineAfter(text, opener);
  if (!fence || !first) return null;
  // Further down, dashes are a rule unless settings follow.
  if (start > 0 && !/^\s*[\w-]+ ?[:=]/.test(first.text)) return null;
  const indent = opener.start < start ? '[ \\t]*' : '';
  const closers = new RegExp(`^${indent}${fence === '---' ? '(?:---|\\.{3})' : '\\+{3}'}[ \\t]*$`, 'gm');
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

const FIELDS =
  /(?:[A-Za-z][\w-]*:.*(?:\r\n?|\n|$)(?:[ \t]+\S.*(?:\r\n?|\n|$))*(?:- .*(?:\r\n?|\n))*){2,50}(---+[ \t]*$)?/my;
const KNOWN_FIELD =
  /^(?:date|slug|category|categories|tags|authors?|summary|status|modified|template|layout):/im;

/** Settings with no fence above them: Pelican's fields, or Hexo's YAML, which ends with dashes. */
function unfenced(text: string, start: number): FrontMatter | null {
  FIELDS.lastIndex = start;
  const [found = '', closer = ''] = FIELDS.exec(text) ?? [];
  if (!/^title:/im.test(found) || !KNOWN_FIELD.test(found)) return null;
  const body = { start, end: start + found.slice(0, found.length - closer.length).trimEnd().length };
  return { format: closer ? 'yaml' : 'fields', start, end: closer ? start + found.length : body.end, body };
}

/** Front matter at the top of a post. Blank lines may come first, as some generators allow. */
export function findFrontMatter(text: string): FrontMatter | null {
  const start = text.search(/\S/);
  return start < 0 ? null : (fenced(text, start) ?? json(text, start) ?? unfenced(text, start));
}
