import type { Nodes } from 'mdast';
import { rangeOf } from '../../../document/post.ts';
import { blankLineAbove, touchingAbove } from '../blank-line.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

function check(page: Page, table: Nodes & { type: 'table' }): Report[] {
  const reports: Report[] = [];
  const above = touchingAbove(page, table)?.type;
  if (
    (above === 'paragraph' && page.does('tableRunsOn')) ||
    (above === 'heading' && page.does('anyPipeMakesTable'))
  ) {
    const message = `With no blank line above it, ${page.generator.name} shows this table as plain text.`;
    reports.push({ ...blankLineAbove(page, rangeOf(table).start), message });
  }
  const last = table.children.findLastIndex((row) => page.source(rangeOf(row)).includes('|'));
  const sentence = table.children[Math.max(last, 0) + 1];
  if (
    sentence &&
    !page.may('looseTables') &&
    !page.hasTemplate(rangeOf(sentence)) &&
    !/^[<[]/.test(page.source(rangeOf(sentence)))
  ) {
    const result = page.does('anyPipeMakesTable')
      ? `${page.generator.name} shows the whole table as plain text`
      : 'this text becomes a row of the table';
    reports.push({
      ...blankLineAbove(page, rangeOf(sentence).start),
      message: `With no blank line after the table, ${result}.`,
    });
  }
  return reports;
}

export const tableNeedsBlankLine = defineRule({
  id: 'render/table-needs-blank-line',
  summary: 'A table runs into the text above or below it.',
  examples: [
    {
      post: 'See:\n| A | B |\n| - | - |\n| 1 | 2 |',
      flavour: 'mkdocs',
      fixed: 'See:\n\n| A | B |\n| - | - |\n| 1 | 2 |',
    },
    {
      post: '## Sizes\n| A | B |\n| - | - |\n| 1 | 2 |',
      flavour: 'jekyll',
      fixed: '## Sizes\n\n| A | B |\n| - | - |\n| 1 | 2 |',
    },
    {
      post: '| A | B |\n| - | - |\n| 1 | 2 |\nThat is all.',
      flavour: 'hugo',
      fixed: '| A | B |\n| - | - |\n| 1 | 2 |\n\nThat is all.',
    },
    { post: 'See:\n| A | B |\n| - | - |\n| 1 | 2 |', flavour: 'hugo' },
  ],
  check: (page) => page.all('table').flatMap((table) => check(page, table)),
});
