/** Narrows a check to what has changed since a Git revision. */
import { changedLines, touchesChange } from '../../document/changed-lines.ts';
import { decode } from '../../document/encoding.ts';
import { findPosts } from '../../store/find-posts.ts';
import { readPost } from '../../store/read-post.ts';
import { Revision } from '../../store/revision.ts';
import type { CheckedFile } from '../host.ts';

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
    return { ...file, findings: file.findings.filter(touchesChange(before, file.text)) };
  });
}
