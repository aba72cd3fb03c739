import type { Range } from '../finding.ts';
import { BLANK_LINE } from './line-at.ts';

export interface MathSpan extends Range {
  opener: string;
  formula: Range;
}

const MAX_FORMULA = 5000;

/** A command, a power, an index or a relation: what prices and escaped brackets lack. */
export const LOOKS_LIKE_TEX =
  /\\[a-zA-Z]|[\w})\]](?:\^[\w{\\]|_[{\\])|(?<![a-zA-Z]{2})[\w})]_\w(?!\w{2})|[\w})] ?= ?[\w\\(-]/;

/** `n`, `f(x)` and `a + 1`. */
const SYMBOLS = /^ ?\d*[a-zA-Z](?:\([a-z]\))?(?:(?: ?[+*<>] ?| - )(?:\d*[a-zA-Z]|\d+))* ?$/;

function span(start: number, opener: string, length: number, closer: string): MathSpan {
  const from = start + opener.length;
  return { start, end: from + length + closer.length, opener, formula: { start: from, end: from + length } };
}

function upTo(text: string, from: number, closer: string): string | null {
  const length = text.slice(from, from + MAX_FORMULA).indexOf(closer);
  return length > 0 ? text.slice(from, from + length) : null;
}

function isSentence(line: string): boolean {
  if (/^[ \t>]*(?:#|```|~~~)/.test(line)) return true;
  if (/\$[^$]+\$/.test(line) && !line.includes('\\text')) return true;
  return !/[\\^_=]/.test(line) && /\p{L}{2} \p{L}{2}|\p{L}{3}[.:,]\s*$/u.test(line);
}

/** A formula may hold blank lines, but one that runs on into the post's sentences was never closed. */
function runsIntoProse(formula: string): boolean {
  const [, ...later] = formula.split(new RegExp(BLANK_LINE, 'g'));
  return later.some((chunk) => chunk.split(/[\r\n]/).some(isSentence));
}

function displayDollars(text: string, at: number): MathSpan | null {
  const formula = upTo(text, at + 2, '$$');
  if (!formula?.trim() || formula.startsWith('$') || formula.includes('`') || runsIntoProse(formula))
    return null;
  return span(at, '$$', formula.length, '$$');
}

const DOLLAR_BODY = /(?:[^$`\\]|\\[^]){1,1000}\$/y;

/** Pandoc's test for math, made stricter for prices, shell variables and R's `table$column`. */
function singleDollars(text: string, at: number): MathSpan | null {
  if (text[at + 1] === '`') {
    const code = upTo(text, at + 2, '`');
    return code && text[at + 3 + code.length] === '$' ? span(at, '$`', code.length, '`$') : null;
  }
  DOLLAR_BODY.lastIndex = at + 1;
  const formula = DOLLAR_BODY.exec(text)?.[0].slice(0, -1);
  if (!formula || BLANK_LINE.test(formula)) return null;
  const next = text[at + formula.length + 2] ?? '';
  const hasCommand = /\\[a-zA-Z]/.test(formula);
  const hasWords = /\p{L}{2}[,.;:]?\s+\p{L}{2}/u.test(formula);
  if (/\d/.test(next) || /\]\(\S*[/#]|:\/\/|<\/\w+>/.test(formula)) return null;
  if (!hasCommand) {
    if (/\w/.test(text[at - 1] ?? '') && (hasWords || /\w/.test(next))) return null;
    if (/[\w{(]/.test(next) && /[\s/:,;=(\-"']$/.test(formula)) return null;
    if (hasWords && (/^\d/.test(formula) || !/[\^_=+<>]/.test(formula))) return null;
  }
  if (/^\s|\s$/.test(formula)) {
    const isSymbol = /^ [a-zA-Z] $/.test(formula);
    if (!isSymbol && (!LOOKS_LIKE_TEX.test(formula) || (hasWords && !formula.includes('\\text'))))
      return null;
    if (/[\w\\]/.test(next)) return null;
  }
  return span(at, '$', formula.length, '$');
}

function backslashed(text: string, at: number): MathSpan | null {
  const [opener, environment] = /^\\begin\{([a-zA-Z]+\*?)\}|^\\\\?[([]/.exec(text.slice(at, at + 30)) ?? [];
  if (!opener) return null;
  const closer = environment ? `\\end{${environment}}` : opener.replace('(', ')').replace('[', ']');
  const formula = upTo(text, at + opener.length, closer);
  if (!formula || formula.includes('`') || runsIntoProse(formula)) return null;
  if (environment) return span(at, '', opener.length + formula.length + closer.length, '');
  // The same marks are Markdown's way to write a plain bracket.
  const isMath = LOOKS_LIKE_TEX.test(formula) && !/:\/\/|^[\w\\]{4,}_\w{2,}$/.test(formula);
  const isSymbol = opener.endsWith('(') && SYMBOLS.test(formula) && !/\w/.test(text[at - 1] ?? '');
  return isMath || isSymbol || opener.length === 3 ? span(at, opener, formula.length, closer) : null;
}

/** The math that starts at this `$` or backslash, if it is math. */
export function mathAt(text: string, at: number): MathSpan | null {
  if (text[at] === '\\') return backslashed(text, at);
  if (text[at + 1] === '$') return displayDollars(text, at);
  return singleDollars(text, at);
}
