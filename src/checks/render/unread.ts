import { rangeOf } from '../../document/post.ts';
import type { Page } from './page.ts';

const SENTENCE = /(?:\p{L}[\p{Ll}'’]*,? ){7,}\p{Ll}+[.!?]?/gu;
const MIN_LENGTH = 200;
const MIN_SHARE = 0.2;

/** Sentences in indented code, or after a fence that never closes, are not proofread. Says so if they are many. */
export function unreadNote(page: Page): string[] {
  const blocks = page.all('code').flatMap((code) => {
    const source = page.source(rangeOf(code));
    const isMeant = /^[`~{]/.test(source) && /[\r\n][\s>]*(?:```|~~~|\{[{%]).*\s*$/.test(source.slice(-200));
    const length = isMeant ? 0 : (code.value.replace(/\s+/g, ' ').match(SENTENCE) ?? []).join('').length;
    return length > 0 ? [{ length, line: code.position?.start.line }] : [];
  });
  const unread = blocks.reduce((sum, { length }) => sum + length, 0);
  const read = page.all('text').reduce((sum, { value }) => sum + value.length, 0);
  if (unread < MIN_LENGTH || unread / (unread + read) < MIN_SHARE) return [];
  return [
    `Much of this post's text, from line ${blocks[0]?.line}, will show as code, so its words were not checked.`,
  ];
}
