import { slug } from 'github-slugger';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import { applyEdits } from './edits.ts';
import { type Flag, isFix } from './finding.ts';
import { type Post, rangeOf } from './post.ts';

/** The same flags, plus fixes to the links to each heading that they change, all under one group. */
export function carryHeadingLinks(post: Post, flags: Flag[]): Flag[] {
  let result = flags;
  visit(post.tree, 'heading', (heading) => {
    const { start, end } = rangeOf(heading);
    const fixes = flags.filter(isFix).filter((flag) => flag.start >= start && flag.end <= end);
    const [first] = fixes;
    if (!first) return;
    const target = `](#${slug(toString(heading))})`;
    const at = post.text.indexOf(target);
    if (at < 0) return;
    const moved = fixes.map((fix) => ({ ...fix, start: fix.start - start, end: fix.end - start }));
    const replacement = slug(applyEdits(post.text.slice(start, end), moved).replace(/^#+ */, ''));
    const group = `heading:${target}`;
    result = result.map((flag) => (fixes.some((fix) => fix === flag) ? { ...flag, group } : flag));
    const message = 'This link follows the corrected heading.';
    result.push({ ...first, start: at + 3, end: at + target.length - 1, replacement, message, group });
  });
  return result;
}
