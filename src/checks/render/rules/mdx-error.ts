import { rangeOf } from '../../../document/post.ts';
import { htmlTags, VOID } from '../html-tags.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

const GLOBALS =
  /^(?:props|frontmatter|frontMatter|toc|metadata|contentTitle|undefined|null|true|false|NaN|Infinity)$/;

/** The compiler stops at its first fault, so the usual ones are looked for throughout. */
async function usualFaults(page: Page): Promise<Report[]> {
  const voids = (await page.view(htmlTags)).opening
    .filter(
      (tag) =>
        VOID.has(tag.name) &&
        !tag.selfClosing &&
        /^<[a-z]/.test(page.source(tag)) &&
        !page.text.startsWith(`</${tag.name}`, tag.end),
    )
    .map((tag) => ({
      start: tag.start,
      end: tag.end,
      message: 'In MDX every tag must be closed, or the build stops.',
      replacement: `${page.source(tag).slice(0, -1).trimEnd()} />`,
    }));
  const message = 'MDX takes this sign for the start of a tag, which stops the build.';
  const signs = page
    .searchShown(/<(?=[\d=-])/g)
    .map(({ start, end }) => ({ start, end, message, replacement: '&lt;' }));
  const links = page
    .all('link')
    .filter((link) => /^(?:https?|mailto):/.test(link.url))
    .filter((link) => page.text[rangeOf(link).start] === '<' && page.text[rangeOf(link).start - 1] !== '<')
    .map((link) => ({
      ...rangeOf(link),
      message,
      replacement: `[${page.source(rangeOf(link)).slice(1, -1)}](${link.url})`,
    }));
  return [...voids, ...signs, ...links];
}

async function compileErrors(page: Page): Promise<Report[]> {
  if (!page.post.mdxError) return [];
  const { start, end, reason } = page.post.mdxError;
  const usual = await usualFaults(page);
  const isExplained = usual.some((fault) => fault.start <= end && start <= fault.end);
  return isExplained
    ? usual
    : [...usual, { start, end, message: `MDX cannot compile this, which stops the build: ${reason}.` }];
}

/** Braces around a word compile, and then fail when the page is built. */
function undefinedNames(page: Page): Report[] {
  const declared = new Set(page.all('mdxjsEsm').flatMap(({ value }) => value.match(/[\w$]+/g) ?? []));
  return page
    .all('mdxTextExpression', 'mdxFlowExpression')
    .filter(
      ({ value }) =>
        /^\s*[a-z_]\w*\s*$/i.test(value) && !GLOBALS.test(value.trim()) && !declared.has(value.trim()),
    )
    .map((node) => ({
      ...rangeOf(node),
      message: `MDX reads braces as JavaScript, and the post defines no “${node.value.trim()}”. To show them, escape them.`,
      alternatives: [`\\{${node.value}\\}`],
    }));
}

function htmlComments(page: Page): Report[] {
  // Docusaurus allows them, and with no config to go by, its marker for a post's summary gives it away.
  if (page.may('htmlCommentsInJsx') || /<!--\s*truncate\s*-->/.test(page.text)) return [];
  return page
    .all('html')
    .filter(({ value }) => value.startsWith('<!--') && !/^<!--\s*(?:stet|vale) /.test(value))
    .map((node) => ({
      ...rangeOf(node),
      message: 'MDX has no HTML comments, so outside Docusaurus this stops the build.',
      alternatives: [page.source(rangeOf(node)).replace('<!--', '{/*').replace('-->', '*/}')],
    }));
}

export const mdxError = defineRule({
  id: 'render/mdx-error',
  summary: 'An MDX post will not compile.',
  examples: [
    { post: 'One<br>two.', flavour: 'mdx', fixed: 'One<br />two.' },
    { post: 'It takes <5 ms.', flavour: 'mdx', fixed: 'It takes &lt;5 ms.' },
    { post: '<Note>\n\nRead this.', flavour: 'mdx', queried: '<Note>' },
    { post: 'Call /users/{id} now.', flavour: 'mdx', queried: '{id}' },
    { post: '<!-- later -->', flavour: 'mdx', queried: '<!-- later -->' },
    {
      post: 'export const n = 2;\n\n## Title {#title}\n\n<Chart rows={[1]}>{n} and $x^{2}$</Chart>',
      flavour: 'mdx',
    },
    {
      post: 'A<br>B<hr> <https://example.org>',
      flavour: 'mdx',
      fixed: 'A<br />B<hr /> [https://example.org](https://example.org)',
    },
    { post: 'Use {a b} here.', flavour: 'mdx', queried: 'b}' },
  ],
  async check(page) {
    if (page.does('jsx'))
      return [...(await compileErrors(page)), ...undefinedNames(page), ...htmlComments(page)];
    if (page.post.mdxError)
      page.notes.add(
        'This post holds JSX but does not compile as MDX, so it was read as plain Markdown. If it is MDX, set its flavour to see why.',
      );
    return [];
  },
});
