import { BLANK_LINE, lineAt } from '../../../document/syntax/line-at.ts';
import { LOOKS_LIKE_TEX } from '../../../document/syntax/math-span.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

function check(page: Page): Report[] {
  const display = page
    .searchShown(/(?<![$\w])\$\$(?!\$)|(?<=[\w}])\$\$(?![$\w])/g)
    .filter(({ start, end }) => {
      const line = lineAt(page.text, start);
      return (
        line.text.trim() === '$$' ||
        LOOKS_LIKE_TEX.test(page.text.slice(Math.max(line.start, start - 80), Math.min(line.end, end + 80)))
      );
    });
  const inline = page
    .searchShown(
      /(?<![$\w])\$(?!\$)(?=[^\s$]{0,30}(?:\uFFFC|\\[a-zA-Z]{2}|\^[\w{]|_\{)|[a-z] ?[=<>] ?\w|[a-z]_[a-z\d]\b)/g,
    )
    .filter(
      ({ end }) =>
        LOOKS_LIKE_TEX.test(page.text.slice(end, end + 40)) ||
        /^[a-z] [<>] /.test(page.text.slice(end, end + 4)),
    )
    .filter(({ end }) => !/^[A-Z_{(]{2,}|^env:|^\d+\S*\s|^`/.test(page.text.slice(end, end + 12)));
  const environments = page.searchShown(/\\begin\{(?:equation|align|gather)\*?\}/g);
  const message = 'This formula has no matching delimiter, so it shows as raw TeX.';
  const reports = [...display, ...inline, ...environments].sort((a, b) => a.start - b.start);
  return reports
    .filter(
      ({ start }, index) => index === 0 || BLANK_LINE.test(page.text.slice(reports[index - 1]?.end, start)),
    )
    .map(({ start, end }) => ({ start, end, message }));
}

export const mathUnclosed = defineRule({
  id: 'render/math-unclosed',
  summary: 'A formula’s delimiters do not pair up.',
  examples: [
    { post: '$$ L = (y - p)^2\n\nIt is convex.', queried: '$$' },
    { post: '$$\na = b\n\nSo we get:\n\n$$\nc = d\n$$', queried: '$$' },
    { post: 'The rate $\\alpha is small.', queried: '$' },
    { post: 'It costs $7, or $$ if you ask $USER for $HOME_DIR.' },
    { post: '$$ a = b\n- c $$' },
  ],
  check,
});
