/** Narrows a check to what has changed since a Git revision. */
import { diffArrays } from 'diff';
import { Claims } from '../../document/edits.ts';
import { decode } from '../../document/encoding.ts';
import type { Range } from '../../document/finding.ts';
import { lineStarts } from '../../document/lines.ts';
import { findPosts } from '../../store/find-posts.ts';
import { readPost } from '../../store/read-post.ts';
import { Revision } from '../../store/revision.ts';
import type { CheckedFile } from '../host.ts';

/** Past this many changed lines all count as changed, which bounds the time that a diff takes. */
const MAX_CHANGED_LINES = 4000;

function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

/** The lines of `after` that are new or changed, each with its line end. Line ends alone are no change. */
function changedLines(before: string, after: string): Range[] {
  const starts = [...lineStarts(after), after.length + 1];
  const parts = diffArrays(linesOf(before), linesOf(after), { maxEditLength: MAX_CHANGED_LINES });
  let line = 0;
  return (parts ?? [{ added: true, removed: false, count: starts.length - 1 }]).flatMap(
    ({ added, removed, count }) => {
      const start = starts[line] ?? 0;
      if (!removed) line += count;
      return added ? [{ start, end: starts[line] ?? 0 }] : [];
    },
  );
}

function orNull(read: () => string): string | null {
  try {
    return read();
  } catch {
    return null;
  }
}

/** Gives `check` only the posts that changed, and keeps only the findings that touch a changed line. */
export async function checkSince(
  paths: string[],
  name: string,
  check: (paths: string[]) => Promise<CheckedFile[]>,
): Promise<CheckedFile[]> {
  const revision = new Revision(name);
  const posts: { path: string; before: string | null; isSame: boolean }[] = [];
  for (const { path, error } of findPosts(paths)) {
    const bytes = error === undefined ? await revision.bytesOf(path) : null;
    const before = bytes && orNull(() => decode(bytes, path).text);
    const now = before === null ? null : orNull(() => readPost(path).text);
    posts.push({
      path,
      before,
      isSame: before !== null && now !== null && changedLines(before, now).length === 0,
    });
  }
  const changed = posts.filter(({ isSame }) => !isSame).map(({ path }) => path);
  const files = new Map((changed.length > 0 ? await check(changed) : []).map((file) => [file.path, file]));
  return posts.map(({ path, before }) => {
    const file = files.get(path) ?? { path, findings: [], notes: [] };
    if (before === null || file.text === undefined) return file;
    const lines = new Claims<Range>();
    for (const range of changedLines(before, file.text)) lines.claim(range);
    const findings = file.findings.filter(({ start, end }) =>
      lines.holder({ start, end: Math.max(end, start + 1) }),
    );
    return { ...file, findings };
  });
}
