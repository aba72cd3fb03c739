import { rangeOf } from '../../../document/post.ts';
import { lineAt, lineBefore } from '../../../document/syntax/line-at.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';
import { settingOf } from '../settings.ts';

function check(page: Page): Report[] {
  const reports = new Map<string, Report>();
  let above = settingOf(page, 'title') ? 1 : null;
  for (const heading of page.all('heading')) {
    const { start, end } = rangeOf(heading);
    const previous = lineBefore(page.text, lineAt(page.text, start))?.text ?? '';
    // The title of a callout or of a quotation is no part of the outline.
    if (page.parentOf(heading)?.type !== 'root' || previous.startsWith(':::')) continue;
    const { depth } = heading;
    const step = `level ${above} to level ${depth}`;
    if (above !== null && depth > above + 1 && !reports.has(step)) {
      const message = `The headings jump from ${step}, which leaves a gap in the outline that contents lists and screen readers use.`;
      const source = page.source({ start, end });
      const alternatives = source.startsWith('#') ? [source.slice(depth - above - 1)] : [];
      reports.set(step, { start, end, message, alternatives });
    }
    above = depth;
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
