/** Turns a tag into an edit of its sentence. */
import type { Edit } from '../../../document/finding.ts';
import type { Lexicon } from '../english/lexicon.ts';
import { shapeOf, type Token } from '../english/tokens.ts';
import { needsNoLink } from '../english/word-class.ts';
import { writtenLike } from '../english/word-sets.ts';
import { FORMS, formOf } from './tags.ts';

export interface Line {
  text: string;
  tokens: Token[];
}

/** `meant` is what a reason quotes. */
export type Mending = Edit & { meant: string };

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** A name, a term and code are not the close read's to reword. */
export function isEnglish(lexicon: Lexicon, { tokens }: Line, at: number): boolean {
  const token = tokens[at];
  if (token?.kind !== 'word') return false;
  const shape = shapeOf(token.text);
  const isKnown =
    lexicon.tier(token.key) === 'standard' || lexicon.tier(token.key.replace(/'s$/, '')) === 'standard';
  return isKnown && (shape === 'lower' || (shape === 'capital' && at === 0));
}

function twoWords(lexicon: Lexicon, word: string): string | undefined {
  const commonness = (words: string[]): number =>
    words.reduce(
      (sum, each) => sum + (lexicon.tier(each) === 'standard' ? lexicon.frequency(each) : -Infinity),
      0,
    );
  const cuts = Array.from(word.slice(1), (_, at) => [word.slice(0, at + 1), word.slice(at + 1)]);
  const [best] = cuts
    .filter((words) => commonness(words) > -22)
    .sort((a, b) => commonness(b) - commonness(a));
  return best?.join(' ');
}

export function wordEdit(lexicon: Lexicon, line: Line, at: number, tag: string): Mending | undefined {
  const { tokens, text } = line;
  const [before, token, next] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  if (!token) return undefined;
  const { start, end, key } = token;
  if (key === ',' && before && next && before.end === start && end < next.start) {
    if (tag === 'delete') return { start: before.start, end, replacement: before.text, meant: '' };
    if (tag !== '=.' || !isEnglish(lexicon, line, at + 1)) return undefined;
    return { start, end: next.end, replacement: `. ${capitalised(next.text)}`, meant: '.' };
  }
  // A name that lacks its capital need be in no dictionary.
  const isOurs =
    tag === 'capital' && at > 0
      ? token.kind === 'word' && shapeOf(token.text) === 'lower'
      : isEnglish(lexicon, line, at);
  if (!isOurs || before?.key === '-' || next?.key === '-' || /^=[.,]/.test(tag)) return undefined;
  if (tag === 'delete') {
    if (!before) return undefined;
    const range = next && next.start > end ? { start, end: next.start } : { start: before.end, end };
    return { ...range, replacement: '', meant: '' };
  }
  const form = FORMS.find((each) => each === tag);
  const word = form
    ? formOf(lexicon, key, form)
    : tag === 'split'
      ? twoWords(lexicon, key)
      : /^=(.*)/.exec(tag)?.[1];
  const meant = tag === 'capital' ? capitalised(token.text) : word && writtenLike(word, token.text, text);
  return meant && meant !== token.text ? { start, end, replacement: meant, meant } : undefined;
}

export function gapEdit(lexicon: Lexicon, line: Line, at: number, tag: string): Mending | undefined {
  const { tokens, text } = line;
  const [before, token] = [tokens[at - 1], tokens[at]];
  if (before && before.end === token?.start) return undefined;
  if (/^\+[.,?]/.test(tag)) {
    if (!before || (before.kind === 'mark' && before.key !== ')') || (tag === '+,' && !token))
      return undefined;
    if (token && tag !== '+,' && shapeOf(token.text) !== 'capital') return undefined;
    return {
      start: before.start,
      end: before.end,
      replacement: before.text + tag.slice(1),
      meant: tag.slice(1),
    };
  }
  if (!token) return undefined;
  const { start, end } = token;
  if (tag.startsWith('+')) {
    if (needsNoLink(tokens, at, tag.slice(1))) return undefined;
    const meant = writtenLike(tag.slice(1), '', text);
    if (before) return { start, end, replacement: `${meant} ${token.text}`, meant };
    // A capital that may be a name's stays.
    if (!isEnglish(lexicon, line, at)) return undefined;
    return {
      start,
      end,
      replacement: `${writtenLike(meant, token.text)} ${token.text.toLowerCase()}`,
      meant,
    };
  }
  if (!before || !isEnglish(lexicon, line, at)) return undefined;
  if (!isEnglish(lexicon, line, at - 1) && !(tag === 'hyphen' && before.kind === 'number')) return undefined;
  if (tag === 'join' && lexicon.tier(before.key + token.key) !== 'standard') return undefined;
  if (tag === 'transpose' && at === 1) return undefined;
  const meant =
    tag === 'transpose'
      ? `${token.text} ${before.text}`
      : [before.text, token.text].join(tag === 'hyphen' ? '-' : '');
  return { start: before.start, end, replacement: meant, meant };
}
