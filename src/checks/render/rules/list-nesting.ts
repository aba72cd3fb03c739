import type { List, Nodes } from 'mdast';
import type { Edit, Range } from '../../../document/finding.ts';
import { rangeOf } from '../../../document/post.ts';
import { lineAt, lineEnd, linesOf } from '../../../document/syntax/line-at.ts';
import { blockBefore, touchingAbove } from '../blank-line.ts';
import { htmlTags } from '../html-tags.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report, together } from '../rule.ts';

/** The column at which a block starts, if only spaces come before it. */
function indentOf(page: Page, node: Nodes): number | null {
  const { start } = rangeOf(node);
  const before = page.text.slice(lineAt(page.text, start).start, start);
  return /^ *$/.test(before) ? before.length : null;
}

function indentLines(page: Page, range: Range, shift: number): Edit[] {
  if (shift <= 0) return [];
  const lines = linesOf(page.text, { start: lineAt(page.text, range.start).start, end: range.end });
  return lines
    .filter(({ text }) => /^ +\S/.test(text))
    .map(({ start, text }) => {
      const own = text.search(/\S/);
      return { start, end: start + own, replacement: ' '.repeat(own + shift) };
    });
}

/** Python-Markdown wants all that belongs to an item four columns in from its marker. */
function fourSpaces(page: Page, list: List, column: number): Edit[] {
  // An item that opens with a fence is not read as one there, however the rest is indented.
  const items = list.children.filter((item) => item.children[0]?.type !== 'code');
  return items.flatMap((item) =>
    item.children.slice(1).flatMap((child) => {
      const shift = column + 4 - (indentOf(page, child) ?? Infinity);
      if (child.type !== 'list')
        return touchingAbove(page, child) ? [] : indentLines(page, rangeOf(child), shift);
      const markers = child.children.flatMap((inner) => {
        const [first] = inner.children;
        const end =
          first && first.type !== 'list' ? rangeOf(first).end : lineEnd(page.text, rangeOf(inner).start);
        return indentLines(
          page,
          { start: rangeOf(inner).start, end },
          column + 4 - (indentOf(page, inner) ?? Infinity),
        );
      });
      return [...markers, ...fourSpaces(page, child, column + 4)];
    }),
  );
}

function byFourSpaces(page: Page, list: List): Report[] {
  const parent = page.parentOf(list);
  const column = indentOf(page, list);
  if (column === null || parent?.type === 'listItem') return [];
  const message = `${page.generator.name} nests by four spaces. With fewer, this drops out of the item that it belongs to.`;
  return together(message, fourSpaces(page, list, column - (column % 4)));
}

/** Bullets indented under a numbered item, but not as far as its words. */
function inCommonMark(page: Page, list: List): Report[] {
  const above = blockBefore(page, list);
  const item = above?.type === 'list' && above.ordered && !list.ordered ? above.children.at(-1) : undefined;
  const words = item?.children[0]?.position?.start.column;
  const [outer, own] = [item ? indentOf(page, item) : null, indentOf(page, list)];
  if (words === undefined || outer === null || own === null || own <= outer || own >= words - 1) return [];
  const message =
    'These bullets are not indented as far as the words of their numbered item, so they show as a separate list.';
  return together(message, indentLines(page, rangeOf(list), words - 1 - own));
}

export const listNesting = defineRule({
  id: 'render/list-nesting',
  summary: 'Part of a list item is indented too little to stay inside it.',
  examples: [
    { post: '- Fruit\n  - Apple\n- Bread', flavour: 'mkdocs', fixed: '- Fruit\n    - Apple\n- Bread' },
    { post: '- A\n  - B\n    - C', flavour: 'mkdocs', fixed: '- A\n    - B\n        - C' },
    {
      post: '1. Build.\n\n   ```\n   make\n   ```\n\n2. Ship.',
      flavour: 'mkdocs',
      fixed: '1. Build.\n\n    ```\n    make\n    ```\n\n2. Ship.',
    },
    { post: '1. Fruit\n  - Apple\n2. Bread', flavour: 'hugo', fixed: '1. Fruit\n   - Apple\n2. Bread' },
    { post: '1. Fruit\n  - Apple\n2. Bread', flavour: 'jekyll' },
    { post: '- Fruit\n  - Apple\n- Bread' },
    { post: '- A long\n  line\n    - B', flavour: 'mkdocs' },
  ],
  async check(page) {
    if (page.may('nestsByAnyIndent')) return [];
    if (!page.does('nestsByFour')) return page.all('list').flatMap((list) => inCommonMark(page, list));
    // Within HTML, such a parser reads no list at all.
    const { opening } = await page.view(htmlTags);
    const blocks = opening.filter(({ closer, attributes }) => closer && !attributes.has('markdown'));
    const isInHtml = ({ start, end }: Range): boolean =>
      blocks.some((tag) => tag.start < start && (tag.closer?.end ?? 0) >= end);
    return page.all('list').flatMap((list) => (isInHtml(rangeOf(list)) ? [] : byFourSpaces(page, list)));
  },
});
