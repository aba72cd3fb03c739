import type { Heading } from 'mdast';
import { rangeOf } from '../../../document/post.ts';
import { linesOf } from '../../../document/syntax/line-at.ts';
import { blankLineAbove } from '../blank-line.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

/** A script's first line, an issue's number, a colour, hashtags, or a sentence. */
const NO_TITLE =
  /^#(?:!|\p{Lu}\p{Ll}+\p{Lu}\w* (?:is|was|has) |\d+\b(?!\.)|[\da-fA-F]{6}\b|\w+ #\w|\p{Ll}\S* \S+ \S|\w.* .*[\p{L})][.,;:]\s*$)/u;

function hashedLines(page: Page): Report[] {
  if (!page.does('hashNeedsNoSpace')) return [];
  return page.all('paragraph').flatMap((paragraph) =>
    page.lines(paragraph).flatMap(({ start, text }, index) => {
      if (
        !(index === 0 ? NO_TITLE : /^#[\p{L}\d][^#]*$/u).test(text) ||
        (index > 0 && /^#\p{Lu}\p{Ll}+(?: \S+){0,3}(?<![.,])$/u.test(text))
      )
        return [];
      const message = `${page.generator.name} makes a title of any line that starts with a hash. Put a backslash before it.`;
      return [{ start, end: start + 1, message, alternatives: ['\\#'] }];
    }),
  );
}

function underlined(page: Page, heading: Heading): Report[] {
  const lines = linesOf(page.text, rangeOf(heading));
  const [words, rule] = [lines.at(-2), lines.at(-1)];
  if (!words || !rule || !/^-{3,4}$/.test(rule.text.trim()) || !/\s.*\.$/.test(words.text.trim())) return [];
  const message =
    'Dashes straight under a paragraph turn it into a heading. For a rule, put a blank line above them.';
  return [
    {
      start: rule.start,
      end: rule.end,
      message,
      alternatives: [blankLineAbove(page, rule.start).replacement + rule.text],
    },
  ];
}

export const accidentalHeading = defineRule({
  id: 'render/accidental-heading',
  summary: 'Ordinary text shows as a heading.',
  examples: [
    { post: 'That is all for today.\n---\n\nThanks.', queried: '---' },
    { post: 'It was fixed in\n#482 last week.', flavour: 'mkdocs', queried: '#' },
    { post: '#include lines come first.', flavour: 'mkdocs', queried: '#' },
    { post: '#!/bin/sh comes first.', flavour: 'mkdocs', queried: '#' },
    { post: '#Results', flavour: 'mkdocs' },
    { post: 'Results\n---\n\nGood.' },
  ],
  check: (page) => [
    ...hashedLines(page),
    ...page.all('heading').flatMap((heading) => underlined(page, heading)),
  ],
});
