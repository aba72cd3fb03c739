import { parsePost } from '../../../document/parse.ts';
import type { Address } from '../../../document/syntax/addresses.ts';
import { SLUG_STYLE_OF, SLUG_STYLES, type SlugStyle, unescaped } from '../../../document/syntax/slugs.ts';
import { isWithinLimits } from '../../../document/limits.ts';
import { idsIn, SUPPLIED_ID } from '../anchor-targets.ts';
import { locate } from '../local-target.ts';
import { nearMatches } from '../near-match.ts';
import type { Page } from '../page.ts';
import { unusedDefinitions } from '../unused-definitions.ts';
import { defineRule, type Report } from '../rule.ts';
import { siteConfig } from '../settings.ts';

/** A post that is plain Markdown but has front matter is built by a generator that Stet cannot name. */
function stylesFor(page: Page): readonly SlugStyle[] {
  const isUnknown =
    page.flavour === 'gfm' &&
    (page.post.frontMatter !== null || page.site.generator !== undefined || page.isFranklin);
  return isUnknown || !page.sure || /slugify|autoHeadingIDType/i.test(page.view(siteConfig))
    ? SLUG_STYLES
    : [SLUG_STYLE_OF[page.flavour]];
}

/** Other files and running code can add headings. */
const ADDS_HEADINGS =
  /\{%-?\s*include|--8<--|\{\{[<%] *(?:include|readfile)|^::: \w+\.|from ['"].*\.mdx?['"]|results ?[=:] ?['"]?asis|output: asis/m;

function targetsOf(page: Page, text: string): { ids: Set<string>; own: Set<string>; isOpen: boolean } {
  const post = text === page.text ? page.post : parsePost(text, page.flavour);
  const own = idsIn(post, [page.isFranklin ? 'franklin' : SLUG_STYLE_OF[page.flavour]]);
  return { ids: idsIn(post, stylesFor(page)), own, isOpen: ADDS_HEADINGS.test(text) };
}

function textBehind(page: Page, address: Address): string | null {
  if (address.url.startsWith('#')) return page.text;
  const target = locate(page, address);
  const text =
    target.kind === 'found' && /\.(?:md|markdown|mdx|qmd)$/i.test(target.path)
      ? page.files.read(target.path)
      : null;
  return text !== null && isWithinLimits(text) ? text : null;
}

function check(page: Page): Report[] {
  const targets = new Map<string, ReturnType<typeof targetsOf>>();
  return page.addresses.flatMap((address): Report[] => {
    const hash = page.source(address).indexOf('#');
    if (hash < 0 || address.templated || address.node.type === 'image') return [];
    const id = unescaped(address.url.slice(address.url.indexOf('#') + 1));
    const text = SUPPLIED_ID.test(id) ? null : textBehind(page, address);
    if (text === null || page.view(unusedDefinitions).has(address.node)) return [];
    const { ids, own, isOpen } = targets.get(text) ?? targetsOf(page, text);
    targets.set(text, { ids, own, isOpen });
    // GitHub tries the lower-case form too.
    if (ids.has(id) || (page.flavour === 'gfm' && !page.post.frontMatter && ids.has(id.toLowerCase())))
      return [];
    const { near, certain } = nearMatches(id, own);
    if (isOpen && !certain) {
      page.notes.add('Links to headings that other files or running code may add were not checked.');
      return [];
    }
    const range = { start: address.start + hash + 1, end: address.end };
    const message = `No heading ${hash === 0 ? 'in this post' : 'on that page'} has the id “${id}”, so this link does not reach one.`;
    return [
      certain ? { ...range, message, replacement: certain } : { ...range, message, alternatives: near },
    ];
  });
}

export const brokenAnchor = defineRule({
  id: 'link/broken-anchor',
  summary: 'A link leads to a heading that is not there, by the generator’s own way of making ids.',
  examples: [
    {
      post: '## Benchmarks\n\n[See](#benchmark)',
      flavour: 'hugo',
      fixed: '## Benchmarks\n\n[See](#benchmarks)',
    },
    { post: '## Q & A\n\n[See](#q--a)', flavour: 'mkdocs', fixed: '## Q & A\n\n[See](#q-a)' },
    { post: '## Go\n\n## Go\n\n[See](#go_1)', flavour: 'jekyll', fixed: '## Go\n\n## Go\n\n[See](#go-1)' },
    { post: '## 1. Set up\n\n[See](#set-upp)', flavour: 'quarto', fixed: '## 1. Set up\n\n[See](#set-up)' },
    { post: '## Step 2\n\n[See](#step-3)', queried: 'step-3' },
    { post: '## Tuning {#tune}\n\n<a id="end"></a>[A](#tune) [B](#end) [C](#top)', flavour: 'hugo' },
    { post: '## Café\n\n[See](#caf%C3%A9)', flavour: 'jekyll' },
  ],
  check,
});
