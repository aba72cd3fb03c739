import type { Range } from '../finding.ts';
import { BLANK_LINE } from './line-at.ts';
import { rangeAt } from './ranges.ts';

const SPAN = /(?<=^|[ \t])`(?!`)[^`\r\n]*[\r\n][^`]{1,4000}`(?![`\w])/gm;
/** A line that would start a block, and so end the span. */
const BREAKS_SPAN = /[\r\n][ \t]*(?:#+ |[-*+] |\d+[.)] |[-=]{3}|<\w|[\r\n])/;

/**
 * Lines of code or output between two single backticks, which a parser may take for headings or lists. Whatever
 * the page makes of them, they are not the author's prose.
 */
export function findPastedCode(text: string, literals: readonly Range[]): Range[] {
  return [...text.matchAll(SPAN)].flatMap(({ 0: span, index: start }) => {
    const opensLine = /(?:^|[\r\n])[ \t]*$/.test(text.slice(Math.max(0, start - 8), start));
    const isInCode = (rangeAt(literals, start)?.start ?? start) < start;
    const endsLine = /^[.,]?[ \t]*(?:[\r\n]|$)/.test(
      text.slice(start + span.length, start + span.length + 8),
    );
    // Within a sentence, two stray backticks in different items or paragraphs could look the same.
    const isListing = BLANK_LINE.test(span)
      ? opensLine && endsLine
      : endsLine || /[\r\n][ \t]*#[^]*\S`$/.test(span);
    return isListing && !isInCode && BREAKS_SPAN.test(span.replaceAll('\r\n', '\n'))
      ? [{ start, end: start + span.length }]
      : [];
  });
}
