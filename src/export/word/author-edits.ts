/** Each way in which the returned document differs, as an edit of the sent draft or else as a comment. */
import { byPosition, Claims } from '../../document/edits.ts';
import type { Edit, Range } from '../../document/finding.ts';
import { lineEndAt } from '../../document/lines.ts';
import type { Post } from '../../document/post.ts';
import { type Alignment, textOf } from './align.ts';
import { type Block, type Glyph, LINE_BREAK, lookOf, MARK, PICTURE } from './glyph.ts';
import type { Letter } from './read.ts';
import { isSameLook, type Lost, lostLooks, meantLook } from './restyle.ts';
import type { Step } from './target.ts';
import { type Mapped, SourceMapper } from './to-source.ts';
import type { Shown } from './tracked-sheet.ts';

export interface AuthorEdit extends Edit {
  author: string;
}

export interface Unmapped extends Range {
  author: string;
  text: string;
}

interface Made extends Step {
  author: string;
  removed: Shown[];
  /** In the draft. */
  place: Range;
}

const WORD = /[\p{L}\p{M}\p{N}]/u;

export function readable(row: readonly { char: string }[]): string {
  return textOf(row).replaceAll(LINE_BREAK, '\n').replaceAll(PICTURE, '[image]').trim();
}

export function describeEdit(before: string, after: string): string {
  if (before === '') return `Added “${after}”.`;
  return after === '' ? `Deleted “${before}”.` : `Changed “${before}” to “${after}”.`;
}

function describe({ removed, letters, restyles }: Made): string {
  const [before, after] = [readable(removed), readable(letters)];
  if (restyles) return `Changed the formatting or the link of “${before}”.`;
  return before === after ? 'Joined, split or restyled a paragraph here.' : describeEdit(before, after);
}

function placeOf(removed: readonly Shown[], before: Shown | undefined): Range {
  const words = removed.filter(({ char }) => char !== MARK);
  const end = words.at(-1)?.end ?? removed.at(-1)?.end ?? before?.end ?? 0;
  return { start: words[0]?.start ?? end, end };
}

/** Runs of kept letters whose look has changed. */
function restylings({ kept, partners }: Alignment, lost: Lost, author: string): Made[] {
  const runs: Made[] = [];
  let block: Block | undefined;
  for (const [at, letter] of kept.entries()) {
    const glyph = partners.get(letter);
    block = glyph?.block ?? block;
    if (glyph?.index === undefined || glyph.raw || glyph.char === MARK || glyph.char === PICTURE) continue;
    const look = lookOf(glyph);
    if (isSameLook(look, meantLook(letter, look, block, lost))) continue;
    let run = runs.at(-1);
    if (run?.end !== glyph.index || run.letters.at(-1) !== kept[at - 1]) {
      const { index, start } = glyph;
      runs.push(
        (run = {
          start: index,
          end: index,
          letters: [],
          removed: [],
          restyles: true,
          author,
          place: { start, end: start },
        }),
      );
    }
    run.letters.push(letter);
    run.removed.push(glyph);
    [run.end, run.place.end] = [glyph.index + 1, glyph.end];
  }
  return runs.filter(({ letters }) => textOf(letters).trim() !== '');
}

/** The indentation and padding of source blocks, if all of it is gone: that is a program's doing, and would break YAML. */
function squeezedOut({ sent, partners }: Alignment): Set<Shown> {
  const [spaces, padding] = [new Set<Shown>(), new Set<Shown>()];
  let block: Block | undefined;
  for (const [at, glyph] of sent.entries()) {
    block = glyph.block ?? block;
    if (block?.verbatim !== 'source' || glyph.char !== ' ') continue;
    spaces.add(glyph);
    if (/\s/.test(sent[at - 1]?.char ?? '')) padding.add(glyph);
  }
  return padding.size > 0 && padding.isDisjointFrom(new Set(partners.values())) ? spaces : new Set();
}

/** Markup that was brought into view is source, so an edit of it is taken as it was typed. */
function editOfMarkup(draft: string, { removed, letters, place, author }: Made): AuthorEdit | null {
  const isUnbroken = removed.every(
    (glyph, at) => glyph.char !== MARK && glyph.start === (removed[at - 1]?.end ?? glyph.start),
  );
  if (!isUnbroken || letters.some(({ char }) => char === MARK || char === PICTURE)) return null;
  return {
    ...place,
    replacement: textOf(letters).replace(/[¶\u2028]/g, lineEndAt(draft, place.start)),
    author,
  };
}

