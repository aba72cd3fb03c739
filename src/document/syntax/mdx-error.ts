import type { Point, Position } from 'unist';
import { lineStarts } from '../lines.ts';
import type { Post } from '../post.ts';
import { messageOf } from '../stet-error.ts';
import { lineEnd } from './line-at.ts';

/** The compiler's complaint about a section, placed in the whole post. */
export class MdxError extends Error {
  readonly fault: NonNullable<Post['mdxError']>;

  constructor(section: string, shift: number, cause: unknown) {
    super(messageOf(cause), { cause });
    const { place } = cause as { place?: Point | Position };
    // For an unclosed tag, only the message says where the tag is.
    const [, line, column] = /closing tag[^(]*\((\d+):(\d+)-/.exec(this.message) ?? [];
    const pointed = (place && 'start' in place ? place.start : place)?.offset ?? 0;
    const at = line ? (lineStarts(section)[Number(line) - 1] ?? 0) + Number(column) - 1 : pointed;
    const start = Math.max(0, -shift, Math.min(at, section.trimEnd().length - 1));
    const word = /^<[^<>]*>|^\s*\S*/.exec(section.slice(start, lineEnd(section, start)))?.[0] ?? '';
    const reason = this.message.replace(/ \(\d+:\d+-\d+:\d+\)/g, '');
    this.fault = {
      start: start + shift + word.length - word.trimStart().length,
      end: start + shift + word.length,
      reason,
    };
  }
}

/**
 * Whether no more text could mend this. The compiler tries a faulty expression again at every later brace,
 * so reading on would take time by the square of their number.
 */
export function isFinal(section: string, error: unknown): boolean {
  const { ruleId, place, cause } = error as { ruleId?: string; place?: Point; cause?: unknown };
  if (ruleId !== 'acorn' || messageOf(cause).includes('Unterminated')) return false;
  const failsAt = place?.offset ?? section.length;
  return section.slice(failsAt).split('}', 4).length > 3;
}
