import type { Code } from 'mdast';
import { rangeOf } from '../../../document/post.ts';
import { lineAt } from '../../../document/syntax/line-at.ts';
import { blockBefore } from '../blank-line.ts';
import { htmlTags } from '../html-tags.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

function isIndentedHtml(page: Page, code: Code): boolean {
  const isIndented = /[ \t]/.test(page.text.charAt(rangeOf(code).start));
  return isIndented && /^\s*<\/?[a-z][^]*>\s*$/.test(code.value) && blockBefore(page, code)?.type === 'html';
}

async function check(page: Page): Promise<Report[]> {
  if (page.may('htmlSpansBlankLines') || page.may('noIndentedCode')) return [];
  const blocks = page.all('code').filter((code) => isIndentedHtml(page, code));
  if (blocks.length === 0) return [];
  const { opening } = await page.view(htmlTags);
  const message =
    'After a blank line, indented HTML shows as code, tags and all, and Stet has not read its words. Take out the blank line or the indent.';
  return blocks
    .map(rangeOf)
    .filter((code) =>
      opening.some(({ start, closer }) => start < code.start && (closer?.end ?? 0) > code.start),
    )
    .map(({ start }) => ({ start, end: lineAt(page.text, start).end, message }));
}

export const htmlReadAsCode = defineRule({
  id: 'render/html-read-as-code',
  summary: 'Within a block of HTML, indented lines after a blank one show as code.',
  examples: [
    { post: '<div>\n\n    <p>Read this.</p>\n\n</div>', flavour: 'hugo', queried: '    <p>Read this.</p>' },
    { post: '<div>\n\n    <p>Read this.</p>\n\n</div>', flavour: 'jekyll' },
    { post: 'Write:\n\n    <p>Read this.</p>' },
  ],
  check,
});
