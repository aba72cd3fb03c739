import type { Range } from '../finding.ts';
import type { PassageBuilder } from './builder.ts';

const names = (list: string): Set<string> => new Set(list.split(' '));

/** Elements whose content is not prose. */
export const OPAQUE = names('code kbd samp tt var pre script style math svg textarea template del s strike');
/** Elements that may go on over several blocks of Markdown. */
export const BLOCKS = names(
  'article aside blockquote details div dl figure ol p pre script section style svg table td textarea ul',
);
export const QUOTING = names('blockquote q');
/** Elements that a sentence runs through. */
const INLINE = names('a abbr b bdi cite dfn em font i ins mark q small span strong time u wbr');
/** Attributes that hold words for the reader. */
export const SPOKEN = names('alt title caption aria-label');

export interface Tag extends Range {
  /** In lower case; empty for a comment or a declaration. */
  name: string;
  closing: boolean;
  empty: boolean;
}

/** Where the tag that opens at `from` ends: a `>` within quotes, or within JSX's braces, does not end it. */
function tagEnd(source: string, from: number): number {
  let quote = '';
  let braces = 0;
  for (let at = from; at < source.length; at++) {
    const unit = source.charAt(at);
    if (quote) quote = unit === quote ? '' : quote;
    else if ((unit === '"' || unit === "'") && source[at - 1] === '=') quote = unit;
    else if (unit === '{') braces++;
    else if (unit === '}') braces--;
    else if (unit === '>' && braces <= 0) return at + 1;
  }
  return source.length;
}

export function* tagsIn(text: string, { start, end }: Range): Generator<Tag> {
  const source = text.slice(start, end);
  const opening = /<(?:(!--)|[!?]|(\/?)([A-Za-z][\w.:-]*))/g;
  for (let match = opening.exec(source); match; match = opening.exec(source)) {
    const close = match[1] ? source.indexOf('-->', match.index + 2) : -1;
    const stop = match[1] ? (close < 0 ? source.length : close + 3) : tagEnd(source, opening.lastIndex);
    opening.lastIndex = stop;
    yield {
      start: start + match.index,
      end: start + stop,
      name: match[3]?.toLowerCase() ?? '',
      closing: match[2] === '/',
      empty: source[stop - 2] === '/',
    };
  }
}

export function isInline(name: string): boolean {
  return name === '' || INLINE.has(name);
}

/** An element with nothing in it stands for what a script or a style will put there, unless it is only an anchor. */
export function isFilledLater(text: string, tag: Tag): boolean {
  if (tag.closing || !(INLINE.has(tag.name) || tag.name.includes('-')) || tag.name === 'wbr') return false;
  const after = text.slice(tag.end, tag.end + 80);
  const closer = tag.empty
    ? ''
    : new RegExp(`^\\s*</${tag.name.replaceAll('.', '\\.')}>`, 'i').exec(after)?.[0];
  const isAnchor = /^<a\s+(?:id|name)=\S+\s*\/?>$/i.test(text.slice(tag.start, tag.end));
  return closer !== undefined && !isAnchor && !/\p{L}/u.test(after.charAt(closer.length));
}

export function addSpokenAttributes(builder: PassageBuilder, tag: Range, quoted: boolean): void {
  const source = builder.post.text.slice(tag.start, tag.end);
  for (const match of source.matchAll(/\s([\w-]{1,40})=(?:"([^"]*)"|'([^']*)')/g)) {
    if (!SPOKEN.has(match[1]?.toLowerCase() ?? '')) continue;
    const end = tag.start + match.index + match[0].length - 1;
    const start = end - (match[2] ?? match[3] ?? '').length;
    builder.aside({ start, end }, 'html', 'alt', quoted, match[0].slice(-1));
  }
}
