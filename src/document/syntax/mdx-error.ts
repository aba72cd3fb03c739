import type { Point, Position } from 'unist';
import { lineStarts } from '../lines.ts';
import type { Post } from '../post.ts';
import { messageOf } from '../stet-error.ts';
import { lineEnd } from './line-at.ts';

/** Where the compiler's complaint points. For an unclosed tag, only its message says where the tag is. */
export function locateMdxError(text: string, error: unknown): NonNullable<Post['mdxError']> {
  const message = messageOf(error);
  const { place } = error as { place?: Point | Position };
  const [, line, column] = /closing tag[^(]*\((\d+):(\d+)-/.exec(message) ?? [];
  const pointed = (place && 'start' in place ? place.start : place)?.offset ?? 0;
  const at = line ? (lineStarts(text)[Number(line) - 1] ?? 0) + Number(column) - 1 : pointed;
  const start = Math.max(0, Math.min(at, text.trimEnd().length - 1));
  const word = /^<[^<>]*>|^\S*/.exec(text.slice(start, lineEnd(text, start)))?.[0] ?? '';
  return { start, end: start + word.length, reason: message.replace(/ \(\d+:\d+-\d+:\d+\)/g, '') };
}
