import { rangeOf } from '../../../document/post.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';
import { unusedDefinitions } from '../unused-definitions.ts';

function check(page: Page): Report[] {
  const unused = page.all('footnoteDefinition').filter((node) => page.view(unusedDefinitions).has(node));
  // `[^abc]` is also a regular expression.
  const isLabel = (label: string): boolean =>
    /^\d+$/.test(label) || (!/^\w-\w/.test(label) && page.all('footnoteDefinition').length > 0);
  const undefinedMarks = page
    .searchShown(/\[\^([\w-]{1,50})\](?![+*?{])/g)
    .filter(
      ({ start, groups: [, label = ''] }) =>
        isLabel(label) || (!/^\w-\w/.test(label) && /[\p{L}.,]/u.test(page.text[start - 1] ?? '')),
    );
  const labels = unused.map(({ label, identifier }) => label ?? identifier);
  const marks = undefinedMarks.map(({ start, end, groups: [mark] }) => ({
    start,
    end,
    message: `There is no footnote ${mark}, so the mark shows as it is written.`,
    alternatives: labels.slice(0, 3).map((label) => `[^${label}]`),
  }));
  // An unused footnote beside an undefined mark is one slip, not two.
  if (
    marks.length > 0 ||
    /\[\^/.test(
      page
        .all('html')
        .map(({ value }) => value)
        .join(''),
    )
  )
    return marks;
  return unused.map((node) => {
    const { start } = rangeOf(node);
    const result = page.may('showsUnusedFootnotes') ? 'nothing leads to it' : 'it is left off the page';
    return {
      start,
      end: page.text.indexOf(']', start) + 1,
      message: `No mark in the text refers to this footnote, so ${result}.`,
    };
  });
}

export const footnote = defineRule({
  id: 'link/footnote',
  summary: 'A footnote has a mark and no text, or text and no mark.',
  examples: [
    { post: 'It is fast.[^2]', queried: '[^2]' },
    { post: 'It is fast.\n\n[^1]: Mostly.', queried: '[^1]' },
    { post: 'Match [^a-z] or [^abc]+ here.[^1]\n\n[^1]: Or not.' },
  ],
  check,
});
