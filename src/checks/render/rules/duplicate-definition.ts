import type { Nodes } from 'mdast';
import noDuplicateDefinitions from 'remark-lint-no-duplicate-definitions';
import { rangeOf } from '../../../document/post.ts';
import { lineEnd } from '../../../document/syntax/line-at.ts';
import type { Page } from '../page.ts';
import { lint } from '../remark-lint.ts';
import { defineRule, type Report } from '../rule.ts';

function targetOf(page: Page, node: Nodes): string {
  return page.source(node.data?.destination ?? rangeOf(node)).replace(/\/$/, '');
}

function check(page: Page): Report[] {
  return lint(noDuplicateDefinitions, page.all('definition', 'footnoteDefinition')).flatMap(
    ({ node, earlier }) => {
      if (!earlier || !('identifier' in node) || targetOf(page, node) === targetOf(page, earlier)) return [];
      // `[//]: # (text)` is a way to write comments.
      if (/^(?:\/\/|comment|_)$/.test(node.identifier)) return [];
      const { start } = rangeOf(node);
      const label = `[${node.type === 'definition' ? '' : '^'}${node.label}]`;
      return [
        {
          start,
          end: lineEnd(page.text, start),
          message: `${label} is defined twice, differently. Only one counts, so some links lead to the wrong place.`,
        },
      ];
    },
  );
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
