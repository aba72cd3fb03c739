import type { Range } from '../../../document/finding.ts';
import { rangeOf } from '../../../document/post.ts';
import { lineAt, lineBefore } from '../../../document/syntax/line-at.ts';
import { overlapping } from '../../../document/syntax/ranges.ts';
import { blankLineAbove } from '../blank-line.ts';
import { htmlTags } from '../html-tags.ts';
import { HIDDEN, hide, type Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

const MARKDOWN =
  /\*\*[^\s*][^*\r\n]{0,200}\*\*|!?\[[^\][\r\n]{1,200}\]\([^\s()]{1,500}\)|^ {0,3}#{1,6} \S.*|^ {0,3}```.*|`[^`\r\n]{1,100}`|^ {0,3}[-*] \S.*(?=\r?\n {0,3}[-*] )/m;
const VERBATIM =
  /<!--[^]*?(?:-->|$)|<(pre|code|script|style|textarea|svg|math)\b[^]*?(?:<\/\1>|$)|<[^<>]*>/gi;
const BLOCK = /^(?:div|details|figure|section|aside|center|table|p|blockquote|article|ul|ol|dl)$/;

function firstMarkdown(page: Page, range: Range): Range | null {
  const templates = overlapping(page.post.templates, range).map(({ start, end }) => ({
    start: start - range.start,
    end: end - range.start,
  }));
  const source = hide(
    page.source(range),
    templates.filter(({ start }) => start >= 0),
  );
  const match = MARKDOWN.exec(source.replace(VERBATIM, (found) => HIDDEN.repeat(found.length)));
  return match && { start: range.start + match.index, end: range.start + match.index + match[0].length };
}

/** In CommonMark, a block of HTML ends at a blank line. */
function untilBlankLine(page: Page): Report[] {
  return page.all('html').flatMap((node) => {
    const range = rangeOf(node);
    // A tag with a capital is a component, in a generator that may well read Markdown inside it.
    const found =
      /^\s*<\/?[a-z]/.test(page.source(range)) &&
      !/\smarkdown\b/.test(node.value) &&
      firstMarkdown(page, range);
    if (!found) return [];
    const line = lineAt(page.text, found.start);
    const message = 'Markdown that touches a block of HTML is not read, so this shows with its marks.';
    const followsTag =
      /^ {0,3}<[^\r\n]*>\s*$/.test(lineBefore(page.text, line)?.text ?? '') && line.start > range.start;
    if (!followsTag || /^(?: {4}|\t|\s*<)/.test(line.text))
      return [{ ...found, message: `${message} Write it as HTML, or set it apart with blank lines.` }];
    const blank = blankLineAbove(page, line.start).replacement;
    return [
      {
        start: line.start,
        end: found.end,
        message,
        alternatives: [blank + page.text.slice(line.start, found.end)],
      },
    ];
  });
}

/** In Kramdown and Python-Markdown, it ends at its closing tag. */
async function untilClosed(page: Page): Promise<Report[]> {
  const { opening } = await page.view(htmlTags);
  if (page.text.includes('parse_block_html="true')) return [];
  const reports: Report[] = [];
  let reached = 0;
  for (const tag of opening) {
    if (
      tag.start < reached ||
      !tag.closer ||
      !BLOCK.test(tag.name) ||
      lineAt(page.text, tag.start).start !== tag.start
    )
      continue;
    reached = tag.closer.end;
    const found =
      !/\smarkdown\b/.test(
        page.text
          .slice(tag.start, reached)
          .match(/<[^<>]*>/g)
          ?.join('') ?? '',
      ) && firstMarkdown(page, { start: tag.end, end: tag.closer.start });
    const extension = page.may('admonitions') ? ', with the md_in_html extension on' : '';
    const message = `${page.generator.name} reads no Markdown inside <${tag.name}>, so this shows with its marks. Add markdown="1" to the tag${extension}.`;
    if (found) reports.push({ ...found, message });
  }
  return reports;
}

export const markdownInHtml = defineRule({
  id: 'render/markdown-in-html',
  summary: 'Markdown inside a block of HTML shows with its marks.',
  examples: [
    { post: '<div>\n**Note** this.\n</div>', flavour: 'hugo', queried: '**Note**' },
    { post: '<div>\n\n**Note** this.\n\n</div>', flavour: 'jekyll', queried: '**Note**' },
    { post: '<details>\n\nSee [it](#).\n\n</details>', flavour: 'mkdocs', queried: '[it](#)' },
    { post: '<div markdown="1">\n**Note** this.\n</div>', flavour: 'jekyll' },
    { post: '<div>\n\n**Note** this.\n\n</div>', flavour: 'hugo' },
    { post: '<div>\n**Note** this.\n</div>', flavour: 'quarto' },
    { post: '<pre>\n**Note** this.\n</pre>' },
  ],
  check(page) {
    if (page.may('markdownInAllHtml')) return [];
    return page.does('noMarkdownInHtml') ? untilClosed(page) : untilBlankLine(page);
  },
});
