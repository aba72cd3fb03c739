import type { Paragraph } from 'mdast';
import { lineEndAt } from '../../../document/lines.ts';
import { rangeOf } from '../../../document/post.ts';
import { lineAt, linesOf } from '../../../document/syntax/line-at.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report, together } from '../rule.ts';

function check(page: Page, paragraph: Paragraph): Report[] {
  const lines = linesOf(page.text, rangeOf(paragraph));
  const [first, last] = [lines[0], lines.at(-1)];
  const marks = first && /^(``|'''|´´´|[‘’]{3})[a-z+#]{0,15}\s*$/.exec(first.text)?.[1];
  const closer = last && /^\s*(``|'''|´´´|[‘’]{3}|```)\s*$/.exec(last.text)?.[1];
  if (lines.length < 3 || !first || !last || !marks || !closer) return [];
  const end = last.start + last.text.indexOf(closer);
  return together('A code block needs three backticks. With these marks, its lines are joined into one.', [
    { start: first.start, end: first.start + marks.length, replacement: '```' },
    { start: end, end: end + closer.length, replacement: '```' },
  ]);
}

/** A listing between single backticks. */
function inBackticks(page: Page): Report[] {
  const message =
    'Single backticks do not keep lines apart, and a blank line or a hash may end them. Fence these lines with three.';
  return page
    .all('inlineCode')
    .filter((code) => page.parentOf(code)?.children.length === 1)
    .map(rangeOf)
    .filter((range) => /^`[^`]/.test(page.source(range)) && linesOf(page.text, range).length > 2)
    .map((range) => {
      const lines = [
        '```',
        page
          .source(range)
          .slice(1, -1)
          .replace(/^[\r\n]+|\s+$/g, ''),
        '```',
      ];
      const isAtMargin = lineAt(page.text, range.start).start === range.start;
      return {
        ...range,
        message,
        alternatives: isAtMargin ? [lines.join(lineEndAt(page.text, range.start))] : [],
      };
    });
}

export const fenceMistyped = defineRule({
  id: 'render/fence-mistyped',
  summary: 'A code block is fenced with one or two backticks, or with quotation marks.',
  examples: [
    { post: '``sh\nmake\n``', fixed: '```sh\nmake\n```' },
    { post: "'''python\nrun()\n'''", fixed: '```python\nrun()\n```' },
    { post: '`# Rows: 2\n# a <dbl>\n# 1`', queried: '`# Rows: 2\n# a <dbl>\n# 1`' },
    { post: '``a`b`` is code.' },
  ],
  check: (page) => [
    ...page.all('paragraph').flatMap((paragraph) => check(page, paragraph)),
    ...inBackticks(page),
  ],
});
