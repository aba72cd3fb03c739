import { lineAt } from '../../../document/syntax/line-at.ts';
import { blockBefore } from '../blank-line.ts';
import { defineRule, together } from '../rule.ts';

export const admonitionNeedsIndent = defineRule({
  id: 'render/admonition-needs-indent',
  summary: 'The text of an MkDocs admonition is not indented, so it falls outside the box.',
  examples: [
    { post: '!!! tip\nWarm the cache.', flavour: 'mkdocs', fixed: '!!! tip\n    Warm the cache.' },
    { post: '!!! tip\n\n  Warm the cache.', flavour: 'mkdocs', fixed: '!!! tip\n\n    Warm the cache.' },
    { post: '!!! tip "Warm the cache"\n\nThe next point.', flavour: 'mkdocs' },
  ],
  check: (page) =>
    page.all('paragraph').flatMap((paragraph) => {
      const box = blockBefore(page, paragraph);
      if (box?.type !== 'admonition' || box.children.length > 0 || page.parentOf(box)?.type !== 'root')
        return [];
      const lines = page
        .lines(paragraph)
        .map(({ start }) => ({ start: lineAt(page.text, start).start, end: start, replacement: '    ' }));
      // A title alone makes a whole box, if the paragraph after it keeps its distance.
      const isApart =
        lines[0]?.start === lines[0]?.end &&
        paragraph.position?.start.line !== (box.position?.start.line ?? 0) + 1;
      return box.title && isApart
        ? []
        : together('This text needs four spaces before it, or it shows below an empty box.', lines);
    }),
});
