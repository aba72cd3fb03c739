import type { Paragraph } from 'mdast';
import { lineEndAt } from '../../../document/lines.ts';
import { lineAt } from '../../../document/syntax/line-at.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

const KINDS = ['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'];

function check(page: Page, paragraph: Paragraph): Report[] {
  const [line] = page.lines(paragraph);
  const [found, marker = '', kind = ''] =
    /^(\*{0,2}\[! ?([A-Za-z]+)\]\*{0,2}|!\[([A-Z]+)\](?![([]))[:\s]*/.exec(line?.text ?? '') ?? [];
  if (!line || !found) return [];
  const { start } = line;
  const range = { start, end: start + marker.length };
  const quote = page.parentOf(paragraph);
  const shows = `so “${marker}” shows as text`;
  if (page.does('noAlerts') && quote?.type === 'blockquote')
    return [{ ...range, message: `${page.generator.name} makes no callout of this, ${shows}.` }];
  if (!page.does('bareAlerts')) return [];
  const name = marker.replace(/\W/g, '').toUpperCase();
  if (quote?.type !== 'blockquote' || quote.children[0] !== paragraph)
    return KINDS.includes(name) && kind
      ? [
          {
            ...range,
            message: `A callout's marker must open a quotation, with > before each line, ${shows}.`,
          },
        ]
      : [];
  if (page.parentOf(quote)?.type !== 'root')
    return [{ ...range, message: `GitHub makes no callout within a list or a quotation, ${shows}.` }];
  if (!KINDS.includes(name) || marker.toUpperCase() !== `[!${name}]`) {
    const meant = KINDS.includes(name) ? [name] : KINDS;
    const message = `GitHub's callouts are ${KINDS.map((each) => `[!${each}]`).join(', ')}, ${shows}.`;
    return [{ ...range, message, alternatives: meant.map((each) => `[!${each}]`) }];
  }
  if (/^\s*\\?$/.test(page.source(line).slice(marker.length))) return [];
  const margin = page.text.slice(lineAt(page.text, start).start, start).replace(/[^\s>]/g, ' ');
  const below = line.text.length > found.length ? lineEndAt(page.text, start) + margin : '';
  return [
    {
      start,
      end: start + found.length,
      message: `On GitHub a callout's marker must have its line to itself, ${shows}.`,
      alternatives: [marker + below],
    },
  ];
}

export const alertShowsAsText = defineRule({
  id: 'render/alert-shows-as-text',
  summary: 'A callout such as `> [!NOTE]` shows as a plain quotation, marker and all.',
  examples: [
    { post: '> [!TIP] Warm the cache.', queried: '[!TIP] ' },
    { post: '> [!INFO]\n> Warm the cache.', queried: '[!INFO]' },
    { post: '[!TIP]\nWarm the cache.', queried: '[!TIP]' },
    { post: '> [!TIP]\n> Warm the cache.', flavour: 'jekyll', queried: '[!TIP]' },
    { post: '> [!TIP]\n> Warm the cache.' },
    { post: '> [!TIP] Be quick\n> Warm the cache.', flavour: 'hugo' },
  ],
  check: (page) =>
    /\[!|!\[[A-Z]+\]/.test(page.text) ? page.all('paragraph').flatMap((each) => check(page, each)) : [],
});
