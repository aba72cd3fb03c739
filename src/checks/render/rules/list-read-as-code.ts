import type { Code } from 'mdast';
import { rangeOf } from '../../../document/post.ts';
import { lineAt } from '../../../document/syntax/line-at.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

function check(page: Page, code: Code): Report[] {
  const range = rangeOf(code);
  const lines = code.value.split(/\r\n?|\n/).filter((line) => line.trim());
  if (
    !/[ \t]/.test(page.text.charAt(range.start)) ||
    !lines.every((line) => /^\s*(?:[-*]|\d+\.) +[\p{L}[*]/u.test(line))
  )
    return [];
  // YAML and diffs look like lists too, so it takes sentences or Markdown to tell.
  if (!lines.every((line) => /\]\(|\*\*|^\s*\S+ +\p{Lu}\p{Ll}+(?: |$)/u.test(line))) return [];
  const { start, end } = lineAt(page.text, range.start);
  return [{ start, end, message: 'This list is indented so far that it shows as a block of code.' }];
}

export const listReadAsCode = defineRule({
  id: 'render/list-read-as-code',
  summary: 'A list is indented so far that it shows as code.',
  examples: [
    { post: 'Fruit:\n\n    - Apples\n    - Pears', queried: '    - Apples' },
    { post: 'Add:\n\n    - name: build\n    - name: test' },
  ],
  check: (page) => (page.may('noIndentedCode') ? [] : page.all('code').flatMap((code) => check(page, code))),
});
