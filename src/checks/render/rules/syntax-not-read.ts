import type { Range } from '../../../document/finding.ts';
import type { Quirk } from '../../../document/generators/quirks.ts';
import { rangeOf } from '../../../document/post.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

interface Syntax {
  quirk: Quirk;
  what: string;
  /** The extension of Python-Markdown that reads it. */
  extension?: string;
  find(page: Page): Range[];
}

function matching(page: Page, ranges: Range[], opening: RegExp): Range[] {
  return ranges.flatMap(({ start, end }) => {
    const found = opening.exec(page.text.slice(start, Math.min(end, start + 200)))?.[0];
    return found ? [{ start, end: start + found.length }] : [];
  });
}

function blocks(opening: RegExp): Syntax['find'] {
  return (page) => matching(page, page.all('admonition', 'paragraph').map(rangeOf), opening);
}

const SYNTAXES: Syntax[] = [
  {
    quirk: 'noAdmonitions',
    what: 'admonitions',
    extension: 'admonition',
    find: blocks(/^!!! [a-z]+\b(?= "|\s*$)/m),
  },
  {
    quirk: 'noCollapsibles',
    what: 'folding blocks',
    extension: 'pymdownx.details',
    find: blocks(/^\?\?\?\+? \w+/),
  },
  { quirk: 'noTabs', what: 'tabs', extension: 'pymdownx.tabbed', find: blocks(/^=== "[^"]+"/) },
  {
    quirk: 'noColonBlocks',
    what: '::: blocks',
    find: (page) => matching(page, page.post.templates, /^:{3,} ?[a-z{].*/),
  },
  {
    quirk: 'noFootnotes',
    what: 'footnotes',
    extension: 'footnotes',
    find: (page) => page.all('footnoteReference').map(rangeOf),
  },
  {
    quirk: 'noAttributes',
    what: 'attribute lists',
    extension: 'attr_list',
    find: (page) => matching(page, page.post.templates, /^\{(?![{%/]).*\}/),
  },
  {
    quirk: 'noTaskLists',
    what: 'task lists',
    extension: 'pymdownx.tasklist',
    find: (page) => matching(page, page.all('listItem').map(rangeOf), /^\S+ +\[[ xX]\](?= )/),
  },
  {
    quirk: 'noStrikethrough',
    what: 'struck-out text',
    extension: 'pymdownx.tilde',
    find: (page) => page.all('delete').map(rangeOf),
  },
];

function check(page: Page, { quirk, what, extension, find }: Syntax): Report[] {
  if (!page.does(quirk)) return [];
  const { name } = page.generator;
  const advice = extension && page.may('admonitions') ? ` Add ${extension} to markdown_extensions.` : '';
  const message = `${name}${page.isConfigured ? ', as this site sets it up,' : ''} does not read ${what}, so the marks show on the page.${advice}`;
  return find(page).map((range) => ({ ...range, message }));
}

export const syntaxNotRead = defineRule({
  id: 'render/syntax-not-read',
  summary:
    'The post uses another generator’s syntax, or an extension that the site’s config does not turn on.',
  examples: [
    { post: '!!! tip\n    Warm the cache.', flavour: 'hugo', queried: '!!! tip' },
    { post: ':::tip\nWarm the cache.\n:::', flavour: 'jekyll', queried: ':::tip' },
    { post: '!!! tip\n    Warm the cache.', flavour: 'mkdocs' },
    { post: '::: tip\nWarm the cache.\n:::', flavour: 'vitepress' },
  ],
  check: (page) => SYNTAXES.flatMap((syntax) => check(page, syntax)),
});
