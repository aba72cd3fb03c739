import { visit } from 'unist-util-visit';
import type { CheckResult, Flag, Range } from '../../document/finding.ts';
import { type Post, rangeOf } from '../../document/post.ts';
import type { Site, SiteFiles } from '../../document/site.ts';

export async function checkRender(
  post: Post,
  _tools: { site: Site; files: SiteFiles },
): Promise<CheckResult> {
  const flags: Flag[] = [];
  visit(post.tree, 'paragraph', (node) => {
    const { start, end } = rangeOf(node);
    const hashes = /^#{2,6}(?=\p{L})/u.exec(post.text.slice(start, end))?.[0];
    if (!hashes) return;
    const message = 'With no space after the hashes, this heading shows as plain text.';
    const rule = 'render/heading-needs-space';
    flags.push({
      category: 'render',
      rule,
      message,
      start,
      end: start + hashes.length,
      replacement: `${hashes} `,
    });
  });
  return { flags, notes: [] };
}

export function webLinks(post: Post): (Range & { url: string })[] {
  const links: (Range & { url: string })[] = [];
  visit(post.tree, (node) => {
    if ('url' in node && /^https?:\/\//i.test(node.url)) links.push({ ...rangeOf(node), url: node.url });
  });
  return links;
}
