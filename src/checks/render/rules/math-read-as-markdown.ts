import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import type { Quirk } from '../../../document/generators/quirks.ts';
import { rangeOf } from '../../../document/post.ts';
import { walk } from '../../../document/syntax/walk.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

/** TeX's line break, and its commands of one mark. Where the author has doubled the backslashes, they survive. */
const EATEN = /(?<!\\)(?:\\\\(?=[\s\d-]|\[\d|[a-zA-Z](?![a-zA-Z]))|\\[{},;:!|#%&])/g;

/** By its opener, when Markdown gets at a formula before the browser typesets it. An environment has no opener. */
const EXPOSED: Record<string, Quirk> = {
  $: 'exposesSingleDollars',
  $$: 'exposesDoubleDollars',
  '\\(': 'exposesParentheses',
  '\\[': 'exposesBrackets',
  '': 'exposesEnvironments',
};

function isCutByEmphasis(page: Page, source: string): boolean {
  let isCut = false;
  // Kramdown takes no underscore within a word for emphasis.
  const marked = page.may('inlineDoubleDollars') ? source.replaceAll('_', '-') : source;
  if (/[*_]/.test(marked)) walk(fromMarkdown(marked), ({ type }) => void (isCut ||= type === 'emphasis'));
  return isCut;
}

function check(page: Page, node: Nodes): Report[] {
  const range = rangeOf(node);
  const source = page.source(range);
  const { opener = '', formula = range } = node.data?.math ?? {};
  const quirk = EXPOSED[opener];
  // `\(a\)` is also how an editor escapes a letter that numbers a point.
  if (!quirk || !page.does(quirk) || /^\\\(\w\\\)$/.test(source)) return [];
  const hasOwnForm = page.may('inlineDoubleDollars');
  // Kramdown has fewer escapes, and keeps the backslash of any other.
  const eats = (found: string): boolean => !hasOwnForm || !/[,;%&]/.test(found);
  const doubled = page
    .source(formula)
    .replace(EATEN, (found) => (eats(found) ? found.replaceAll('\\', '\\\\') : found));
  const losesBackslashes = opener.startsWith('\\') || doubled !== page.source(formula);
  if (!losesBackslashes && !isCutByEmphasis(page, source)) return [];
  const harm = losesBackslashes
    ? 'drops backslashes from this formula'
    : 'takes the asterisks or underscores in this formula for emphasis';
  const advice = hasOwnForm
    ? 'Put it between double dollars.'
    : 'Escape them, or have the site’s config pass math through.';
  const [opening, closing] = [opener, source.slice(formula.end - range.start)].map((mark) =>
    mark.replace('\\', '\\\\'),
  );
  const escaped = opening + doubled.replace(/(?<!\\)[*_]/g, '\\$&') + closing;
  return [
    {
      ...range,
      message: `${page.generator.name} ${harm}, which breaks it. ${advice}`,
      alternatives: [hasOwnForm ? `$$${page.source(formula)}$$` : escaped],
    },
  ];
}

export const mathReadAsMarkdown = defineRule({
  id: 'render/math-read-as-markdown',
  summary:
    'The generator reads a formula as Markdown, and drops its backslashes or takes part of it for emphasis.',
  examples: [
    { post: 'Take $a*b*c$ here.', flavour: 'jekyll', queried: '$a*b*c$' },
    { post: 'Take $\\{a\\}$ here.', flavour: 'jekyll', queried: '$\\{a\\}$' },
    { post: 'Take \\(x^2\\) here.', flavour: 'jekyll', queried: '\\(x^2\\)' },
    { post: 'Take \\(a + b\\) here.', flavour: 'jekyll', queried: '\\(a + b\\)' },
    { post: 'Take ${1\\\\b}$ here.', flavour: 'jekyll', queried: '${1\\\\b}$' },
    { post: 'Take $$a*b*c$$ and $\\\\{a\\\\}$ here.', flavour: 'jekyll' },
    { post: 'Take $a*b*c$ here.' },
  ],
  check: (page) => page.all('math', 'inlineMath').flatMap((node) => check(page, node)),
});
