import { fromMarkdown } from 'mdast-util-from-markdown';
import type { Nodes } from 'mdast';
import { rangeOf } from '../../../document/post.ts';
import { walk } from '../../../document/syntax/walk.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';
import { siteConfig } from '../settings.ts';

/** Whether Markdown gets at the formula before the math is typeset in the browser. */
function isExposed(page: Page, opener: string | undefined): boolean {
  if (page.is('jekyll')) return opener === '$';
  const config = page.view(siteConfig);
  return page.is('hugo') && config !== '' && !/passthrough/i.test(config) && opener?.startsWith('$') === true;
}

function check(page: Page, node: Nodes): Report[] {
  const range = rangeOf(node);
  const source = page.source(range);
  if (!isExposed(page, node.data?.math?.opener) || !/[*_]/.test(source)) return [];
  let isCut = false;
  walk(
    fromMarkdown(page.flavour === 'jekyll' ? source.replaceAll('_', '-') : source),
    ({ type }) => void (isCut ||= type === 'emphasis'),
  );
  if (!isCut) return [];
  const advice =
    page.flavour === 'jekyll'
      ? 'Put it between double dollars.'
      : 'Escape them, or turn on Hugo’s passthrough extension.';
  const message = `${page.generator} takes the asterisks or underscores in this formula for emphasis, which breaks it. ${advice}`;
  return [{ ...range, message, alternatives: page.flavour === 'jekyll' ? [`$${source}$`] : [] }];
}

export const mathReadAsMarkdown = defineRule({
  id: 'render/math-read-as-markdown',
  summary: 'Jekyll or Hugo reads part of a formula as emphasis.',
  examples: [
    { post: 'Take $a*b*c$ here.', flavour: 'jekyll', queried: '$a*b*c$' },
    { post: 'Take $$a*b*c$$ here.', flavour: 'jekyll' },
    { post: 'Take $a*b*c$ here.' },
  ],
  check: (page) => page.all('math', 'inlineMath').flatMap((node) => check(page, node)),
});
