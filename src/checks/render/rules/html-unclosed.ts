import { lineEnd } from '../../../document/syntax/line-at.ts';
import { htmlTags, isHtmlName, type Tag, type Tags } from '../html-tags.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';
import { isMeantAsText } from '../tag-as-text.ts';

function result(tag: Tag): string {
  if (/^(?:script|style|textarea|iframe|title|video|audio|canvas|noscript|select|template)$/.test(tag.name))
    return 'the rest of the page vanishes into it';
  return /^(?:a|b|i|u|s|em|strong|code|small|big|font|tt|strike)$/.test(tag.name)
    ? 'its style runs on into what follows'
    : 'it takes in what follows';
}

function unclosed(page: Page, tags: Tag[]): Report[] {
  const reports: Report[] = [];
  for (let index = 0, tag = tags[0]; tag; tag = tags[++index]) {
    const next = tags[index + 1];
    const parent = tag.node && page.parentOf(tag.node);
    const isTwin = next?.name === tag.name && page.source(next).length === tag.name.length + 2;
    if (
      next &&
      isTwin &&
      parent?.type === 'paragraph' &&
      next.node &&
      page.parentOf(next.node) === parent &&
      /\S/.test(page.text[next.start - 1] ?? '')
    ) {
      const message = `This tag lacks its slash, so it opens a second <${tag.name}> and ${result(tag)}.`;
      reports.push({
        start: next.start,
        end: next.end,
        message,
        replacement: `</${page.source(next).slice(1)}`,
      });
      index++;
    } else if (tag.selfClosing) {
      const message = `In HTML a slash does not close <${tag.name}>, so ${result(tag)}.`;
      const slash = /\s*\/>$/.exec(page.source(tag))?.[0] ?? '';
      reports.push({ start: tag.end - slash.length, end: tag.end, message, replacement: `></${tag.name}>` });
    } else
      reports.push({
        start: tag.start,
        end: tag.end,
        message: `This <${tag.name}> is never closed, so ${result(tag)}. Add </${tag.name}> where it should end.`,
      });
  }
  return reports;
}

/** `<h2>…</h3>` is one slip, not an unclosed tag and a stray one. */
function wrongClosers(page: Page, { unclosed: open, stray }: Tags): Map<Tag, Tag> {
  const pairs = new Map<Tag, Tag>();
  const closers = new Map(stray.map((tag) => [tag.start, tag]));
  for (const tag of open) {
    const closer = closers.get(page.text.indexOf('<', tag.end));
    if (closer && isHtmlName(tag.name) && closer.start < lineEnd(page.text, tag.end)) pairs.set(tag, closer);
  }
  return pairs;
}

/** A tag that Markdown could not read is left as text. */
function malformed(page: Page): Report[] {
  const message = 'This tag is not well formed, so it shows as text. Look for a missing quotation mark or >.';
  return page
    .searchShown(/<(?:a|img|span|sup|iframe|video|font)(?= +[a-z-]+=["'“])/g)
    .map(({ start, end }) => ({ start, end, message }));
}

async function check(page: Page): Promise<Report[]> {
  const tags = await page.view(htmlTags);
  // JSX has rules of its own, which the compiler applies.
  if (page.does('jsx')) return [];
  const matters = (tag: Tag): boolean =>
    isHtmlName(tag.name) &&
    !isMeantAsText(page, tag) &&
    !(tag.name === 'a' && !tag.attributes.has('href')) &&
    !(tag.selfClosing && page.may('closesEmptyTags'));
  const wrong = wrongClosers(page, tags);
  const paired = new Set([...wrong].flat());
  const reports: Report[] = [
    ...(page.may('jsx') ? [] : malformed(page)),
    ...[...wrong].map(([{ name }, { start, end }]) => ({
      start,
      end,
      message: `This does not close the <${name}> before it.`,
      replacement: `</${name}>`,
    })),
    ...unclosed(
      page,
      tags.unclosed.filter((tag) => matters(tag) && !paired.has(tag)),
    ),
    ...tags.misnested
      .filter(({ inner }) => isHtmlName(inner.name))
      .map(({ closer, inner }) => ({
        start: closer.start,
        end: closer.end,
        message: `This closes <${closer.name}> while the <${inner.name}> inside it is still open. Close the inner tag first.`,
      })),
    ...tags.stray
      .filter((tag) => isHtmlName(tag.name) && !paired.has(tag))
      .map(({ start, end, name }) => ({
        start,
        end,
        message: `No <${name}> is open here, so this tag ${/^(?:div|section|article|main)$/.test(name) ? 'closes part of the page’s own layout' : 'has lost its opening half'}.`,
      })),
  ];
  if (!tags.cutOff) return reports;
  const { start, end, what } = tags.cutOff;
  const message = `This ${what} never ends, so the rest of the post vanishes. ${what === 'tag' ? 'Look for a missing quotation mark or >.' : 'End it with -->.'}`;
  return [...reports.filter((report) => report.start > start), { start, end, message }];
}

export const htmlUnclosed = defineRule({
  id: 'render/html-unclosed',
  summary: 'An HTML tag is not closed, is closed in the wrong order, or closes nothing.',
  examples: [
    { post: '<div>\n<b>Read this.\n</div>', queried: '<b>' },
    { post: 'It is <b>bold<b> here.', flavour: 'hugo', fixed: 'It is <b>bold</b> here.' },
    {
      post: '<iframe src="https://example.org" />\n\nText.',
      flavour: 'hugo',
      fixed: '<iframe src="https://example.org"></iframe>\n\nText.',
    },
    { post: 'It is <b><i>both</b></i>.', queried: '</b>' },
    { post: 'Text.\n\n</div>', queried: '</div>' },
    { post: '<!-- draft\n\nText.', queried: '<!--' },
    { post: '<div class="note>\nText.\n</div>', queried: '<div' },
    { post: '<ul><li>One<li>Two</ul>\n\nOne<br>two.' },
    { post: '<details>\n\nText.\n\n</details>' },
    { post: '<svg><path d="M0 0"/></svg>\n\n<script>if (a<b) run("<div>")</script>' },
    { post: '<h2>Title</h3>', fixed: '<h2>Title</h2>' },
    { post: '<img src="a.png alt="A">', queried: '<img' },
  ],
  check,
});
