import type { List, Paragraph } from 'mdast';
import { rangeOf } from '../../../document/post.ts';
import { blankLineAbove, touchingAbove } from '../blank-line.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

function afterParagraph(page: Page): Report[] {
  const joins = page.does('listRunsOn') ? ['paragraph', ...(page.does('itemsRunOn') ? ['code'] : [])] : [];
  return page
    .all('list')
    .filter((list) => {
      const above = touchingAbove(page, list);
      const parent = page.parentOf(list);
      if (!above || !joins.includes(above.type) || parent?.type === 'footnoteDefinition') return false;
      // A list may follow the first line of the item that it is nested in.
      if (parent?.type === 'listItem')
        return page.does('itemsRunOn') && above.type === 'paragraph' && parent.children[0] !== above;
      const source = page.source(rangeOf(above));
      return above.type === 'code'
        ? /^[`~]/.test(source)
        : !/^#|>\s*$/.test(source.split(/[\r\n]/).at(-1) ?? '');
    })
    .map((list) => ({
      ...blankLineAbove(page, rangeOf(list).start),
      message: `With no blank line above it, ${page.generator.name} shows this list as one run-on line.`,
    }));
}

/** Python-Markdown reads an item's later paragraph up to the next blank line, further items included. */
function afterLongItem(page: Page, list: List): Report[] {
  return list.children.flatMap((item, index) => {
    const [first, ...rest] = list.children[index - 1]?.children ?? [];
    const last = rest.at(-1);
    if (
      !first ||
      (last?.type !== 'paragraph' && last?.type !== 'code') ||
      touchingAbove(page, last) ||
      last.position?.end.line !== (item.position?.start.line ?? 0) - 1
    )
      return [];
    return [
      {
        ...blankLineAbove(page, rangeOf(item).start),
        message: `With no blank line above it, ${page.generator.name} runs this item into the one before.`,
      },
    ];
  });
}

/** Anywhere, only a list that starts at 1 can follow a paragraph directly. */
function laterNumbers(page: Page, paragraph: Paragraph): Report[] {
  const lines = page.lines(paragraph);
  const numbers = lines.map(({ text }) => Number(/^(\d{1,2})\. /.exec(text)?.[1]));
  const first = numbers.findIndex((number) => !Number.isNaN(number));
  const line = lines[first];
  if (!line || first === 0 || !numbers.slice(first).includes((numbers[first] ?? 0) + 1)) return [];
  // Lines that end in a break of their own stay apart.
  if (/(?: {2}|\\|<br ?\/?>)$/.test(page.source(line))) return [];
  return [
    {
      ...blankLineAbove(page, line.start),
      message: 'With no blank line above it, this list shows as one run-on line.',
    },
  ];
}

export const listNeedsBlankLine = defineRule({
  id: 'render/list-needs-blank-line',
  summary: 'A list straight after a paragraph runs into it.',
  examples: [
    { post: 'Two steps:\n1. Read.\n2. Fix.', flavour: 'mkdocs', fixed: 'Two steps:\n\n1. Read.\n2. Fix.' },
    { post: '> Fruit:\n> - Apple', flavour: 'mkdocs', fixed: '> Fruit:\n>\n> - Apple' },
    { post: 'Fruit:\n- Apple', flavour: 'quarto', fixed: 'Fruit:\n\n- Apple' },
    { post: 'Then:\n3. Test.\n4. Ship.', fixed: 'Then:\n\n3. Test.\n4. Ship.' },
    { post: 'Two steps:\n1. Read.\n2. Fix.' },
    { post: 'Then:\\\n3. Test.\\\n4. Ship.' },
    { post: '## Steps\n- Read.\n    - Twice.', flavour: 'mkdocs' },
    { post: '- A\n\n    More.\n- B', flavour: 'mkdocs', fixed: '- A\n\n    More.\n\n- B' },
  ],
  check: (page) => [
    ...afterParagraph(page),
    ...(page.does('itemsRunOn') ? page.all('list').flatMap((list) => afterLongItem(page, list)) : []),
    ...(page.may('anyNumberStartsList')
      ? []
      : page.all('paragraph').flatMap((paragraph) => laterNumbers(page, paragraph))),
  ],
});
