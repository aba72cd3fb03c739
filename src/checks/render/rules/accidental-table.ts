import type { Paragraph } from 'mdast';
import { rangeOf } from '../../../document/post.ts';
import { rangeAt } from '../../../document/syntax/ranges.ts';
import type { Page } from '../page.ts';
import { defineRule, offered, type Report, together } from '../rule.ts';
import { RULE_ROW } from '../table-cells.ts';

function check(page: Page, paragraph: Paragraph): Report[] {
  const lines = page.lines(paragraph);
  if (
    !lines.every(({ text }) => text.includes('|') && !text.startsWith('|')) ||
    lines.some(({ text }) => RULE_ROW.test(text))
  )
    return [];
  const pipes = lines.flatMap(({ start, text }) =>
    [...text.matchAll(/\|/g)].map(({ index }) => ({
      start: start + index,
      end: start + index + 1,
      replacement: '\\|',
    })),
  );
  const message = `${page.generator.name} makes a table of any line that holds a pipe.`;
  // Several such lines may be meant as a table.
  if (lines.length > 1) return [];
  // So may one, as a way to set things side by side. A sentence, or the words of a link, are not.
  const links = paragraph.children.filter(({ type }) => type.startsWith('link')).map(rangeOf);
  const isWords =
    /\p{L}[.!?]\s*$/u.test(lines[0]?.text ?? '') || pipes.every(({ start }) => rangeAt(links, start));
  return isWords ? together(message, pipes) : offered(page, message, pipes);
}

export const accidentalTable = defineRule({
  id: 'render/accidental-table',
  summary: 'In Jekyll, a line with a pipe in it shows as a table.',
  examples: [
    {
      post: 'Read [Tips | Blog](https://example.org).',
      flavour: 'jekyll',
      fixed: 'Read [Tips \\| Blog](https://example.org).',
    },
    { post: 'Before | After', flavour: 'jekyll', queried: '|' },
    { post: 'Run `ls | wc` on {{ page.day | date }}.', flavour: 'jekyll' },
    { post: 'Read [Tips | Blog](https://example.org).' },
  ],
  check: (page) =>
    page.does('anyPipeMakesTable')
      ? page.all('paragraph').flatMap((paragraph) => check(page, paragraph))
      : [],
});
