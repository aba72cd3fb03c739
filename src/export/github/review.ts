/** A review of some posts, as GitHub takes it. */
import { fixesIn } from '../../document/choices.ts';
import { type Comment, isOnWholePost, type Remark } from '../../document/comments.ts';
import { byPosition } from '../../document/edits.ts';
import type { Range } from '../../document/finding.ts';
import { positionAt } from '../../document/lines.ts';
import {
  gitLineStarts,
  type LineComment,
  type Lines,
  linesLabel,
  type ReviewRequest,
} from '../../document/pull-request.ts';
import type { ThreadView } from '../../document/thread.ts';
import { counted } from '../../document/words/counted.ts';
import { openQueriesIn, questionOf, reasonOf } from '../for-author.ts';
import { suggestionsFor } from './suggestions.ts';

export interface ReviewedPost {
  view: Pick<ThreadView, 'original' | 'findings' | 'comments'>;
  /** From the top of the repository. */
  path: string;
  /** What the pull request's diff shows of it. Without them, every line is taken to be there. */
  hunks?: Lines[];
}

/** Something to say: on its lines, or else as a paragraph of the review's own text. */
export type Point = LineComment | string;

/** In characters, for a review's text and for each comment. */
export const MAX_BODY = 65_536;

/** Its fence is longer than any within, which would otherwise end it. */
function fenced(info: string, lines: string[]): string {
  const longest = (lines.join('\n').match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return [fence + info, ...lines, fence].join('\n').toWellFormed();
}

/** A message quotes the post, where a tag would vanish and an `@name` would call on a stranger. */
function literal(message: string): string {
  return message
    .toWellFormed()
    .replace(/(`+).*?\1|(?<!\w)@[\w/-]+|[<*_[\]\\#$~]/g, (found) =>
      found.startsWith('`') ? found : found.startsWith('@') ? `\`${found}\`` : `\\${found}`,
    );
}

/** GitHub shows all of it under the name of whoever sends it, so a discussion names its speakers. */
function discussionOf({ author, text, replies }: Comment): string {
  const named = (remark: Pick<Remark, 'author' | 'text'>): string =>
    `**${literal(remark.author)}:** ${remark.text}`;
  return replies.length === 0 ? text : [{ author, text }, ...replies].map(named).join('\n\n');
}

export function pointsOf({ view, path, hunks }: ReviewedPost): Point[] {
  const { original } = view;
  const starts = gitLineStarts(original);
  const isShown = ({ first, last }: Lines): boolean =>
    hunks?.some((hunk) => hunk.first <= first && last <= hunk.last) ?? true;
  const linesOf = ({ start, end }: Range): Lines => ({
    first: positionAt(starts, start).line,
    last: positionAt(starts, Math.max(start, end - 1)).line,
  });
  const point = (lines: Lines, body: string, apart: string): Point => {
    const { first, last } = lines;
    if (!isShown(lines) || body.length > MAX_BODY)
      return `**${literal(path)}, ${linesLabel(lines)}**\n\n${apart}`;
    const range = first === last ? {} : { start_line: first, start_side: 'RIGHT' as const };
    return { path, ...range, line: last, side: 'RIGHT', body };
  };
  const about = (range: Range, text: string, quoted: string): [number, Point] => {
    const lines = linesOf(range);
    const quote = quoted.replace(/\s+/g, ' ').trim();
    const body =
      quote === '' ? text : `> ${literal(quote.length > 200 ? `${quote.slice(0, 200)}…` : quote)}\n\n${text}`;
    return [lines.first, point(lines, body, body)];
  };

  const suggestions = suggestionsFor(original, fixesIn(view.findings).sort(byPosition), isShown).map(
    ({ before, after, edits, ...lines }): [number, Point] => {
      const reasons = [...new Set(edits.map((fix) => literal(reasonOf(fix))))];
      const why = reasons.length === 1 ? reasons.join('') : reasons.map((reason) => `- ${reason}`).join('\n');
      const diff = fenced('diff', [...before.map((line) => `-${line}`), ...after.map((line) => `+${line}`)]);
      return [lines.first, point(lines, `${why}\n\n${fenced('suggestion', after)}`, `${why}\n\n${diff}`)];
    },
  );
  const comments = view.comments
    .filter(({ resolved }) => !resolved)
    .map((comment): [number, Point] =>
      isOnWholePost(comment)
        ? [0, `**${literal(path)}**\n\n${discussionOf(comment)}`]
        : about(comment, discussionOf(comment), comment.quote),
    );
  const queries = openQueriesIn(view).map((query) =>
    about(query, literal(questionOf(query)), query.original),
  );
  return [...suggestions, ...comments, ...queries].sort(([a], [b]) => a - b).map(([, each]) => each);
}

/** `leftOut` counts the points for which the review's text had no room. */
export function reviewOf(
  points: readonly Point[],
  commit?: string,
): { request: ReviewRequest; leftOut: number } {
  const comments = points.filter((point) => typeof point !== 'string');
  const apart = points.filter((point) => typeof point === 'string');
  let room = MAX_BODY - 300;
  const fitting = apart.filter(({ length }) => length + 2 <= room && (room -= length + 2) >= 0);
  const leftOut = apart.length - fitting.length;
  const body = [
    `An editorial review, with ${counted(comments.length, 'comment')} on the lines.`,
    ...(fitting.length > 0
      ? ['These are on a whole post, or on lines that cannot take a comment here:', ...fitting]
      : []),
    ...(leftOut > 0 ? [`There was no room for ${leftOut} more.`] : []),
  ].join('\n\n');
  return { request: { commit_id: commit, event: 'COMMENT', body, comments }, leftOut };
}
