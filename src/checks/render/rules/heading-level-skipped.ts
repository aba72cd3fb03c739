import type { Heading, Nodes } from 'mdast';
import headingIncrement from 'remark-lint-heading-increment';
import { rangeOf } from '../../../document/post.ts';
import { lineAt, lineBefore } from '../../../document/syntax/line-at.ts';
import type { Page } from '../page.ts';
import { lint } from '../remark-lint.ts';
import { defineRule, type Report } from '../rule.ts';
import { settingOf } from '../settings.ts';

/** The title of a callout or of a quotation is no part of the outline. */
function isInOutline(page: Page, node: Nodes): boolean {
  const previous = lineBefore(page.text, lineAt(page.text, rangeOf(node).start))?.text ?? '';
  return page.parentOf(node)?.type === 'root' && !previous.startsWith(':::');
}

function check(page: Page): Report[] {
  const title: Heading[] = settingOf(page, 'title') ? [{ type: 'heading', depth: 1, children: [] }] : [];
  const outline = page
    .all('heading', 'html')
    .filter((node) => isInOutline(page, node))
    .sort((a, b) => rangeOf(a).start - rangeOf(b).start);
  const reports = new Map<string, Report>();
  for (const { node, earlier } of lint(headingIncrement, [...title, ...outline])) {
    if (node.type !== 'heading' || earlier?.type !== 'heading') continue;
    const step = `level ${earlier.depth} to level ${node.depth}`;
    const message = `The headings jump from ${step}, which leaves a gap in the outline that contents lists and screen readers use.`;
    const source = page.source(rangeOf(node));
    const alternatives = source.startsWith('#') ? [source.slice(node.depth - earlier.depth - 1)] : [];
    if (!reports.has(step)) reports.set(step, { ...rangeOf(node), message, alternatives });
  }
  return [...reports.values()];
}

export const headingLevelSkipped = defineRule({
  id: 'render/heading-level-skipped',
  summary: 'A heading is more than one level below the one before it. Each kind of jump is reported once.',
  examples: [
    { post: '# Guide\n\n### Install', queried: '### Install' },
    { post: '---\ntitle: Guide\n---\n\n#### Install', queried: '#### Install' },
    { post: '---\ntitle: Guide\n---\n\n## Install' },
    { post: '### Install\n\n#### Linux\n\n## Use' },
  ],
  check,
});
