import type { List, Paragraph } from 'mdast';
import { rangeOf } from '../../../document/post.ts';
import type { Page } from '../page.ts';
import { defineRule, offered, type Report, together } from '../rule.ts';

function unspaced(page: Page, paragraph: Paragraph): Report[] {
  const items = page.lines(paragraph).flatMap(({ start, text }) => {
    const [, marker = '', space = ''] = /^([-+*]|\d{1,2}\.)(\u00a0*)(?=[\p{L}[\uFFFC])/u.exec(text) ?? [];
    // `-v` is an option, and `*word*` is emphasis.
    const isOther = /^-[a-z]\b(?! [a-z]{2,}$)/i.test(text) || (marker === '*' && text.includes('*', 1));
    return marker && (space || !isOther)
      ? [{ start, end: start + marker.length + space.length, replacement: `${marker} ` }]
      : [];
  });
  const kinds = new Set(items.map(({ replacement }) => replacement.replace(/\d+/, '')));
  if (items.length < 2 || kinds.size > 1) return [];
  const message = 'With no ordinary space after each marker, this list shows as one run-on line.';
  // `-Wall` may be an option and `2.x` a version. Only a wrong kind of space, or steps that count up, leave no doubt.
  const isSure = items.every(
    (item, index) =>
      page.source(item).endsWith('\u00a0') ||
      (parseInt(item.replacement, 10) === index + 1 &&
        /^\p{Lu}\p{Ll}/u.test(page.text.slice(item.end, item.end + 2))),
  );
  return isSure ? together(message, items) : offered(page, message, items);
}

function bracketed(page: Page, list: List): Report[] {
  const edits = list.children.flatMap((item) => {
    const { start } = rangeOf(item);
    const [, digits] = /^(\d+)\)/.exec(page.text.slice(start, start + 10)) ?? [];
    return digits ? [{ start, end: start + digits.length + 1, replacement: `${digits}.` }] : [];
  });
  if (edits.length < 2 || list.spread) return [];
  return together(
    `${page.generator.name} does not take “1)” for a list, and shows these items as one run-on line.`,
    edits,
  );
}

export const listMarker = defineRule({
  id: 'render/list-marker',
  summary: 'The markers of a list are not ones that make a list.',
  examples: [
    { post: '-Apples\n-Pears', queried: '-Apples\n-' },
    { post: '1.Read\n2.Fix', fixed: '1. Read\n2. Fix' },
    { post: '1) Read\n2) Fix', flavour: 'mkdocs', fixed: '1. Read\n2. Fix' },
    { post: '1) Read\n2) Fix', flavour: 'jekyll', fixed: '1. Read\n2. Fix' },
    { post: '1) Read\n2) Fix' },
    { post: '*One* thing\n*Two* things' },
    { post: '-v prints more detail\n-q prints less detail' },
  ],
  check: (page) => [
    ...page.all('paragraph').flatMap((paragraph) => unspaced(page, paragraph)),
    ...(page.does('onlyDottedNumbers') ? page.all('list').flatMap((list) => bracketed(page, list)) : []),
  ],
});
