import { rangeOf } from '../../../document/post.ts';
import { VOID } from '../html-tags.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

const GLOBALS =
  /^(?:props|frontmatter|frontMatter|toc|metadata|contentTitle|undefined|null|true|false|NaN|Infinity)$/;

function compileError(page: Page): Report[] {
  if (!page.post.mdxError) return [];
  const { start, end, reason } = page.post.mdxError;
  const source = page.source({ start, end });
  const message = `MDX cannot compile this, which stops the build: ${reason}.`;
  if (VOID.has(/^<(\w+)[^<>]*(?<!\/)>$/.exec(source)?.[1] ?? ''))
    return [
      {
        start,
        end,
        message: 'In MDX every tag must be closed, or the build stops.',
        replacement: `${source.slice(0, -1).trimEnd()} />`,
      },
    ];
  if (page.text[start - 1] === '<' && /^[\d=-]/.test(source))
    return [
      {
        start: start - 1,
        end: start,
        message: 'MDX takes this sign for the start of a tag, which stops the build.',
        replacement: '&lt;',
      },
    ];
  return [{ start, end, message }];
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
  if (page.site.generator === 'docusaurus' || /<!--\s*truncate\s*-->/.test(page.text)) return [];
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
  ],
  check(page) {
    if (page.is('mdx')) return [...compileError(page), ...undefinedNames(page), ...htmlComments(page)];
    if (page.post.mdxError)
      page.notes.add(
        'This post holds JSX but does not compile as MDX, so it was read as plain Markdown. If it is MDX, set its flavour to see why.',
      );
    return [];
  },
});
