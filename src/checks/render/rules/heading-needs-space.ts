import type { Paragraph } from 'mdast';
import type { Page } from '../page.ts';
import { defineRule, offered, type Report, together } from '../rule.ts';

/** One hash also starts hashtags, issue numbers and directives, so it must be a title on a line of its own. */
function readsAsTitle(words: string, isAlone: boolean): boolean {
  return (
    isAlone &&
    /^\p{Lu}(?:\p{Ll}*|\p{Lu}+)(?![\p{L}\d])/u.test(words) &&
    !/#\w|[.,;]$/.test(words) &&
    words.length < 90
  );
}

function check(page: Page, paragraph: Paragraph): Report[] {
  const lines = page.lines(paragraph);
  return lines.flatMap(({ start, text }, index): Report[] => {
    const [, hashes = '', space = '', words = ''] = /^(#+)(\u00a0*)(.*)/.exec(text) ?? [];
    const range = { start, end: start + hashes.length + space.length };
    if (hashes.length > 6 && /^ \p{L}[^#]*$/u.test(words))
      return [
        {
          ...range,
          message: 'Headings go down to six hashes, so this line shows as plain text.',
          alternatives: ['######'],
        },
      ];
    if (
      hashes === '' ||
      hashes.length > 6 ||
      !/^[\p{L}\p{N}\p{Extended_Pictographic}*_["“\uFFFC]/u.test(words)
    )
      return [];
    const isAlone = lines.length === 1 || (index === 0 && /^\p{Lu}/u.test(lines[1]?.text ?? ''));
    const startsLine = page.parentOf(paragraph)?.type !== 'listItem';
    // Tokenisers write word pieces as `##ing`.
    const isHeading =
      hashes.length > 1
        ? index === 0 || !/^\p{Ll}/u.test(words)
        : startsLine && readsAsTitle(words.trim(), isAlone);
    // A title has something under it. At the end of a post, this is a hashtag.
    const isLast = hashes.length === 1 && page.text.slice(start + text.length).trim() === '';
    if (!space && (!isHeading || isLast)) return [];
    const message = `With no ${space ? 'ordinary ' : ''}space after its hashes, this heading shows as plain text.`;
    const end = start + text.trimEnd().length;
    const closing =
      words.trimEnd().endsWith(hashes) &&
      hashes.length > 1 &&
      /[^\s#]/.test(page.text.charAt(end - hashes.length - 1));
    const edits = [
      { ...range, replacement: `${hashes} ` },
      ...(closing ? [{ start: end - hashes.length, end, replacement: ` ${hashes}` }] : []),
    ];
    const mayBeHashtag = !space && (hashes.length === 1 ? /^\S+\s*$/ : /^\p{Ll}\S*\s*$/u).test(words);
    return mayBeHashtag ? offered(page, message, edits) : together(message, edits);
  });
}

export const headingNeedsSpace = defineRule({
  id: 'render/heading-needs-space',
  summary: 'A heading with no space after its hashes shows as plain text.',
  examples: [
    { post: '##Results', fixed: '## Results' },
    { post: '#Getting started\n\nRun it.', fixed: '# Getting started\n\nRun it.' },
    { post: '##\u00a0Results', fixed: '## Results' },
    { post: '> ###2. Setup', fixed: '> ### 2. Setup' },
    { post: '####### Deep', queried: '#######' },
    { post: 'See\n#482 for more.' },
    { post: '#Setup\n\nRun it.', queried: '#' },
    { post: 'That is all.\n\n#Rust' },
    { post: '#rstats #dataviz' },
    { post: '#TidyTuesday is back' },
    { post: '##Results', flavour: 'mkdocs' },
    { post: '##Results##', fixed: '## Results ##' },
  ],
  check: (page) =>
    page.may('hashNeedsNoSpace') ? [] : page.all('paragraph').flatMap((paragraph) => check(page, paragraph)),
});
