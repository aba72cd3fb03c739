import { expect, test } from 'vitest';
import { checkLimits } from '../../src/document/limits.ts';
import { StetError } from '../../src/document/stet-error.ts';
import { review } from '../checks/render/review.ts';

test.each([
  ['a one-line megabyte', 'word '.repeat(199_000), /Line 1 of post.md is longer/],
  ['two megabytes of text', 'Some words.\n\n'.repeat(160_000), /longer than the 1,000,000 characters/],
  ['10,000 nested quotations', `Hi\n\n${'> '.repeat(10_000)}a`, /more than 100 deep at line 3/],
  ['10,000 nested lists', `${'- '.repeat(10_000)}a`, /more than 100 deep/],
  [
    'a staircase of lists',
    Array.from({ length: 300 }, (_, step) => `${'  '.repeat(step)}- a`).join('\n'),
    /more than 100 deep/,
  ],
  ['10,000 nested brackets', `${'['.repeat(10_000)}a${']'.repeat(10_000)}`, /brackets more than 100 deep/],
  ['10,000 marks in a paragraph', '*a_ '.repeat(5000), /too much markup/],
])('%s is refused in one sentence', (_, text, message) => {
  expect(() => checkLimits(text, 'post.md')).toThrow(StetError);
  expect(() => checkLimits(text, 'post.md')).toThrow(message);
});

test.each([
  ['an embedded image of two megabytes', `![A](data:image/png;base64,${'QUJD'.repeat(500_000)})\n`],
  ['a chart in a long script', `<script>plot(${'[1,2],'.repeat(50_000)})</script>\n`],
  ['deep brackets in code', `\`\`\`json\n${'['.repeat(500)}${']'.repeat(500)}\n\`\`\`\n`],
  ['a long table in HTML', `<table>\n${'<tr><td>1</td></tr>\n'.repeat(5000)}</table>\n`],
])('%s is reviewed', async (_, text) => {
  checkLimits(text, 'post.md');
  expect((await review(text)).flags).toEqual([]);
});

test('a table of 5,000 rows is reviewed to its last row', async () => {
  const text = `| A | B |\n| - | - |\n${'| *a* | `b` |\n'.repeat(4999)}| 1 | 2 | 3 |\n`;
  checkLimits(text, 'post.md');
  expect((await review(text)).queried).toEqual(['| 1 | 2 | 3 |']);
});
