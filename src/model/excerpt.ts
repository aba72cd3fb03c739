import type { Range } from '../document/finding.ts';
import type { Passage } from '../document/passage.ts';

/** A passage, or one sentence of a very long one, as the model sees it: one line, with its code in place. */
export interface Excerpt {
  passage: Passage;
  text: string;
  /** For each offset in `text`, its end included, the offset in the passage's text. */
  offsets: number[];
  /** Ranges of `text` that show code, math, a URL or template syntax. */
  guarded: Range[];
}

const LONGEST_SHOWN_CODE = 40;

function shownStandIn(post: string, passage: Passage, standIn: Range): string {
  const source = post.slice(passage.starts[standIn.start], passage.ends[standIn.end - 1]);
  return source.length > LONGEST_SHOWN_CODE || /[\r\n]/.test(source) || source === '' ? '`…`' : source;
}

function wholeExcerpt(post: string, passage: Passage): Excerpt {
  const excerpt: Excerpt = { passage, text: '', offsets: [], guarded: [] };
  const show = (text: string, at: number): void => {
    excerpt.text += text;
    for (let unit = 0; unit < text.length; unit++) excerpt.offsets.push(at);
  };
  // Models compose accents and cannot quote a line break, so they are shown neither.
  const showWords = (start: number, end: number): void => {
    for (const match of passage.text.slice(start, end).matchAll(/(\s+)|[^]\p{M}*/gu)) {
      show(match[1] ? ' ' : match[0].normalize('NFC'), start + match.index);
    }
  };
  let from = 0;
  for (const standIn of passage.standIns) {
    showWords(from, standIn.start);
    const start = excerpt.text.length;
    show(shownStandIn(post, passage, standIn), standIn.start);
    excerpt.guarded.push({ start, end: excerpt.text.length });
    from = standIn.end;
  }
  showWords(from, passage.text.length);
  excerpt.offsets.push(passage.text.length);
  return excerpt;
}

/** Each cut depends on the words around it alone, so an edit elsewhere in the passage moves none. */
function sentencesOf(whole: Excerpt, longest: number): Excerpt[] {
  const cuts = [0];
  const cutAt = (end: number): void => {
    for (let start = cuts.at(-1) ?? 0; end - start > longest; start = cuts.at(-1) ?? 0) {
      const space = whole.text.slice(start, start + longest).lastIndexOf(' ');
      cuts.push(start + (space > 0 ? space + 1 : longest));
    }
    cuts.push(end);
  };
  for (const match of whole.text.matchAll(/[.!?] (?=\p{Lu})/gu)) cutAt(match.index + 2);
  cutAt(whole.text.length);
  let firstGuarded = 0;
  return cuts.slice(1).map((end, index) => {
    const start = cuts[index] ?? 0;
    const guarded: Range[] = [];
    while ((whole.guarded[firstGuarded]?.end ?? Infinity) <= start) firstGuarded++;
    for (let at = firstGuarded, range; (range = whole.guarded[at]) && range.start < end; at++) {
      guarded.push({ start: range.start - start, end: range.end - start });
    }
    const offsets = whole.offsets.slice(start, end + 1);
    return { passage: whole.passage, text: whole.text.slice(start, end), offsets, guarded };
  });
}

/** No excerpt is longer than `longest`. */
export function excerptsOf(post: string, passage: Passage, longest: number): Excerpt[] {
  const whole = wholeExcerpt(post, passage);
  return whole.text.length <= longest ? [whole] : sentencesOf(whole, longest);
}

/** Keeps the order, and starts a new chunk before one would outgrow `limit(its index)`. */
export function inChunks<T>(
  items: T[],
  sizeOf: (item: T) => number,
  limit: (index: number) => number,
): T[][] {
  const chunks: T[][] = [];
  let size = Infinity;
  for (const item of items) {
    size += sizeOf(item);
    if (size > limit(chunks.length - 1)) {
      chunks.push([]);
      size = sizeOf(item);
    }
    chunks.at(-1)?.push(item);
  }
  return chunks;
}
