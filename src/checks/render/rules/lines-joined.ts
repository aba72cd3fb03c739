import type { Paragraph } from 'mdast';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

const LABEL = /^(?:\*\*[^*]{1,30}(?::\*\*|\*\*:)|\p{Lu}[\p{L}\d -]{0,20}:) +\S/u;
const BULLET = /^(?:[•◦▪‣·–✅❌✓✔]|\(?[a-h]\) )/u;

function check(page: Page, paragraph: Paragraph): Report[] {
  const lines = page.lines(paragraph);
  const isItem = [LABEL, BULLET].find((pattern) => lines.slice(-2).every(({ text }) => pattern.test(text)));
  if (lines.length < 2 || !isItem) return [];
  const joined = lines.slice(0, -1).filter((line, index) => {
    const breaks = /(?: {2}|\\|<br ?\/?>)$/i.test(page.source(line).slice(-6));
    return !breaks && isItem.test(line.text) && isItem.test(lines[index + 1]?.text ?? '');
  });
  const [first] = joined;
  if (!first) return [];
  const range = { start: first.start, end: lines.at(-1)?.end ?? first.end };
  const message =
    'These lines will be joined into one. To keep them apart, make them a list or end each with two spaces.';
  return [
    { ...range, message, alternatives: [page.source(range).replace(/(?<![\s\\]) ?(?=[\r\n])/g, '  ')] },
  ];
}

export const linesJoined = defineRule({
  id: 'render/lines-joined',
  summary: 'Lines that read as separate entries will be joined into one.',
  examples: [
    { post: 'Build: passing\nCoverage: high', queried: 'Build: passing\nCoverage: high' },
    { post: '• Apples\n• Pears', queried: '• Apples\n• Pears' },
    { post: 'Build: passing  \nCoverage: high' },
    { post: 'Note: this sentence is\nwrapped by hand.' },
  ],
  check: (page) =>
    page.may('breaksLines') ? [] : page.all('paragraph').flatMap((paragraph) => check(page, paragraph)),
});
