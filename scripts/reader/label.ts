/** Names the tag that turns a wrong sentence into the right one. */
import { FORMS, formOf, GAP_TAGS, WORD_TAGS } from '../../src/checks/prose/close/tags.ts';
import type { Lexicon } from '../../src/checks/prose/english/lexicon.ts';

export interface Tagged {
  /** With the space before it. */
  text: string;
  word: string;
  gap: string;
}

export const kept = (text: string): Tagged => ({ text, word: 'keep', gap: 'keep' });
const bare = (word: string): string => word.trim().toLowerCase();

/** `wordClass` is the right word's, as a Universal Dependencies tag. */
export function wordTag(lexicon: Lexicon, wrong: string, right: string, wordClass: string): string | null {
  const [from, to] = [bare(wrong), bare(right)];
  if (from === to) return right.trim() === to.charAt(0).toUpperCase() + to.slice(1) ? 'capital' : null;
  if (/\p{L}/u.test(from) && !['standard', 'rare'].includes(lexicon.tier(from.replace(/'s$/, '')) ?? ''))
    return 'respell';
  if (WORD_TAGS.includes(`=${to}`)) return `=${to}`;
  if (!/^[a-z']+$/.test(to)) return null;
  const other = wordClass === 'VERB' || wordClass === 'AUX' ? 'number' : 'agreement';
  const order = FORMS.filter((tag) => tag !== other && tag !== 'past');
  return [...order, 'past' as const].find((tag) => formOf(lexicon, from, tag) === to) ?? 'swap';
}

/** The words of `wrong` and its end, tagged; `null` if no one tag makes the difference. */
export function label(
  lexicon: Lexicon,
  wrong: string[],
  right: string[],
  classes: string[],
): Tagged[] | null {
  const same = (a?: string, b?: string): boolean => a !== undefined && a.trim() === b?.trim();
  let [head, tail] = [0, 0];
  while (same(wrong[head], right[head])) head++;
  while (head + tail < Math.min(wrong.length, right.length) && same(wrong.at(-1 - tail), right.at(-1 - tail)))
    tail++;
  const [from, to] = [wrong.slice(head, wrong.length - tail), right.slice(head, right.length - tail)];
  const tagged = [...wrong, ''].map(kept);
  const set = (at: number, part: 'word' | 'gap', tag: string | null): Tagged[] | null => {
    const word = tagged[at];
    if (!word || !tag || !(part === 'word' ? WORD_TAGS : GAP_TAGS).includes(tag)) return null;
    word[part] = tag;
    return tagged;
  };
  const [first = '', firstRight = ''] = [from[0], to[0]];
  const joins = from.map(bare).join('') === to.map(bare).join('');
  if (from.length === 1 && to.length === 0) return set(head, 'word', 'delete');
  if (from.length === 0 && to.length === 1)
    return set(head, 'gap', firstRight === '-' ? 'hyphen' : `+${bare(firstRight)}`);
  if (from.length === 1 && to.length === 1)
    return set(head, 'word', wordTag(lexicon, first, firstRight, classes[head] ?? ''));
  if (from.length === 2 && to.length === 1 && joins) return set(head + 1, 'gap', 'join');
  if (from.length === 1 && to.length === 2 && joins) return set(head, 'word', 'split');
  if (from.length === 2 && to.length === 2 && first === ',' && firstRight === '.')
    return set(head, 'word', '=.');
  return null;
}
