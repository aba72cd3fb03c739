import { parsePost } from '../../../document/parse.ts';
import type { Address } from '../../../document/syntax/addresses.ts';
import { SLUG_STYLES } from '../../../document/syntax/slug-styles.ts';
import { unescaped } from '../../../document/syntax/slugs.ts';
import { isWithinLimits } from '../../../document/limits.ts';
import { ADDS_HEADINGS, idsIn, SUPPLIED_ID } from '../anchor-targets.ts';
import { locate } from '../local-target.ts';
import { nearMatches } from '../near-match.ts';
import type { Page } from '../page.ts';
import { unusedDefinitions } from '../unused-definitions.ts';
import { defineRule, type Report } from '../rule.ts';

interface Targets {
  /** The ids that the generator makes, and those that any other would. */
  own: Set<string>;
  any: Set<string>;
  isOpen: boolean;
}

function targetsOf(page: Page, text: string): Targets {
  const post = text === page.text ? page.post : parsePost(text, page.post.flavour);
  const isOpen = ADDS_HEADINGS.test(text) || page.may('labelsElsewhere');
  return { own: idsIn(post, [page.generator.slugs]), any: idsIn(post, SLUG_STYLES), isOpen };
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
  const targets = new Map<string, Targets>();
  return page.addresses.flatMap((address): Report[] => {
    const hash = page.source(address).indexOf('#');
    if (hash < 0 || address.templated || address.node.type === 'image') return [];
    const id = unescaped(address.url.slice(address.url.indexOf('#') + 1));
    const text = SUPPLIED_ID.test(id) ? null : textBehind(page, address);
    if (text === null || page.view(unusedDefinitions).has(address.node)) return [];
    const { own, any, isOpen } = targets.get(text) ?? targetsOf(page, text);
    targets.set(text, { own, any, isOpen });
    const ids = page.may('anyIds') || !page.sure ? any : own;
    if (ids.has(id) || (page.may('anyCaseIds') && ids.has(id.toLowerCase()))) return [];
    const { near, certain } = nearMatches(id, own);
    if (isOpen && !certain) {
      page.notes.add('Links to headings that other files or running code may add were not checked.');
      return [];
    }
    const range = { start: address.start + hash + 1, end: address.end };
    const message = `No heading ${hash === 0 ? 'in this post' : 'on that page'} has the id “${id}”, so this link does not reach one.`;
    return [
      // With no config to go by, a link that is right for another generator may well be built by that one.
      certain && !(any.has(id) && !page.isNamed)
        ? { ...range, message, replacement: certain }
        : { ...range, message, alternatives: near },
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
