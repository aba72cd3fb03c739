/** What is new in the margin of the returned document. */
import type { Remark } from '../../document/comments.ts';
import type { Range } from '../../document/finding.ts';
import type { Alignment } from './align.ts';
import { readable } from './author-edits.ts';
import { fitForXml, MARK } from './glyph.ts';
import type { Margin, Returned } from './read.ts';
import { type Note, STET } from './sent.ts';

export type Said = Omit<Remark, 'at'> & { at?: string };

/** Remarks on one passage of the sent draft. They answer the thread's `comment`, or else start a new one. */
export interface Discussion extends Range {
  quote?: string;
  comment?: string;
  remarks: Said[];
}

function plain(text: string): string {
  return fitForXml(text).replace(/\s+/g, ' ').trim();
}

/** The draft's range for some letters. New words have none, and are placed where they were put in. */
function placeOf({ start, end }: Range, { letters }: Returned, { partners }: Alignment): Range {
  const within = letters
    .slice(start, end)
    .flatMap((letter) => (letter.char !== MARK && partners.get(letter)) || []);
  const before = letters.slice(0, start).findLast((letter) => partners.has(letter));
  const at = (before && partners.get(before)?.end) ?? 0;
  return { start: within[0]?.start ?? at, end: within.at(-1)?.end ?? at };
}

/** What has no name, or was typed into one of Stet's own comments, is the `author`'s. */
export function authorComments(
  notes: readonly Note[],
  returned: Returned,
  alignment: Alignment,
  author: string,
): Discussion[] {
  const unseen = Map.groupBy(
    notes.flatMap((note) => [note, ...note.replies].map((remark) => ({ note, remark }))),
    ({ remark }) => plain(remark.text),
  );
  const discussions: (Discussion & { at: Range })[] = [];
  const owners = new Map<string | undefined, (typeof discussions)[number]>();
  const start = (margin: Margin, place: Partial<Discussion> & Range): (typeof discussions)[number] => {
    const discussion = { ...place, remarks: [], at: margin };
    discussions.push(discussion);
    return discussion;
  };

  const fresh = returned.margins.filter((margin) => {
    const place = placeOf(margin, returned, alignment);
    const away = ({ note }: { note: Note }): number => Math.abs(note.start - place.start);
    // The name is not compared, as a program may be set to take names out.
    const known = unseen
      .get(plain(margin.text))
      ?.sort((a, b) => away(a) - away(b))
      .shift();
    if (!known) return margin.text !== '';
    const { note, remark } = known;
    const discussion = start(margin, { start: note.start, end: note.end, comment: note.comment });
    owners.set(margin.id, discussion);
    if (margin.done && !note.resolved && remark === note)
      discussion.remarks.push({ author, text: 'Marked this as done.' });
    return false;
  });
  for (const margin of fresh) {
    // A program that keeps no threads leaves a reply on the same words as what it answers.
    const isBeside = ({ at }: { at: Range }): boolean =>
      at.end === margin.end && (at.start === margin.start || margin.start === margin.end) && at.end > 0;
    const quote = readable(
      returned.letters.slice(margin.start, margin.end).filter(({ removedBy }) => removedBy === undefined),
    );
    const discussion =
      owners.get(margin.parent) ??
      (returned.hasThreads ? undefined : discussions.findLast(isBeside)) ??
      start(margin, { ...placeOf(margin, returned, alignment), quote: quote || undefined });
    owners.set(margin.id, discussion);
    discussion.remarks.push({
      author: (margin.author !== STET && margin.author) || author,
      text: margin.text,
      at: margin.at,
    });
  }
  return discussions
    .filter(({ remarks }) => remarks.length > 0)
    .map(({ at: _at, ...discussion }) => discussion);
}
