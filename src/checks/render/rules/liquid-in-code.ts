import { codeRanges } from '../code-ranges.ts';
import { liveLiquid, usesLiquid } from '../liquid.ts';
import { hide, type Page } from '../page.ts';
import { defineRule, offered, type Report, together } from '../rule.ts';

/** As Liquid scans: an output starts at the first of its braces, and ends at the first closing one. */
const LIQUID = /\{\{[^}]{0,1000}\}\}|\{%[^]{1,1000}?%\}/g;
const KNOWN = /^(?:site|page|layout|include|forloop|paginator|post|content|jekyll)\b|^["']/;

function definedNames(live: string): Set<string | undefined> {
  return new Set([...live.matchAll(/\{%-?\s*(?:assign|capture|for)\s+(\w+)/g)].map(([, name]) => name));
}

function check(page: Page): Report[] {
  if (!usesLiquid(page) || !/\{[{%]/.test(page.text)) return [];
  const live = page.view(liveLiquid);
  const isCode = page
    .all('code', 'inlineCode')
    .flatMap((node) => codeRanges(page, node))
    .sort((a, b) => a.start - b.start);
  const defined = definedNames(hide(live, isCode, ' '));
  return isCode.flatMap((range) => {
    const eaten = [...live.slice(range.start, range.end).matchAll(LIQUID)];
    const unmeant = eaten.filter(([tag]) => {
      const inside = tag.slice(2).replace(/^-?\s*/, '');
      if (tag.startsWith('{%'))
        return !/^(?:(?:end)?(?:raw|highlight)|include\w*|link|post_url)\b/.test(inside);
      return !KNOWN.test(inside) && !defined.has(/^\w+/.exec(inside)?.[0]);
    });
    const spans = unmeant.map(({ 0: tag, index }) => ({
      start: range.start + index,
      end: range.start + index + tag.length,
    }));
    const [first, last] = [spans[0], spans.at(-1)];
    if (!first || !last) return [];
    const message =
      'Liquid runs inside code too, so this vanishes from the page or stops the build. Raw tags keep it.';
    if (!page.sure)
      return /^\{\{ [\w.]+ \}\}$/.test(page.source(first))
        ? [{ ...first, message: `If ${page.generator.name} builds this post: ${message}` }]
        : [];
    // One pair of raw tags serves the block, unless some Liquid between them is meant to run.
    const isPlain =
      eaten.filter(({ index }) => range.start + index >= first.start && range.start + index < last.end)
        .length === spans.length;
    const edits = (isPlain ? [...new Set([first, last])] : spans).map((span) => ({
      ...span,
      replacement:
        (!isPlain || span === first ? '{% raw %}' : '') +
        page.source(span) +
        (!isPlain || span === last ? '{% endraw %}' : ''),
    }));
    // A tag may be there to build the code, data or an include may define any name, and an unseen config may turn Liquid off.
    const mayBeMeant =
      !page.isNamed ||
      page.may('globalData') ||
      /\{%-?\s*include/.test(live) ||
      eaten.length > unmeant.length ||
      // Braces that Liquid cannot pair would swallow a raw tag.
      /\{[{%]|\{$/.test(live.slice(range.start, first.start)) ||
      unmeant.some(([tag]) => tag.startsWith('{%'));
    return mayBeMeant ? offered(page, message, edits) : together(message, edits);
  });
}

export const liquidInCode = defineRule({
  id: 'render/liquid-in-code',
  summary: 'Liquid eats the braces in a piece of code.',
  examples: [
    {
      post: '```html\n<p>{{ message }}</p>\n```',
      flavour: 'jekyll',
      fixed: '```html\n<p>{% raw %}{{ message }}{% endraw %}</p>\n```',
    },
    {
      post: 'Write `{{ a }} or {{ b }}`.',
      flavour: 'jekyll',
      fixed: 'Write `{% raw %}{{ a }} or {{ b }}{% endraw %}`.',
    },
    { post: 'Write `{% if a %}b{% endif %}`.', flavour: 'jekyll', queried: '{% if a %}b{% endif %}' },
    { post: '```html\n{{ a }}\n```', flavour: 'eleventy', queried: '{{ a }}' },
    { post: '{% if a %}\n\n    1\n{% else %}\n\n    2\n\n{% endif %}', flavour: 'jekyll' },
    { post: '{% raw %}\n```html\n<p>{{ message }}</p>\n```\n{% endraw %}', flavour: 'jekyll' },
    { post: 'Write `{{ "{{ a " }}}}`.', flavour: 'jekyll' },
    { post: '```sh\ncurl {{ site.url }}\n```', flavour: 'jekyll' },
    { post: '```html\n<p>{{ message }}</p>\n```' },
  ],
  check,
});
