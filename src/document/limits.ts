import { htmlBlockNames } from 'micromark-util-html-tag-name';
import { markdownOf } from './notebook/view.ts';
import { StetError } from './stet-error.ts';
import { findLiterals } from './syntax/literals.ts';

export const MAX_POST_BYTES = 5_000_000;
/** Embedded images, scripts and drawings count towards the file's size alone. */
export const MAX_TEXT_LENGTH = 1_000_000;
export const MAX_LINE_LENGTH = 100_000;
export const MAX_NESTING = 100;
/** Parsing a paragraph takes time by the square of its marks, so all paragraphs share this many, squared. */
export const MAX_MARKS = 4000;

const WEIGHTS: Record<string, number> = { '|': 1 / 4, '}': 2 };
const EMBEDDED = /;base64,[\w+/=]+|<(script|svg|style)\b/g;
const HTML_BLOCK = new RegExp(`^ {0,3}</?(?:pre|${htmlBlockNames.join('|')})(?:[\\s>]|$)`, 'i');

function linesIn(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

/** Line numbers stay as they are. */
function withoutEmbedded(text: string): string {
  const unclosed = new Set<string>();
  let result = '';
  let from = 0;
  for (const { 0: found, 1: tag, index } of text.matchAll(EMBEDDED)) {
    if (index < from || (tag && unclosed.has(tag))) continue;
    // Within a sentence, such a tag hides nothing from the parser.
    if (tag && !/(?:^|[\r\n>])[ \t]*$/.test(text.slice(Math.max(0, index - 40), index))) continue;
    const end = tag ? text.indexOf(`</${tag}>`, index) : index + found.length;
    if (tag && end < 0) unclosed.add(tag);
    if (end < 0) continue;
    result += text.slice(from, index) + '\n'.repeat(linesIn(text.slice(index, end)));
    from = end;
  }
  return result + text.slice(from);
}

function withoutFences(text: string): string {
  let result = '';
  let from = 0;
  for (const { kind, start, end } of findLiterals(text)) {
    if (kind !== 'fence' || end === text.length) continue;
    result += text.slice(from, start) + '\n'.repeat(linesIn(text.slice(start, end)));
    from = end;
  }
  return result + text.slice(from);
}

/** The line of the first paragraph past the limits, and what is wrong with it. */
function tangle(lines: string[]): { line: number; fault: string } | null {
  let budget = MAX_MARKS ** 2;
  let block: 'none' | 'text' | 'table' | 'html' = 'none';
  let marks = 0;
  let brackets = 0;
  let indents: number[] = [];
  for (const [index, text] of lines.entries()) {
    const line = index + 1;
    const prefix = /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)]|\[\^\w+\]:)(?=[ \t]))*/.exec(text)?.[0] ?? '';
    const rest = text.slice(prefix.length);
    const opens = /[^\s>]/.test(prefix) || /^(?:!!!|\?\?\?|===)/.test(rest);
    if (opens) indents = [...indents.filter((indent) => indent < prefix.length), prefix.length];
    const depth = (prefix.match(/>|[^\s>]+/g)?.length ?? 0) + (opens ? indents.length - 1 : 0);
    if (depth > MAX_NESTING && !/^[-*\s]*$/.test(text))
      return { line, fault: `nests quotations or lists more than ${MAX_NESTING} deep` };

    if (rest === '') block = 'none';
    else if (block === 'none') block = HTML_BLOCK.test(text) ? 'html' : 'text';
    else if (block === 'text' && rest.includes('|') && /^[-:| \t]+$/.test(rest)) block = 'table';
    if (block !== 'text' || opens || rest.startsWith('#')) {
      budget -= marks ** 2;
      marks = brackets = 0;
    }
    if (block === 'html') continue;
    marks += 1 / 4;
    for (const [mark] of rest.matchAll(/[*~<[\]|}]|(?<![a-z\d])_|_(?![a-z\d])/gi)) {
      marks += WEIGHTS[mark] ?? 1;
      brackets = Math.max(0, brackets + (mark === '[' ? 1 : mark === ']' ? -1 : 0));
      if (brackets > MAX_NESTING) return { line, fault: `nests brackets more than ${MAX_NESTING} deep` };
    }
    if (marks ** 2 > budget) return { line, fault: 'has too much markup in one paragraph' };
  }
  return null;
}

/** Refuses a post that could not be reviewed in reasonable time. Its own time is linear. */
export function checkLimits(text: string, name: string): void {
  const count = (limit: number): string => limit.toLocaleString('en-GB');
  if (text.length > MAX_POST_BYTES) throw new StetError(`${name} is larger than the 5 MB that Stet reviews.`);
  const written = withoutEmbedded(markdownOf(text, { name }));
  if (written.length > MAX_TEXT_LENGTH)
    throw new StetError(`${name} is longer than the ${count(MAX_TEXT_LENGTH)} characters that Stet reviews.`);
  const long = written.split(/\r\n?|\n/).findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (long >= 0) {
    throw new StetError(
      `Line ${long + 1} of ${name} is longer than the ${count(MAX_LINE_LENGTH)} characters that Stet reviews in one line.`,
    );
  }
  const found = tangle(withoutFences(written).split(/\r\n?|\n/));
  if (found) throw new StetError(`${name} ${found.fault} at line ${found.line}, so Stet cannot review it.`);
}

export function isWithinLimits(text: string): boolean {
  try {
    checkLimits(text, '');
    return true;
  } catch {
    return false;
  }
}
