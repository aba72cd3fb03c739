/** A pull request and its review, as plain values. Field names with an underscore are GitHub's. */

/** Both included, from 1. To Git, only LF ends a line. */
export interface Lines {
  first: number;
  last: number;
}

export interface LineComment {
  path: string;
  body: string;
  line: number;
  side: 'RIGHT';
  start_line?: number;
  start_side?: 'RIGHT';
}

/** The body of GitHub's "create a review" request. */
export interface ReviewRequest {
  commit_id?: string;
  event: 'COMMENT';
  body: string;
  comments: LineComment[];
}

/** An answer to a comment that is already on the pull request. */
export interface ReplyRequest {
  comment_id: number;
  body: string;
}

/** A review comment that is on the pull request. */
export interface PostedComment {
  id: number;
  /** The comment that began its thread. */
  parent: number | null;
  path: string;
  /** In the file as it now is; `null` if it is outdated, on a removed line or on the whole file. */
  lines: Lines | null;
  author: string;
  body: string;
  at: string;
}

export function linesLabel({ first, last }: Lines): string {
  return first === last ? `line ${first}` : `lines ${first} to ${last}`;
}

export function gitLineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n(?!$)/g), ({ index }) => index + 1)];
}

/** The lines of the new file that each hunk of a patch shows. Only those can take a comment. */
export function hunksOf(patch: string): Lines[] {
  return Array.from(patch.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm), ([, first, count = 1]) => ({
    first: Number(first),
    last: Number(first) + Number(count) - 1,
  }));
}