/** Without what it leaves as it is at either end, but in whole words. */
function inWholeWords(draft: string, edit: Edit, room: Range): Edit {
  const [before, after] = [draft.slice(room.start, edit.start), draft.slice(edit.end, room.end)];
  const [old, next] = [draft.slice(room.start, room.end), before + edit.replacement + after];
  const most = Math.min(old.length, next.length);
  let [head, tail] = [before.length, after.length];
  while (head + tail < most && old[head] === next[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  const splits = (text: string, at: number): boolean =>
    /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])$/.test(text.slice(at - 1, at + 1)) ||
    (WORD.test(text.charAt(at - 1)) && WORD.test(text.charAt(at)));
  while (head > 0 && (splits(old, head) || splits(next, head))) head--;
  while (tail > 0 && (splits(old, old.length - tail) || splits(next, next.length - tail))) tail--;
  return {
    start: room.start + head,
    end: room.end - tail,
    replacement: next.slice(head, next.length - tail),
  };
}

/** One proposal for each phrase. The two ends of new or removed markup are one, as neither can stand alone. */
function proposalsOf(draft: string, { steps, edits }: Mapped<Made>): AuthorEdit[] {
  const hasMarker = ({ start, end, replacement }: Edit): boolean =>
    /[*_`~[\]]/.test(draft.slice(start, end) + replacement);
  const lastMarked = edits.findLast(hasMarker);
  const joined: AuthorEdit[] = [];
  for (const edit of edits) {
    const away = ({ place }: Made): number => Math.max(0, place.start - edit.end, edit.start - place.end);
    const { author } = steps.reduce((best, step) => (away(step) < away(best) ? step : best));
    const last = joined.at(-1);
    const gap = draft.slice(last?.end ?? 0, edit.start);
    const isPhrase = /^[\p{L}\p{M}\p{N}]*$/u.test(gap) || (gap === ' ' && last?.author === author);
    if (last && (isPhrase || (hasMarker(last) && edit.start <= (lastMarked?.start ?? 0)))) {
      last.replacement += gap + edit.replacement;
      last.end = edit.end;
    } else joined.push({ ...edit, author });
  }
  return joined.map((edit, at) => {
    const start = Math.max(edit.start - 40, joined[at - 1]?.end ?? 0);
    const end = Math.min(edit.end + 40, joined[at + 1]?.start ?? draft.length);
    return { ...inWholeWords(draft, edit, { start, end }), author: edit.author };
  });
}

/** `authorOf` names whoever changed the text between two letters that stayed. */
export function authorEdits(
  post: Post,
  sheet: readonly Glyph[],
  alignment: Alignment,
  authorOf: (before?: Letter, after?: Letter) => string,
): { edits: AuthorEdit[]; unmapped: Unmapped[] } {
  const { sent, kept, differences, partners } = alignment;
  const lost = lostLooks(partners);
  const squeezed = squeezedOut(alignment);
  const [steps, ofMarkup]: [Made[], Made[]] = [restylings(alignment, lost, authorOf()), []];
  for (const difference of differences) {
    const removed = sent.slice(difference.sent.start, difference.sent.end);
    const letters = kept.slice(difference.kept.start, difference.kept.end);
    if (removed.length > 0 && removed.every((glyph) => squeezed.has(glyph)) && textOf(letters).trim() === '')
      continue;
    const [before, after] = [sent[difference.sent.start - 1], sent[difference.sent.end]];
    const start =
      removed.length > 0 ? removed[0]?.index : (after?.index ?? (before?.index ?? Number.NaN) + 1);
    const made: Made = {
      start: start ?? 0,
      end: (start ?? 0) + removed.length,
      letters,
      author: authorOf(kept[difference.kept.start - 1], kept[difference.kept.end]),
      removed,
      place: placeOf(removed, before),
    };
    (removed.every(({ index }, at) => index === made.start + at) && made.start >= 0 ? steps : ofMarkup).push(
      made,
    );
  }

  const mapped = new SourceMapper(post, sheet, lost).map(steps.sort(byPosition));
  const results = [
    ...mapped.map((each) => ({ steps: each.steps, edits: proposalsOf(post.text, each) })),
    ...ofMarkup.flatMap((step) =>
      [editOfMarkup(post.text, step) ?? []].flat().map((edit) => ({ steps: [step], edits: [edit] })),
    ),
  ];
  const claims = new Claims<Edit>();
  const made = results.filter(({ edits }) => {
    if (edits.some((edit) => claims.holder(edit))) return false;
    for (const edit of edits) claims.claim(edit);
    return true;
  });
  const done = new Set(made.flatMap((each) => each.steps));
  return {
    edits: made.flatMap(({ edits }) => edits),
    unmapped: [...steps, ...ofMarkup]
      .filter((step) => !done.has(step))
      .map((step) => ({
        ...step.place,
        author: step.author,
        text: `${describe(step)} Stet could not carry this into the Markdown.`,
      })),
  };
}
