import type { Range } from '../../../document/finding.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

function check(page: Page): Report[] {
  if (!page.does('colonBlocks')) return [];
  const open: Range[] = [];
  const reports: Report[] = [];
  for (const { start, end } of page.post.templates) {
    const source = page.source({ start, end });
    if (!source.startsWith(':::')) continue;
    if (/[^:\s]/.test(source)) open.push({ start, end });
    else if (!open.pop())
      reports.push({ start, end, message: 'No block is open here, so these colons show on the page.' });
  }
  return [
    ...reports,
    ...open.map((range) => ({
      ...range,
      message: 'This block has no closing :::, so it takes in the rest of the post or shows its colons.',
    })),
  ];
}

export const divUnclosed = defineRule({
  id: 'render/div-unclosed',
  summary: 'A callout or other `:::` block is not closed.',
  examples: [
    { post: '::: {.callout-note}\nRead this.\n\nMore.', flavour: 'quarto', queried: '::: {.callout-note}' },
    { post: ':::tip\nRead this.\n:::', flavour: 'mdx' },
    { post: '::: package.module', flavour: 'mkdocs' },
  ],
  check,
});
