import { htmlTags, type Tag } from '../html-tags.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';
import { isMeantAsText } from '../tag-as-text.ts';

function mend(page: Page, tag: Tag): Report {
  const source = page.source(tag);
  const message = `A browser takes ${source.length < 40 ? source : 'this'} for a tag, so it vanishes from the page.`;
  const parent = tag.node && page.parentOf(tag.node);
  const inSentence = parent && !['root', 'listItem', 'blockquote', 'admonition'].includes(parent.type);
  const before = page.text.slice(Math.max(0, tag.start - 80), tag.start);
  if (
    !inSentence ||
    /\w/.test(page.text.charAt(tag.end)) ||
    /[`\r\n]/.test(source) ||
    /<(?:code|tt|kbd)>[^<]*$|`$/.test(before) ||
    page.text[tag.end] === '`'
  )
    return { start: tag.start, end: tag.start + 1, message, alternatives: ['&lt;'] };
  // The whole of `Map<List<String>>` goes into code.
  const name =
    /(?:[A-Za-z\d]+(?:<(?:\w+, ?)?|::|[._]))*[A-Za-z\d]+$/.exec(
      /[\w<:., ]{0,60}$/.exec(before)?.[0] ?? '',
    )?.[0] ?? '';
  const depth = name.split('<').length - 1;
  const closers = page.text.startsWith('>'.repeat(depth), tag.end) ? depth : 0;
  const range = { start: tag.start - name.length, end: tag.end + closers };
  const asCode = `\`${page.source(range)}\``;
  const report = { ...range, message: `${message} Set it as code.` };
  // Any other name in angle brackets may be an element of the site's own, or a note that is meant to stay hidden.
  const isType = /[A-Z]\w+$/.test(name) && /^<\w+>$/.test(source) && closers === depth;
  return isType ? { ...report, replacement: asCode } : { ...report, alternatives: [asCode] };
}

async function check(page: Page): Promise<Report[]> {
  const { opening } = await page.view(htmlTags);
  const reports = opening.filter((tag) => isMeantAsText(page, tag)).map((tag) => mend(page, tag));
  // Code spans that touch would run together.
  return reports.map((report, index) => {
    if (report.start > (reports[index - 1]?.end ?? -1)) return report;
    const start = page.text.lastIndexOf('<', report.end - 1);
    return { start, end: start + 1, message: report.message, alternatives: ['&lt;'] };
  });
}

export const textReadAsTag = defineRule({
  id: 'render/text-read-as-tag',
  summary: 'Words in angle brackets vanish, because a browser takes them for a tag.',
  examples: [
    {
      post: 'It returns a List<String> of names.',
      flavour: 'hugo',
      fixed: 'It returns a `List<String>` of names.',
    },
    { post: 'Use Arc<Mutex<T>> here.', flavour: 'mkdocs', fixed: 'Use `Arc<Mutex<T>>` here.' },
    { post: 'It holds a List<Object> too.', fixed: 'It holds a `List<Object>` too.' },
    { post: 'Type <your name> there.', flavour: 'jekyll', queried: '<your name>' },
    { post: 'Wrap it in a <div> element.', queried: '<div>' },
    { post: 'See <code>Vec<u8></code>.', queried: '<' },
    { post: 'A <Badge text="new" /> and a <my-tip>tip</my-tip>.' },
    { post: 'One<BR>two, and <https://example.org>.' },
    { post: 'If x<y and y>z, stop.', queried: '<' },
  ],
  check,
});
