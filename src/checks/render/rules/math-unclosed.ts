import { rangeOf } from '../../../document/post.ts';
import { BLANK_LINE, lineAt } from '../../../document/syntax/line-at.ts';
import { LOOKS_LIKE_TEX } from '../../../document/syntax/math-span.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

/** A command, a power, an index or a sum of letters: how a formula starts, and no price or variable does. */
const OPENS_FORMULA =
  /^(?![A-Z_{(]{2})[\w(){}+=-]{0,20}(?:\\[a-zA-Z]{2}|\^[\w{]|_\{)|^[a-zA-Z](?:_\w\b|(?:\(\w\))? ?[=<>+] ?[\w\\])/;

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
    .searchShown(/(?<![$\w])\$(?![$\s])/g)
    .filter(({ end }) => OPENS_FORMULA.test(page.text.slice(end, end + 40)));
  const doubled = page
    .all('inlineMath')
    .map(rangeOf)
    .filter(
      ({ end }) => page.text.startsWith('$$', end - 1) && /^\$(?:\s|$)/.test(page.text.slice(end, end + 2)),
    );
  const brackets = page.all('text').flatMap((node) => {
    const range = rangeOf(node);
    const match = /\\[([](?= ?(?:\\[a-z]{2}|\w\^))(?![^]*\\[)\]])/.exec(page.source(range).slice(0, 5000));
    return match ? [{ start: range.start + match.index, end: range.start + match.index + 2 }] : [];
  });
  const environments = page.searchShown(/\\begin\{(?:equation|align|gather)\*?\}/g);
  const message = 'This formula has no matching delimiter, so it shows as raw TeX.';
  const reports = [...display, ...inline, ...doubled, ...brackets, ...environments].sort(
    (a, b) => a.start - b.start,
  );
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
    { post: 'The sum $a + b is small.', queried: '$' },
    { post: 'Take $x^2$$ here.', queried: '$x^2$' },
    { post: 'Take \\(x^2 here.', queried: '\\(' },
    { post: 'Open $HOME\\Documents, or pay $5 \\(in cash\\).' },
  ],
  check,
});
