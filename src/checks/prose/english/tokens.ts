import type { Range } from '../../../document/finding.ts';

export interface Token extends Range {
  /** `code` is a stand-in, or anything written like a path, a flag or an identifier. */
  kind: 'word' | 'number' | 'code' | 'mark';
  text: string;
  /** What the language data calls it: a word in lower case with a plain apostrophe, or a class. */
  key: string;
}

export type Sentence = Token[];

export const CODE = '<code>';
export const NUMBER = '<number>';
export const SHAPES = ['lower', 'capital', 'upper', 'mixed'] as const;
export type Shape = (typeof SHAPES)[number];

/** A longer run is cut, so that the work on one sentence is bounded. */
const MAX_SENTENCE = 120;

const PART = String.raw`[\p{L}\p{M}\p{N}_\u00ad]+`;
const TOKEN = new RegExp(
  String.raw`(?<short>\b(?:e\.g|i\.e|etc|vs|cf|a\.k\.a|et\.? al|approx|incl|resp|Figs?|Dr|Mrs?|Ms|Prof)\.)|` +
    String.raw`(?<run>(?:(?<![^\s("])(?:--?|[.~/\\]{1,3})|[@#$%&])?${PART}` +
    String.raw`(?:(?:['’´‘\x60]|[.:/\\@=+#&*^]{1,3}|,(?=\d{3}))${PART}){0,40}(?:\(s?\)|\+\+|[#%/])?)|\.{2,}|-{2,}|\S`,
  'gu',
);
const WORD = /^[\p{L}\p{M}]+(?:['’´‘`][\p{L}\p{M}]+)*$/u;

export function shapeOf(text: string): Shape {
  if (text === text.toLowerCase()) return 'lower';
  const rest = text.slice(1);
  if (rest === rest.toLowerCase()) return 'capital';
  return /^[^\p{Ll}]+['’]?s?$/u.test(text) ? 'upper' : 'mixed';
}

export function keyOf(word: string): string {
  return word
    .normalize('NFC')
    .toLowerCase()
    .replace(/[’´‘`]/g, "'");
}

function markKey(mark: string, before: string, after: string): string {
  if (mark === '-') return before.trim() && after.trim() ? '-' : '—';
  if (/^(?:--|[–—])/.test(mark)) return '—';
  if (/^(?:\.\.|…)/.test(mark)) return '…';
  if (/['’]/.test(mark) && before === 's') return "'";
  if (/["'“”‘’«»]/.test(mark)) return '"';
  return '.,;:!?()[]/&'.includes(mark) ? mark : '<symbol>';
}

/** The text with underscores for each stand-in, which makes it code to `tokenise`. */
export function masked(text: string, standIns: readonly Range[]): string {
  let head = '';
  for (const { start, end } of standIns) head += text.slice(head.length, start) + '_'.repeat(end - start);
  return head + text.slice(head.length);
}

export function tokenise(written: string, standIns: readonly Range[] = []): Token[] {
  const text = masked(written, standIns);
  return Array.from(text.matchAll(TOKEN), (match): Token => {
    const [found] = match;
    const start = match.index;
    const end = start + found.length;
    const token = (kind: Token['kind'], key: string): Token => ({ kind, text: found, key, start, end });
    if (match.groups?.short) return token('code', found.toLowerCase());
    if (!match.groups?.run) return token('mark', markKey(found, text.charAt(start - 1), text.charAt(end)));
    if (WORD.test(found)) return token('word', keyOf(found));
    if (/^[$#]?\d[\d.,:]*(?:%|[xkKM]|st|nd|rd|th)?$/.test(found))
      return token('number', found === '1' ? '1' : NUMBER);
    return token('code', /['’]s$/.test(found) ? `${CODE}'s` : found === 'and/or' ? 'or' : CODE);
  });
}

export function splitSentences(tokens: Token[], longest = MAX_SENTENCE): Sentence[] {
  const sentences: Sentence[] = [];
  let open: Sentence = [];
  let stopped = false;
  for (const token of tokens) {
    const spaced = token.start > (open.at(-1)?.end ?? 0);
    if ((stopped && spaced) || open.length === longest) {
      sentences.push(open);
      open = [];
      stopped = false;
    }
    open.push(token);
    stopped = token.kind === 'mark' && ('.!?'.includes(token.key) || (stopped && '")'.includes(token.key)));
  }
  if (open.length > 0) sentences.push(open);
  return sentences;
}
