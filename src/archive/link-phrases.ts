import type { Nodes } from 'mdast';
import type { Range } from '../document/finding.ts';
import type { Passage } from '../document/passage.ts';
import { rangeOf, type Post } from '../document/post.ts';
import { toSourceRange, touchesStandIn } from '../document/prose/to-source.ts';
import { wordsOf } from './entry.ts';
import type { IndexedPost, IndexFile } from './index-file.ts';
import { SMALL_WORDS } from './search.ts';

export interface Mention extends Range {
  target: IndexedPost;
  /** The words around it. */
  context: string;
}

const LONGEST = 8;
/** With less of a title's telling words, a phrase names the post's field and not the post. */
const TITLE_SHARE = 0.6;
/** A phrase that more of the blog's posts than this share is its everyday talk, and no post's own subject. */
const EVERYDAY_SHARE = 0.05;

/** Each run of words with at least two that tell, and no small word at either end. */
function* phrasesIn(words: string[]): Generator<{ from: number; to: number; key: string }> {
  const tells = (word = ''): boolean => !SMALL_WORDS.has(word);
  for (let from = 0; from < words.length; from++) {
    for (let to = Math.min(words.length, from + LONGEST); to > from + 1 && tells(words[from]); to--) {
      const run = words.slice(from, to);
      if (tells(run.at(-1)) && run.some((word) => /\p{L}/u.test(word)))
        yield { from, to, key: run.join(' ') };
    }
  }
}

/** The ranges of plain text in paragraphs: not in a link, a heading, a quotation or HTML. */
function plainRanges(post: Post): Range[] {
  const ranges: Range[] = [];
  const stack: Nodes[] = [post.tree];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (node.type === 'text') ranges.push(rangeOf(node));
    if (!('children' in node) || /^(?:link|heading|blockquote|table|mdxJsx)/.test(node.type)) continue;
    if (node.type !== 'paragraph' || node.children.every(({ type }) => type !== 'html'))
      stack.push(...node.children);
  }
  return ranges;
}

/** For each post, the longest phrase of the draft that is most of that post's title, and of no other's. */
export function findMentions(
  index: IndexFile,
  post: Post,
  passages: Passage[],
  ownTitle: string,
  targets: IndexedPost[],
): Mention[] {
  const owners = new Map<string, Set<IndexedPost>>();
  for (const target of targets) {
    for (const { key } of phrasesIn(wordsOf(target.title)))
      owners.set(key, (owners.get(key) ?? new Set()).add(target));
  }
  for (const { key } of phrasesIn(wordsOf(ownTitle))) owners.delete(key);
  const plain = plainRanges(post);
  const everyday = Math.max(5, Math.ceil(targets.length * EVERYDAY_SHARE));
  const telling = (text: string): number => wordsOf(text).filter((word) => !SMALL_WORDS.has(word)).length;
  const found: Mention[] = [];
  for (const passage of passages) {
    const tokens = [...passage.text.matchAll(/[\p{L}\p{N}]+/gu)];
    for (const { from, to, key } of phrasesIn(tokens.map(([word]) => word.toLowerCase()))) {
      const [target, rival] = owners.get(key) ?? [];
      const [first, last] = [tokens[from], tokens[to - 1]];
      if (!target || rival || !first || !last || telling(key) < TITLE_SHARE * telling(target.title)) continue;
      const span = { start: first.index, end: last.index + last[0].length };
      const { start, end } = toSourceRange(passage, span);
      const isWhole =
        !/[,;:!?()[\]]|\. /.test(passage.text.slice(span.start, span.end)) &&
        !/[\p{L}\p{N}][-.'’/]$|[!\\\]]$/u.test(passage.text.slice(0, span.start)) &&
        !/^[-.'’/][\p{L}\p{N}]/u.test(passage.text.slice(span.end));
      if (!isWhole || touchesStandIn(passage, span)) continue;
      if (!plain.some((range) => range.start <= start && end <= range.end)) continue;
      if (post.templates.some((tag) => tag.start < end && start < tag.end)) continue;
      if (index.countPosts(key.split(' '), everyday + 1) <= everyday)
        found.push({ start, end, target, context: passage.text });
    }
  }
  const kept: Mention[] = [];
  for (const mention of found.sort((a, b) => b.end - b.start - (a.end - a.start) || a.start - b.start)) {
    const isTaken = kept.some(
      ({ target, start, end }) => target === mention.target || (start < mention.end && mention.start < end),
    );
    if (!isTaken) kept.push(mention);
  }
  return kept.sort((a, b) => a.start - b.start);
}
