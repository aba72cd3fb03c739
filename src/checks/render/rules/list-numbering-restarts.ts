import type { List, Nodes } from 'mdast';
import { rangeOf } from '../../../document/post.ts';
import { lineAfter, lineAt, lineBefore } from '../../../document/syntax/line-at.ts';
import { blockBefore, touchingAbove } from '../blank-line.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';
import { isLoneNumber } from './accidental-list.ts';

function isExhibit(node: Nodes): boolean {
  return (
    node.type === 'code' ||
    node.type === 'math' ||
    (node.type === 'paragraph' && node.children[0]?.type === 'image')
  );
}

/** Steps that are all written as 1, with code or a picture between them, or with only one step on each side. */
function interruptedStep(page: Page, list: List): boolean {
  const between: Nodes[] = [];
  let above = blockBefore(page, list);
  for (
    ;
    above && (isExhibit(above) || above.type === 'paragraph') && between.length < 5;
    above = blockBefore(page, above)
  )
    between.push(above);
  if (
    above?.type !== 'list' ||
    !above.children.every((item) => page.text.startsWith('1.', rangeOf(item).start))
  )
    return false;
  return (
    between.length > 0 &&
    (between.every(isExhibit) || (above.children.length === 1 && list.children.length === 1))
  );
}

function check(page: Page, list: List): Report[] {
  if (!list.ordered) return [];
  const { start } = rangeOf(list);
  const range = { start, end: start + String(list.start).length + 1 };
  const advice = 'Indent what comes between the steps, so that the list goes on.';
  if (list.start === 1)
    return interruptedStep(page, list)
      ? [{ ...range, message: `What comes above ends the list, so this step shows as 1 again. ${advice}` }]
      : [];
  const keepsNumbers = !page.does('restartsNumbers') || isLoneNumber(page, list);
  const lines = [
    lineBefore(page.text, lineAt(page.text, start)),
    lineAfter(page.text, lineAt(page.text, rangeOf(list).end)),
  ];
  if (keepsNumbers || lines.some((line) => line?.text.includes('start=')) || page.source(range).endsWith(')'))
    return [];
  // Kramdown keeps a fence that touches an item inside it.
  if (touchingAbove(page, list)) return [];
  return [
    {
      ...range,
      message: `${page.generator.name} starts every list at 1, so step ${list.start} shows as 1. ${advice}`,
    },
  ];
}

export const listNumberingRestarts = defineRule({
  id: 'render/list-numbering-restarts',
  summary: 'Numbered steps start again at 1.',
  examples: [
    { post: '1. Build.\n\n```\nmake\n```\n\n1. Ship.', queried: '1.' },
    { post: '1. Build.\n\n```\nmake\n```\n\n2. Ship.', flavour: 'jekyll', queried: '2.' },
    { post: '1. Build.\n\nThen wait.\n\n2. Ship.', flavour: 'mkdocs', queried: '2.' },
    { post: '1. Build.\n\n```\nmake\n```\n\n2. Ship.' },
    { post: '1. Build.\n\nThen wait.\n\n{:start="2"}\n2. Ship.', flavour: 'jekyll' },
    { post: '1. Build.\n\nThen wait.\n\n1. Ship.', queried: '1.' },
    { post: '1. Red\n1. Blue\n\nAnd shapes:\n\n1. Round\n1. Square' },
  ],
  check: (page) => page.all('list').flatMap((list) => check(page, list)),
});
