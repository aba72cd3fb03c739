import { rangeOf } from '../../../document/post.ts';
import { lineEnd } from '../../../document/syntax/line-at.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

function check(page: Page): Report[] {
  const first = new Map<string, string>();
  return page.all('definition', 'footnoteDefinition').flatMap((node) => {
    const range = rangeOf(node);
    const key = `${node.type}:${node.identifier}`;
    const value =
      node.type === 'definition'
        ? page.source(node.data?.destination ?? range).replace(/\/$/, '')
        : page.source(range);
    if (!first.has(key)) first.set(key, value);
    // `[//]: # (text)` is a way to write comments.
    if (first.get(key) === value || /^(?:\/\/|comment|_)$/.test(node.identifier)) return [];
    const label = `[${node.type === 'definition' ? '' : '^'}${node.label}]`;
    return [
      {
        start: range.start,
        end: lineEnd(page.text, range.start),
        message: `${label} is defined twice, differently. Only one counts, so some links lead to the wrong place.`,
      },
    ];
  });
}

export const duplicateDefinition = defineRule({
  id: 'link/duplicate-definition',
  summary: 'One label is defined twice, with different targets.',
  examples: [
    { post: '[a]\n\n[a]: /one\n[a]: /two', queried: '[a]: /two' },
    { post: '[a]\n\n[a]: /one\n[a]: /one' },
  ],
  check,
});
