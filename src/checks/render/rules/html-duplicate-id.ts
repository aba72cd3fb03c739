import { rangeAt } from '../../../document/syntax/ranges.ts';
import { htmlTags } from '../html-tags.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

async function check(page: Page): Promise<Report[]> {
  const { opening } = await page.view(htmlTags);
  const drawings = opening.flatMap(({ name, start, closer }) =>
    name === 'svg' && closer ? [{ start, end: closer.end }] : [],
  );
  const attributes = page.post.templates.flatMap((template) => {
    const id = /^\{:? ?#([^\s{}]+)/.exec(page.source(template))?.[1];
    return id ? [{ start: template.start, end: template.end, id }] : [];
  });
  const tags = opening.flatMap(({ start, end, attributes: own }) => {
    const id = own.get('id');
    // Drawing programs repeat ids freely, and nothing links to them.
    return id && !page.hasTemplate({ start, end }) && !rangeAt(drawings, start) ? [{ start, end, id }] : [];
  });
  const seen = new Set<string>();
  return [...attributes, ...tags]
    .sort((a, b) => a.start - b.start)
    .filter(({ id }) => seen.has(id) || !seen.add(id))
    .map(({ start, end, id }) => ({
      start,
      end,
      message: `The id “${id}” is already used above, so links and scripts will reach only that one.`,
    }));
}

export const htmlDuplicateId = defineRule({
  id: 'render/html-duplicate-id',
  summary: 'Two elements have the same id.',
  examples: [
    { post: '<p id="a">One</p>\n<div id="a">Two</div>', queried: '<div id="a">' },
    { post: '## One {#a}\n\n## Two {#a}', flavour: 'hugo', queried: '{#a}' },
    { post: '## Example\n\n## Example' },
  ],
  check,
});
