import { LRUCache } from 'lru-cache';
import type { Range } from '../../document/finding.ts';

const WORD = '[\\p{L}\\p{M}\\p{N}_]';
/** After these, `'s` makes another word instead of a possessive. */
const CONTRACTS = /\b(?:it|that|there|here|let|what|who|he|she)$/i;

/** A pattern takes milliseconds to compile, and a message is read again at each pause in the typing. */
const patterns = new LRUCache<string, RegExp>({ max: 500 });

function escaped(character: string): string {
  if (/\s/.test(character)) return '\\s+';
  if (/['‘’]/.test(character)) return "['‘’]";
  if (/["“”]/.test(character)) return '["“”]';
  const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const decomposed = character.normalize('NFD');
  return decomposed === character ? literal(character) : `(?:${literal(character)}|${decomposed})`;
}

/** The letters and digits alone, by which two spellings of a term are the same. */
export function squashed(words: string): string {
  return words
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

const SMALL =
  /^(?:an?|the|of|to|in|on|at|is|are|was|were|it|its|this|that|and|or|for|with|we|our|I|you|from|be|been|as|by|not|no|do|does|if|what|which|where|why|how|please|say|here|need|more|about|has|have|can|should|then|than|it's|their|there|your|who|less)$/i;

/** A word that says nothing of what a passage is about. */
export function isSmall(word: string): boolean {
  return SMALL.test(word);
}

/** The words that do, less their endings. */
export function stemsOf(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.filter((word) => !isSmall(word)).map((word) => word.replace(/(?<=..)(?:ing|ed|es|s|e)$/, ''));
}

/**
 * Finds some words as whole words in any case, however their spaces, accents and apostrophes are written.
 * A term may also have a hyphen or a space anywhere, or none.
 */
export function patternFor(words: string, where: 'prose' | 'source' = 'prose', isTerm = false): RegExp {
  const key = `${where} ${isTerm} ${words}`;
  const pattern = patterns.get(key) ?? compiled(words, where, isTerm);
  patterns.set(key, pattern);
  return pattern;
}

function compiled(words: string, where: 'prose' | 'source', isTerm: boolean): RegExp {
  const text = words.normalize('NFC').replace(/\s+/g, ' ');
  const body = Array.from(isTerm ? text.replace(/[- ]/g, '') : text, escaped).join(isTerm ? '[- ]?' : '');
  // In prose, "node" is no word of "Node.js", nor "don" of "don't".
  const glue = where === 'prose' ? "['’.]" : '[^\\s\\S]';
  const possessive = CONTRACTS.test(text) ? '' : `(?!['’]s(?!${WORD}))`;
  const before = new RegExp(`^${WORD}`, 'u').test(text)
    ? `(?<!${WORD}${glue}?)`
    : text.startsWith(' ')
      ? '(?<!\\s)'
      : '';
  const after = new RegExp(`${WORD}$`, 'u').test(text) ? `(?!${WORD}|${possessive}${glue}\\p{L})` : '';
  return new RegExp(before + body + after, 'giu');
}

export function occurrences(text: string, pattern: RegExp): Range[] {
  return Array.from(text.matchAll(pattern), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
  }));
}

/** An insertion counts as inside from a range's start up to, but not at, its end. */
export function overlaps(inner: Range, outer: Range): boolean {
  return inner.start < outer.end && (outer.start < inner.end || outer.start === inner.start);
}

/** Tells whether a range overlaps any of many, in logarithmic time. */
export function overlapsAny(ranges: Range[]): (range: Range) => boolean {
  const sorted = ranges.toSorted((a, b) => a.start - b.start);
  let reach = -1;
  const reaches = sorted.map(({ end }) => (reach = Math.max(reach, end)));
  return ({ start, end }) => {
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((sorted[middle]?.start ?? 0) < Math.max(end, start + 1)) low = middle + 1;
      else high = middle;
    }
    return (reaches[low - 1] ?? -1) > start;
  };
}
