/** The author's answer to a Word file, against the draft that was sent. */
import { parsePost } from '../../document/parse.ts';
import { align, textOf } from './align.ts';
import { authorComments, type Discussion } from './author-comments.ts';
import { type AuthorEdit, authorEdits } from './author-edits.ts';
import type { Letter, Returned } from './read.ts';
import { type Sent, STET } from './sent.ts';
import { sheetOf } from './sheet.ts';
import { trackedSheet } from './tracked-sheet.ts';

/** Every range is of the sent draft. */
export interface Answer {
  /** Whoever saved the file, under whose name comes all that was not tracked. */
  author: string;
  edits: AuthorEdit[];
  /** The edits that take back what the author rejected. */
  rejections: AuthorEdit[];
  /** The ids of the fixes that they accepted. */
  accepted: string[];
  discussions: Discussion[];
  /** How many of the discussions stand for an edit. */
  unmapped: number;
}

const UNNAMED = 'The author';

function pairsOfWords(text: string): Set<string> {
  const words = text.toLowerCase().match(/\p{Ideographic}|[\p{L}\p{N}]+/gu) ?? [];
  return new Set(words.map((word, at) => `${word} ${words[at + 1] ?? ''}`));
}

/** From 0 to 1: how much the returned document, before the author's tracked changes, is like what was sent. */
export function likeness(sent: Sent, { letters }: Returned): number {
  const ours = new Set(sent.changes.map(({ by }) => by));
  const received = letters.filter(
    ({ addedBy, removedBy }) => !ours.has(removedBy ?? '') && (addedBy === undefined || ours.has(addedBy)),
  );
  const [first, second] = [textOf(sheetOf(parsePost(sent.draft, sent.flavour))), textOf(received)].map(
    pairsOfWords,
  ) as [Set<string>, Set<string>];
  return (2 * first.intersection(second).size) / (first.size + second.size || 1);
}

export function answerIn(returned: Returned, sent: Sent): Answer {
  const { letters, margins, savedBy } = returned;
  const post = parsePost(sent.draft, sent.flavour);
  const sheet = sheetOf(post);
  const shown = trackedSheet(sent, sheet);
  const ours = new Set<string | undefined>([STET, ...sent.changes.map(({ by }) => by)]);
  const senders = new Set([
    ...ours,
    ...sent.notes.flatMap((note) => [note, ...note.replies].map((each) => each.author)),
  ]);
  const theirName = (row: readonly Letter[]): string | undefined =>
    row.flatMap(({ addedBy, removedBy }) => [removedBy, addedBy]).find((name) => name && !ours.has(name));
  const commenter = margins.find((margin) => margin.author && !senders.has(margin.author))?.author;
  const author = (savedBy === STET ? undefined : savedBy) ?? theirName(letters) ?? commenter ?? UNNAMED;

  const alignment = align(shown, letters, ours);
  const places = new Map(letters.map((letter, at) => [letter, at]));
  const between = (before?: Letter, after?: Letter): Letter[] =>
    after ? letters.slice(before ? (places.get(before) ?? 0) + 1 : 0, places.get(after)) : [];
  const { edits, unmapped } = authorEdits(
    post,
    sheet,
    alignment,
    (before, after) => theirName(between(before, after)) ?? author,
  );

  // A change is still open while the file tracks it. One that adds nothing shows only between its neighbours.
  const open = new Set<number | undefined>();
  const removedBefore = new Map(shown.map((glyph, at) => [glyph, shown[at - 1]?.removedBy]));
  for (const [letter, glyph] of alignment.partners) {
    if (ours.has(letter.addedBy)) open.add(glyph.addedBy);
    if (ours.has(letters[(places.get(letter) ?? 0) - 1]?.removedBy)) open.add(removedBefore.get(glyph));
  }
  const { rejected, touched } = alignment;
  const fixes = [...Map.groupBy(sent.changes.entries(), ([, { fix }]) => fix)];
  const rejections = sent.changes
    .filter((_, at) => rejected.has(at))
    .map(({ start, end, removed }) => ({ start, end, replacement: removed, author }));
  return {
    author,
    edits,
    rejections,
    accepted: fixes
      .filter(([, parts]) => parts.every(([at]) => ![open, rejected, touched].some((set) => set.has(at))))
      .map(([id]) => id),
    discussions: [
      ...authorComments(sent.notes, returned, alignment, author),
      ...unmapped.map(({ start, end, ...said }) => ({ start, end, remarks: [said] })),
    ],
    unmapped: unmapped.length,
  };
}
