import type { List } from 'mdast';
import { rangeOf } from '../../../document/post.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

/** No list of steps gets this far unless it has been counting up to it. */
const FIRST_UNLIKELY = 20;

/** The numbers that open a line, however they are marked up. */
function numbersOf({ text }: Page): Set<number> {
  return new Set(
    [...text.matchAll(/^[ \t>#*(]{0,20}(?:Step )?(\d{1,9})\\?[.):]/gm)].map(([, digits]) => Number(digits)),
  );
}

/** One item, with a number that nothing leads up to or on from. */
export function isLoneNumber(page: Page, list: List): boolean {
  const number = list.start ?? 0;
  const numbers = page.view(numbersOf);
  if (number < 3 || list.children.length > 1 || numbers.has(number - 1) || numbers.has(number + 1))
    return false;
  return number >= FIRST_UNLIKELY || !numbers.has(1);
}

function check(page: Page, list: List): Report[] {
  if (!isLoneNumber(page, list)) return [];
  const { start } = rangeOf(list);
  const [, digits, mark] = /^(\d+)([.)])/.exec(page.text.slice(start, start + 10)) ?? [];
  if (!digits || (mark === ')' && page.may('onlyDottedNumbers'))) return [];
  const shown = page.does('restartsNumbers') ? 'shows as “1.”' : 'is set in from the margin';
  const message = `A number and “${mark}” start a list, so this ${shown}. If it is a sentence, put a backslash before that mark.`;
  return [{ start, end: start + digits.length + 1, message, alternatives: [`${digits}\\${mark}`] }];
}

export const accidentalList = defineRule({
  id: 'render/accidental-list',
  summary: 'A paragraph that opens with a number, such as a year, shows as a list.',
  examples: [
    { post: '1998. What a year it was.', flavour: 'jekyll', queried: '1998.' },
    { post: '404. That is all it said.', queried: '404.' },
    { post: '2019. We began.\n2020. We shipped.' },
    { post: '20. Build.\n\nWait.\n\n21. Ship.' },
  ],
  check: (page) => page.all('list').flatMap((list) => check(page, list)),
});
