import type { Paragraph } from 'mdast';
import { lineEndAt } from '../../../document/lines.ts';
import { rangeOf } from '../../../document/post.ts';
import { type Line, lineAt } from '../../../document/syntax/line-at.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

const KINDS = ['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'];

const MARKER = /^(\*{0,2}\[! ?([A-Za-z]+)\]\*{0,2}|!\[([A-Z]+)\](?![([])|\[([A-Z]+)\](?=\s*$))[:\s]*/;

function isInDetails(page: Page, at: number): boolean {
  const tags = page
    .all('html')
    .filter((node) => rangeOf(node).start < at)
    .flatMap(({ value }) => value.match(/<\/?details\b/g) ?? []);
  return tags.at(-1) === '<details';
}

function check(page: Page, paragraph: Paragraph, line: Line, isFirst: boolean): Report[] {
  const [found, marker = '', kind = ''] = MARKER.exec(line.text) ?? [];
  if (!found) return [];
  const { start } = line;
  const range = { start, end: start + marker.length };
  const quote = page.parentOf(paragraph);
  const name = marker.replace(/\W/g, '').toUpperCase();
  const opens = isFirst && quote?.type === 'blockquote' && quote.children[0] === paragraph;
  const said = (fault: string): Report => ({ ...range, message: `${fault}, so “${marker}” shows as text.` });
  if (!marker.includes('!') && !(opens && KINDS.includes(name) && page.does('bareAlerts'))) return [];
  if (page.does('noAlerts') && opens) return [said(`${page.generator.name} makes no callout of this`)];
  if (!page.does('bareAlerts')) return [];
  if (!opens)
    return KINDS.includes(name) && kind
      ? [said("A callout's marker must open a quotation, with > before each line")]
      : [];
  if (!page.may('nestedAlerts') && (page.parentOf(quote)?.type !== 'root' || isInDetails(page, start)))
    return [said('GitHub makes no callout within a list, a quotation or <details>')];
  if (!KINDS.includes(name) || marker.toUpperCase() !== `[!${name}]`) {
    const meant = KINDS.includes(name) ? [name] : KINDS;
    const fault = `The callouts are ${KINDS.map((each) => `[!${each}]`).join(', ')}`;
    return [{ ...said(fault), alternatives: meant.map((each) => `[!${each}]`) }];
  }
  if (/^\s*\\?$/.test(page.source(line).slice(marker.length)))
    return quote.children.length === 1 && page.lines(paragraph).length === 1
      ? [
          {
            ...range,
            message: 'This callout is empty. Its text must follow at once, with > before each line.',
          },
        ]
      : [];
  const margin = page.text.slice(lineAt(page.text, start).start, start).replace(/[^\s>]/g, ' ');
  const below = line.text.length > found.length ? lineEndAt(page.text, start) + margin : '';
  const fault = "A callout's marker must have its line to itself";
  return [{ ...said(fault), end: start + found.length, alternatives: [marker + below] }];
}

export const alertShowsAsText = defineRule({
  id: 'render/alert-shows-as-text',
  summary: 'A callout such as `> [!NOTE]` shows as a plain quotation, marker and all.',
  examples: [
    { post: '> [!TIP] Warm the cache.', queried: '[!TIP] ' },
    { post: '> [!INFO]\n> Warm the cache.', queried: '[!INFO]' },
    { post: '[!TIP]\nWarm the cache.', queried: '[!TIP]' },
    { post: '> [TIP]\n> Warm the cache.', queried: '[TIP]' },
    { post: '> [!TIP]\n\nWarm the cache.', queried: '[!TIP]' },
    { post: '> First:\n> [!TIP]\n> Warm the cache.', queried: '[!TIP]' },
    { post: '<details>\n\n> [!TIP]\n> Warm the cache.\n\n</details>', queried: '[!TIP]' },
    { post: '> [!TIP]\n> Warm the cache.', flavour: 'jekyll', queried: '[!TIP]' },
    { post: '> [!TIP]\n> Warm the cache.' },
    { post: '> [!TIP] Be quick\n> Warm the cache.', flavour: 'hugo' },
  ],
  check: (page) =>
    /\[!|[!>] ?\[[A-Z]+\]/.test(page.text)
      ? page
          .all('paragraph')
          .flatMap((each) => page.lines(each).flatMap((line, index) => check(page, each, line, index === 0)))
      : [],
});
