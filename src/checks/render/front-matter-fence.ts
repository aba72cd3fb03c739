import { lineAt } from '../../document/syntax/line-at.ts';
import type { Page } from './page.ts';
import type { Report } from './rule.ts';

const EOL = String.raw`(?:\r\n|\r(?!\n)|\n)`;
const FENCE = String.raw`(?:[-–—]{1,6}|\+\+\+)`;
/** Settings between two lines that look like fences. */
const NEARLY = new RegExp(
  String.raw`(${FENCE})[ \t]*${EOL}(?:[\w-]+ ?[:=].*${EOL}(?:(?:[ \t-]+[^\s-].*)?${EOL})*)+([ \t]*${FENCE})[ \t]*$`,
  'dmy',
);
/** Front matter below a comment, such as a licence. */
const BELOW_COMMENT = new RegExp(
  String.raw`^\s*<!--(?:(?!-->)[^]){0,2000}-->(?=\s*${EOL}---[ \t]*${EOL}(?:[\w-]+:.*${EOL}){0,20}title:)`,
);
const LOST = 'or it shows as text and the page loses its title and settings';
const AT_TOP = `Front matter must start at the very top of the file, ${LOST}.`;

function misdrawn({ text }: Page): Report[] {
  NEARLY.lastIndex = 0;
  const match = NEARLY.exec(text);
  if (!match || !/^title ?[:=]/im.test(match[0])) return [];
  const fence = match[1] === '+++' ? '+++' : '---';
  const message = `Front matter needs exactly ${fence} at the start of a line above and below, ${LOST}.`;
  return [match.indices?.[1], match.indices?.[2]].flatMap(([start = 0, end = 0] = [0, 0]) =>
    text.slice(start, end) === fence ? [] : [{ start, end, message, alternatives: [fence] }],
  );
}

/** What is wrong with the lines around the front matter. */
export function fenceFaults(page: Page): Report[] {
  const { frontMatter } = page.post;
  const faults = misdrawn(page);
  if (faults.length > 0) return faults;
  if (!frontMatter) {
    const comment = BELOW_COMMENT.exec(page.text)?.[0];
    if (comment) return [{ start: 0, end: comment.length, message: `${AT_TOP} Move this comment below it.` }];
    const opener = /^(---|\+\+\+)[ \t]*[\r\n]+[\w-]+ ?[:=]/.exec(page.text)?.[1];
    const message = `The front matter never closes, so it swallows text or shows as text. End it with ${opener} on a line of its own.`;
    return opener ? [{ start: 0, end: 3, message }] : [];
  }
  const { start, end, format, body } = frontMatter;
  const isAllIndented = /^[ \t]/.test(lineAt(page.text, end).text);
  if (start === 0 || start === body.start || format !== 'yaml') return [];
  if (page.may('spaceBeforeFrontMatter') && !isAllIndented) return [];
  const message = AT_TOP;
  if (page.may('frontMatterFirst') && !isAllIndented)
    return [{ start: 0, end: start, message, replacement: '' }];
  if (lineAt(page.text, start).start === start) return [];
  const written = page.text.slice(lineAt(page.text, start).start, end);
  const indent = new RegExp(`^[ \\t]{1,${written.search(/\S/)}}`, isAllIndented ? 'gm' : '');
  return [{ start: 0, end, message, alternatives: [written.replace(indent, '')] }];
}
